// A sample is a block of code or settings outside the sections that examples.test.ts runs. Each
// must stand alone, and may not log to the network: it is run, against the real packages.
import { join } from 'node:path';
import { build } from '@penweave/build';
import { findProviders } from '@penweave/registry';
import { runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import monorepo from '../../../examples/monorepo/turbo.json' with { type: 'json' };
import { fencesIn, fileNameIn, filesIn, sections } from './pages.ts';
import { createProject } from './project.ts';

const blocks = sections.flatMap(({ page, title, section, isExample }) =>
  fencesIn(section).map((fence) => ({ ...fence, page, title, section, isExample })),
);
const samples = blocks.filter(({ isExample }) => !isExample);
const tsc = join(workspaceRoot, 'node_modules/typescript/bin/tsc');

const ASPECTS = `import { aspect } from 'penweave/aspect';
export const Audit = aspect({}), Queries = aspect({});`;

/** What the samples take for granted in a project. */
const PROJECT = {
  'package.json': { name: 'shop', type: 'module', dependencies: { penweave: '*' } },
  'src/main.js': '',
  'src/audit.aspect.js': ASPECTS,
  'legacy/old.ts': '',
  'lib/compiled.js': '',
  'target/generated-sources/api.ts': '',
  'node_modules/qs/package.json': { name: 'qs', version: '6.0.0' },
  'node_modules/pg/package.json': { name: 'pg', version: '8.0.0' },
  'node_modules/@acme/aspects/package.json': {
    name: '@acme/aspects',
    type: 'module',
    main: 'a.js',
  },
  'node_modules/@acme/aspects/audit.aspect.js': ASPECTS,
};

/** A build's errors: its warnings are about patterns that match nothing in so small a project. */
async function errorsOf(cwd) {
  const { problems } = await build({ cwd, write: false });
  return problems.filter(({ severity }) => severity === 'error').map(({ message }) => message);
}

test('every block of JavaScript or TypeScript type-checks, and every sample runs', async () => {
  // An example's build checks its TypeScript, but not the providers beside it.
  const code = blocks
    .filter(({ language, isExample }) => language === 'js' || (language === 'ts' && !isExample))
    // Woven code is shown in part.
    .filter(({ body }) => !body.includes('pw$'))
    .map((block, index) => ({ ...block, stem: `${block.page}-${index}` }));
  expect(code.length).toBeGreaterThan(30);
  const cwd = createProject({
    ...PROJECT,
    'samples/tsconfig.json': {
      compilerOptions: {
        module: 'nodenext',
        moduleDetection: 'force',
        checkJs: true,
        noImplicitAny: false,
        skipLibCheck: true,
        types: ['node'],
        rootDir: '.',
        outDir: '../compiled',
      },
    },
    ...Object.fromEntries(
      code.map(({ stem, language, body }) => [`samples/${stem}.${language}`, body]),
    ),
  });
  expect(await runNode([tsc, '-p', 'samples'], { cwd })).toMatchObject({ stdout: '', status: 0 });

  for (const { stem, page, title } of code.filter(({ isExample }) => !isExample)) {
    const { status, stderr } = await runNode([`compiled/${stem}.js`], { cwd });
    expect.soft(status, `${page}: ${title}\n${stderr}`).toBe(0);
  }
});

test('the weaver accepts every aspect', async () => {
  const aspects = samples.filter(({ body }) => /^export const \w+ = aspect\(/m.test(body));
  expect(aspects.length).toBeGreaterThan(3);
  const cwd = createProject({
    ...PROJECT,
    ...Object.fromEntries(aspects.map(({ body }, index) => [`src/${index}.aspect.ts`, body])),
  });
  expect(await errorsOf(cwd)).toEqual([]);
});

const settings = samples.filter(({ language }) => /^(?:jsonc?|xml)$/.test(language));

test.each(settings.filter(({ body }) => !fileNameIn(body)))(
  'the build accepts the settings in $page: $title',
  async ({ language, body }) => {
    const cwd = createProject({
      ...PROJECT,
      [language === 'xml' ? 'aop.xml' : 'penweave.json']: body,
    });
    expect(await errorsOf(cwd)).toEqual([]);
  },
);

test('the named files of settings that the manual shows are sound', async () => {
  // The manifests on the page of stacks hold Jest's settings, which tools/runtimes runs.
  const ours = settings.filter(({ page }) => !page.endsWith('stacks.md'));
  const files = Object.assign({}, ...ours.map(({ section }) => filesIn(section)));
  expect(Object.keys(files).toSorted()).toEqual([
    'package.json',
    'penweave.json',
    'tsconfig.json',
    'turbo.json',
  ]);
  const roots = { 'generated/a.ts': 'export {};', 'test/b.ts': 'export {};' };
  expect(
    await errorsOf(
      createProject({ ...PROJECT, ...roots, 'penweave.json': files['penweave.json'] }),
    ),
  ).toEqual([]);
  const members = ['core', 'app'].flatMap((name) => [
    [`${name}/tsconfig.json`, { compilerOptions: { composite: true, outDir: 'dist', types: [] } }],
    [`${name}/index.ts`, 'export {};'],
  ]);
  expect(
    await errorsOf(
      createProject({
        ...Object.fromEntries(members),
        'package.json': PROJECT['package.json'],
        'tsconfig.json': files['tsconfig.json'],
      }),
    ),
  ).toEqual([]);
  const root = createProject({ 'package.json': files['package.json'], 'dist/ink.js': '' });
  expect(findProviders('ink', { root })[0].name).toBe('syslog');
  // The example's own test runs turbo on it.
  expect(monorepo).toMatchObject(JSON.parse(files['turbo.json']));
});
