import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, run, writeFiles } from 'penweave-testing';
import { expect, test, vi } from 'vitest';
import { manifests, runTime } from './entry-points.ts';
import { folderOf, link, node, quiet } from './outside.ts';
import { ADVISED, ASPECT, CART, dependencyIn, VISIT, VISITED } from './shop.ts';

// ts-jest starts TypeScript three times, which takes long on a busy machine.
vi.setConfig({ testTimeout: 400_000 });

const PRESET = { preset: '@penweave/jest' };
const OUTSIDE = ['jest', 'ts-jest', 'typescript', '@swc/jest', '@swc/core'];
const BABEL = ['@babel/preset-env', '@babel/preset-typescript'];

const TEST = `
import { getLogger } from 'penweave/pen';
import { rate } from 'tax';
import { Cart, visit } from '../src/cart';
import { stock } from '../src/stock';
declare const jest: any, test: any, expect: any;

jest.mock('../src/stock', () => ({ stock() { return 'mocked'; } }));

test('the shop', async () => {
  expect(await visit()).toEqual(${JSON.stringify(VISIT)});
  expect([rate(), stock()]).toEqual([20, 'mocked']);
  const { stack } = await new Cart().pay(-1).catch((error) => error);
  getLogger('shop').info({ place: /cart\\.ts:\\d+:\\d+/.exec(stack)![0], advised: ${ADVISED} }, 'done');
});
`;

function project(files = {}) {
  const cwd = createFolder({
    'package.json': { dependencies: { penweave: '*' } },
    'penweave.json': { weaveDependencies: ['tax'] },
    ...dependencyIn('node_modules/tax'),
    ...files,
  });
  link(cwd, [...manifests.map(({ name }) => name), ...OUTSIDE, ...BABEL]);
  return cwd;
}

const SHOP = {
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      module: 'commonjs',
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      skipLibCheck: true,
    },
  },
  'babel.config.json': { presets: [[BABEL[0], { targets: { node: 20 } }], BABEL[1]] },
  'src/cart.ts': CART,
  'src/stock.ts': "export function stock() { return 'real'; }",
  'src/every.aspect.ts': ASPECT,
  'test/shop.test.ts': TEST,
};

function jest(cwd, config, env = {}) {
  // Linked from the workspace, our packages lie in no `node_modules`.
  const own = { cacheDirectory: '.cache', transformIgnorePatterns: ['/node_modules/', '/dist/'] };
  writeFiles(cwd, { 'jest.config.json': { ...own, ...config } });
  const args = [join(folderOf('jest'), 'bin/jest.js'), '--no-watchman'];
  return run(node, args, { cwd, env: { ...quiet, ...env } });
}

async function covered(cwd, config) {
  const coverage = { collectCoverageFrom: ['src/cart.ts'], coverageReporters: ['json'] };
  const { status, stdout, stderr } = await jest(cwd, {
    ...config,
    ...coverage,
    collectCoverage: true,
  });
  expect(status, stderr).toBe(0);
  const report = JSON.parse(readFileSync(join(cwd, 'coverage/coverage-final.json'), 'utf8'));
  const { hash: _, ...counts } = report[join(cwd, 'src/cart.ts')];
  const { place, advised } = JSON.parse(stdout);
  return { place, advised, counts };
}

test.for([
  ['Babel', {}, PRESET],
  ['SWC', { transform: { '\\.ts$': '@swc/jest' } }, PRESET],
  ['ts-jest', { preset: 'ts-jest' }, { runner: '@penweave/jest/runner' }],
])('in front of %s, advice runs and results, stacks and coverage stay', async ([, own, ours]) => {
  const cwd = project(SHOP);
  const unwoven = await covered(cwd, own);
  expect(unwoven.advised).toEqual([]);
  expect(Object.values(unwoven.counts.s)).toEqual(expect.arrayContaining([0, 1, 2]));
  const advised = [...VISITED, 'rate'].toSorted();
  expect(await covered(cwd, { ...own, ...ours })).toEqual({ ...unwoven, advised });
});

test('ts-jest still finds a type error in a woven file', async () => {
  const cwd = project({
    ...SHOP,
    'test/shop.test.ts': "export function price(): number { return 'tea'; }",
  });
  const { status, stderr } = await jest(cwd, { ...PRESET, transform: { '\\.ts$': 'ts-jest' } });
  expect(status).toBe(1);
  expect(stderr.match(/TS\d+/g)).toEqual(['TS2322']);
});

const say = (word, pointcut = 'execution(* *(..))') => ({
  'src/say.aspect.js': `const { aspect, around } = require('penweave/aspect');
    exports.Say = aspect({ all: around('${pointcut}', () => '${word}') });`,
});
const GREETS = "test('greets', () => expect(require('../src/greet').greet()).toBe(WORD));";
const PLAIN = {
  'src/greet.js': "exports.greet = function greet() { return 'plain'; };",
  'test/a.test.js': GREETS,
  'test/b.test.js': GREETS,
};

test('workers weave, and an edited aspect is not hidden by the cache', async () => {
  const cwd = project(PLAIN);
  for (const [word, pointcut, WORD] of [
    ['woven', undefined, 'woven'],
    ['woven', 'execution(* other(..))', 'plain'],
  ]) {
    writeFiles(cwd, say(word, pointcut));
    // With this limit, Jest uses workers however short the tests are.
    const config = { ...PRESET, globals: { WORD }, workerIdleMemoryLimit: '1GB' };
    const { status, stderr } = await jest(cwd, { ...config, maxWorkers: 1 });
    expect(status, stderr).toBe(0);
  }
});

test('native ES modules are woven, and pen finds its ink', async () => {
  const cwd = project({
    'src/say.aspect.mjs': `import { aspect, around } from 'penweave/aspect';
      export const Say = aspect({ all: around('execution(* greet(..))', () => 'woven') });`,
    'test/a.mjs': `import { getLogger } from 'penweave/pen';
      const greet = () => 'plain';
      test('greets', () => getLogger('shop').info(greet()));`,
  });
  const config = { ...PRESET, transform: {}, testMatch: ['**/test/a.mjs'] };
  const { stdout, stderr } = await jest(cwd, config, { NODE_OPTIONS: '--experimental-vm-modules' });
  expect(stdout, stderr).toMatch(/^\{.*"msg":"woven"\}\n$/);
});

test('a wrong aspect, or a runner that replaces ours, fails the run and says why', async () => {
  const cwd = project({ ...PLAIN, ...say('woven', 'execution(') });
  expect(await jest(cwd, PRESET)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('src/say.aspect.js:2'),
  });
  writeFiles(cwd, {
    'other.js': `module.exports = require(require.resolve('jest-runner', {
      paths: [require.resolve('@jest/core', { paths: [${JSON.stringify(folderOf('jest'))}] })] }));`,
  });
  expect(await jest(cwd, { ...PRESET, runner: './other.js' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"runner" replaces that of @penweave/jest'),
  });
});

test('every run-time package loads with no preset, and the loader says that it cannot weave', async () => {
  const cwd = project({
    'test/a.test.js': `test.each(${JSON.stringify(runTime)})('%s', (name) => {
        expect(Object.keys(require(name))).not.toEqual([]);
      });
      test('register', () => expect(() => require('penweave/register')).toThrow('@penweave/jest'));`,
  });
  const { status, stderr } = await jest(cwd, {}, { NODE_OPTIONS: '--import penweave/register' });
  expect(status, stderr).toBe(0);
  expect(stderr).toContain('warning[loader-bypassed]: Jest loads the code under test itself');
});
