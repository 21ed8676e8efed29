// One program is copied into a folder for each shape of woven code. A tool must report on each copy
// what it reports on the one that is not woven.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { nodeVersions } from 'penweave-node-versions';
import { createFolder, linkPackages, run, runNode, writeFiles } from 'penweave-testing';
import { expect, test, vi } from 'vitest';

// Each test starts several whole programs.
vi.setConfig({ testTimeout: 300_000 });

const PROGRAM = readFileSync(new URL('fixtures/partly-run.js', import.meta.url), 'utf8');
const FUNCTIONS = 'execution(* *(..)) || execution(anonymous * *(..)) || execution(new(..))';
const ALL = `${FUNCTIONS} || call(* *(..)) || call(new(..)) || get(* *) || set(* *) || handler(*) || staticinitialization(*)`;

const SHAPES = {
  first: ['before', FUNCTIONS, `() => { ran.add('first'); }`],
  reading: ['before', FUNCTIONS, `(jp) => { if (jp.args) ran.add('reading'); }`],
  skipping: [
    'around',
    FUNCTIONS,
    `(jp) => { if (!ran) return; ran.add('skipping'); return jp.proceed(); }`,
  ],
  bracket: [
    'around',
    FUNCTIONS,
    `(jp) => { try { return jp.proceed(); } finally { ran.add('bracket'); } }`,
  ],
  inner: ['around', FUNCTIONS, `(jp) => proceed(jp, 'inner')`],
  everywhere: ['around', ALL, `(jp) => proceed(jp, 'everywhere')`],
};

const ASPECT = `import { around, aspect, before } from 'penweave/aspect';
export const ran = new Set();
const proceed = (jp, shape) => (ran.add(shape), jp.proceed());
export const Shapes = aspect({
${Object.entries(SHAPES)
  .map(
    ([shape, [kind, where, advice]]) =>
      `${shape}: ${kind}('(${where}) && within(${shape}..*)', ${advice}),`,
  )
  .join('\n')}
});`;

const COPIES = ['plain', ...Object.keys(SHAPES)].flatMap((shape) => [
  `${shape}/a.js`,
  `${shape}/b.ts`,
]);

const mainOf = (runner) => `import { test } from '${runner}';
import { ran } from './shapes.aspect.js';
${COPIES.map((copy, i) => `import { main as main${i} } from './${copy.replace('.ts', '.js')}';`).join('\n')}
test('runs', async () => {
  ${COPIES.map((_, i) => `await main${i}();`).join(' ')}
  if (ran.size !== ${Object.keys(SHAPES).length}) throw new Error('Only this advice ran: ' + [...ran]);
});`;

function createProject(runner) {
  const dir = createFolder({
    'package.json': { type: 'module', dependencies: { penweave: '*' } },
    'tsconfig.json': {
      compilerOptions: {
        target: 'es2022',
        module: 'nodenext',
        rootDir: 'src',
        outDir: 'dist',
        sourceMap: true,
        types: [],
      },
      include: ['src'],
    },
    'src/shapes.aspect.js': ASPECT,
    'src/main.test.js': mainOf(runner),
    ...Object.fromEntries(COPIES.map((copy) => [`src/${copy}`, PROGRAM])),
  });
  linkPackages(dir, ['penweave', '@penweave/unplugin']);
  linkPackages(
    dir,
    ['c8', 'vitest', '@vitest/coverage-v8', '@vitest/coverage-istanbul'],
    import.meta.url,
  );
  return dir;
}

/** What an LCOV report says of each copy. */
function readReport(path) {
  const records = readFileSync(path, 'utf8').split('end_of_record');
  return (copy) => {
    const record = records.find((each) =>
      /^SF:(.*)/m.exec(each)?.[1].replaceAll('\\', '/').endsWith(copy),
    );
    const all = (pattern) =>
      Array.from(record?.matchAll(pattern) ?? [], (match) => Number(match[1]));
    return {
      lines: all(/^DA:(\d+)/gm),
      unrun: all(/^DA:(\d+),0$/gm),
      functions: all(/^FN:(\d+)/gm).toSorted((a, b) => a - b),
      functionsRun: all(/^FNH:(\d+)/gm)[0],
      branches: all(/^BR[FH]:(\d+)/gm),
    };
  };
}

async function succeed(started) {
  const { status, stdout, stderr } = await started;
  expect(status, stdout + stderr).toBe(0);
}

const lineOf = (text) => PROGRAM.split('\n').findIndex((line) => line.includes(text)) + 1;

/** @param plain Where the copy that is not woven is, for a copy's file name. */
function expectSame(path, plain, hasSameBranches) {
  const report = readReport(path);
  expect(report(plain('a.js')).unrun).toContain(lineOf(`return 'big'`));
  expect(report(plain('a.js')).unrun).not.toContain(lineOf(`return 'small'`));
  for (const copy of COPIES.filter((name) => !name.startsWith('plain'))) {
    const ignored = hasSameBranches(copy) ? {} : { branches: [] };
    const wanted = { ...report(plain(basename(copy))), ...ignored };
    const label = `${basename(dirname(path))}/${basename(path)}: ${copy}`;
    expect.soft({ ...report(`src/${copy}`), ...ignored }, label).toEqual(wanted);
  }
}

const versions = Object.entries(nodeVersions).filter(([major]) => ['20', '24'].includes(major));

test.each(versions)(
  'node --test and c8 on Node %s, from the loader and the build',
  async (_, node) => {
    const cwd = createProject('node:test');
    await succeed(runNode(['node_modules/penweave/bin/penweave.js', 'build'], { cwd }));
    for (const [folder, entry] of Object.entries({
      src: 'penweave/register',
      dist: 'penweave/coverage',
    })) {
      const program = ['--import', entry, `${folder}/main.test.js`];
      const own = ['--test', '--experimental-test-coverage', '--test-reporter=lcov'];
      const c8 = ['node_modules/c8/bin/c8.js', '--reporter=lcovonly', `--reports-dir=c8-${folder}`];
      await succeed(
        run(node, [...own, `--test-reporter-destination=${folder}.info`, ...program], { cwd }),
      );
      await succeed(run(node, [...c8, node, ...program], { cwd }));
      // V8 has no count for a branch as such, only for the blocks that differ from their neighbours.
      for (const path of [`${folder}.info`, `c8-${folder}/lcov.info`])
        expectSame(
          join(cwd, path),
          () => `${folder}/plain/a.js`,
          () => false,
        );
    }
  },
);

test.each(['v8', 'istanbul'])("Vitest's %s provider, with the plug-in", async (provider) => {
  const cwd = createProject('vitest');
  const coverage = { provider, reporter: ['lcovonly'] };
  const config = `import penweave from '@penweave/unplugin/vite';
    export default { plugins: [penweave()], test: { coverage: ${JSON.stringify(coverage)} } };`;
  writeFiles(cwd, { 'vitest.config.js': config });
  await succeed(runNode(['node_modules/vitest/vitest.mjs', 'run', '--coverage'], { cwd }));
  const path = join(cwd, 'coverage/lcov.info');
  // Advice inside an optional chain spells out its tests, and a compiler's map hides whose they are.
  expectSame(
    path,
    (name) => `src/plain/${name}`,
    (copy) => copy !== 'everywhere/b.ts',
  );
  expect(readFileSync(path, 'utf8')).not.toContain('penweave');
});
