import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { createFolder, linkPackages, runNode, writeFiles } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import penweave from '../dist/esbuild.js';
import { bundlers } from './bundlers.ts';
import { createProject, EXPECTED, tracer } from './project.ts';

/** Runs a bundle far from any `node_modules`, where nothing can be discovered. */
async function runBundle(dir, script = '') {
  const cwd = createFolder({ 'start.mjs': `import * as main from './out/main.mjs'; ${script}` });
  cpSync(join(dir, 'out'), join(cwd, 'out'), { recursive: true });
  const { stdout, stderr } = await runNode(['--enable-source-maps', 'start.mjs'], { cwd });
  return { lines: stdout.trimEnd().split('\n'), stderr };
}

describe.each(Object.entries(bundlers))('%s', (_, open) => {
  test('weaves sources and dependencies, registers the ink, chains maps, and sees a new aspect', async () => {
    const dir = createProject();
    const build = open(dir);
    expect(await build()).toEqual([]);
    expect(await runBundle(dir)).toEqual({ lines: EXPECTED, stderr: '' });
    expect(readFileSync(join(dir, 'out/main.mjs'), 'utf8')).not.toContain('stripped');

    writeFiles(dir, { 'src/new.aspect.ts': tracer('execution(* Cart.fail(..))', 'New') });
    expect(await build()).toEqual([]);
    const { lines, stderr } = await runBundle(dir, 'new main.Cart().fail();');
    expect(lines).toEqual([...EXPECTED, 'ink: New 1 fail']);
    // Minifiers differ in whether they point at `throw`, `new` or `Error`.
    expect(stderr).toMatch(/Error: no\n\s+at .*src[\\/]cart\.ts:8:(?:18|24|28)\)/);
  });

  test('registers bridges, with the copy of debug that is in the bundle', async () => {
    const bridges = ['@penweave/bridge-console', '@penweave/bridge-debug'];
    const dependencies = Object.fromEntries(['penweave', ...bridges].map((name) => [name, '*']));
    const dir = createProject({
      'package.json': { name: 'app', type: 'module', dependencies },
      'penweave.json': {},
      'src/trace.aspect.ts': tracer('execution(* work(..))'),
      'src/main.ts': `import debug from 'debug';
        function work() { console.warn('from console'); debug.enable('app'); debug('app')('from debug'); }
        work();`,
    });
    linkPackages(dir, [...bridges, 'debug'], import.meta.url);
    await open(dir)();
    const { lines } = await runBundle(dir);
    expect(lines.map((line) => JSON.parse(line).msg)).toEqual([
      'Trace 1 work',
      'from console',
      'from debug',
    ]);
  });

  test('warns of advice that matches nothing, and fails on a broken rule or aspect', async () => {
    const rules = (members) => ({
      'src/trace.aspect.ts': `import { aspect, before, declareError, declareWarning } from 'penweave/aspect';
        export const Rules = aspect({ ${members} });`,
    });
    const dir = createProject({
      'src/main.ts': `export function work() { console.log('x'); }`,
      ...rules(
        `a: before('execution(* wrok(..))', () => {}), b: declareWarning('call(* console.*(..))', 'use pen')`,
      ),
    });
    const build = open(dir, { config: { weaveDependencies: [] } });
    const warnings = (await build()).join('\n');
    expect(warnings).toMatch(/use pen[^]*main\.ts:1:34/);
    expect(warnings).toContain('Rules.a matched no join point');

    writeFiles(dir, rules(`b: declareError('call(* console.*(..))', 'never console')`));
    await expect(build()).rejects.toThrow(/never console[^]*main\.ts:1:34/);
    writeFiles(dir, rules(`a: before('execution(* work(', () => {})`));
    await expect(build()).rejects.toThrow(/trace\.aspect\.ts:2:/);
  });
});

test('registers nothing when asked not to', async () => {
  const dir = createProject();
  await bundlers.esbuild(dir, { providers: false })();
  const { lines } = await runBundle(dir);
  expect(lines[0]).toMatch(/INFO.*Trace 1 total/);
});

test('esbuild follows the map that a woven dependency came with', async () => {
  const map = { version: 3, sources: ['twice.ts'], names: [], mappings: ';AAoCA' };
  const dir = createProject({
    'node_modules/modern/index.js': `export function twice() {\nthrow new Error('no'); }\n//# sourceMappingURL=index.js.map`,
    'node_modules/modern/index.js.map': map,
  });
  await bundlers.esbuild(dir)();
  expect((await runBundle(dir)).stderr).toContain('twice.ts:37:1');
});

test('can be required by a CommonJS config', async () => {
  const script = `console.log(typeof require('@penweave/unplugin/webpack')().apply)`;
  expect((await runNode(['-e', script], { cwd: createProject() })).stdout).toBe('function\n');
});

test('esbuild leaves a module that is not woven to later plug-ins', async () => {
  const dir = createProject({ 'src/main.ts': 'export {};' });
  const later = {
    name: 'later',
    setup: ({ onLoad }) => onLoad({ filter: /main/ }, () => ({ contents: 'later()' })),
  };
  const { outputFiles } = await esbuild.build({
    absWorkingDir: dir,
    entryPoints: ['src/main.ts'],
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [penweave(), later],
  });
  expect(outputFiles[0].text).toContain('later()');
});

test('refuses an option that it does not know, and says where settings go', () => {
  expect(() => penweave({ weaveDependencies: ['qs'] })).toThrow(
    /"weaveDependencies" is not an option .* goes inside "config"/,
  );
});
