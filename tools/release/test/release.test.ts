// One release, made as a maintainer makes it but in a copy, gives all these tests their tarballs.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { readManifest, readWorkspace, workspaceRoot, writeFiles } from 'penweave-testing';
import { publint } from 'publint';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { node, pnpm, succeed } from './commands.ts';
import { startRegistry } from './local-registry.ts';
import { expectPenweaveToWork, penweave, records, writeShop } from './programs.ts';
import { addBuildOutput, copySources, hasGit, makeRepository } from './workspace-copy.ts';

const names = readWorkspace('packages').map(({ manifest }) => manifest.name);
const NO_GIT = 'This needs Git on the PATH';
let scratch, copy, registry, version;

// With an empty cache, an install downloads the compiler.
vi.setConfig({ testTimeout: 600_000, maxConcurrency: 3 });

beforeAll(async () => {
  scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'penweave-release-')));
  copy = join(scratch, 'workspace');
  registry = await startRegistry(join(scratch, 'registry'));
  copySources(workspaceRoot, copy);
  if (hasGit) await makeRepository(copy);
  addBuildOutput(copy);

  const options = { cwd: copy, env: registry.publishEnvironment };
  for (const { manifest } of readWorkspace('packages', copy))
    expect(manifest, 'it could name another registry').not.toHaveProperty('publishConfig');
  const settings = JSON.parse(await succeed('npm', ['config', 'list', '--json'], options));
  const registries = Object.entries(settings).filter(([key]) => /(^|:)registry$/.test(key));
  expect(registries).toEqual([['registry', registry.url]]);

  // Between releases there may be no changeset.
  writeFiles(copy, { '.changeset/trial.md': "---\n'penweave': patch\n---\n\nA trial release.\n" });
  const changeset = join(copy, 'node_modules/@changesets/cli/bin.js');
  // This step asks Git for each changeset's commit. Without it, the version stays as it is.
  if (hasGit) await succeed(process.execPath, [changeset, 'version'], options);
  await succeed(process.execPath, [changeset, 'publish', '--no-git-tag'], options);
  version = readManifest(join(copy, 'packages/penweave')).version;
}, 600_000);

afterAll(() => {
  registry?.stop();
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});

/** The tests run at once, so their folders all go at the end. */
function newFolder(files = {}) {
  const dir = fs.mkdtempSync(join(scratch, 'project-'));
  writeFiles(dir, files);
  return dir;
}

const tarball = (name) => join(registry.storage, name, `${name.split('/').at(-1)}-${version}.tgz`);

/** Installs into an empty folder, where Penweave's packages can come from the tarballs alone. */
async function install(manager, ...wanted) {
  const overrides = Object.fromEntries(names.map((name) => [name, `file:${tarball(name)}`]));
  const dependencies = Object.fromEntries(wanted.map((name) => [name, overrides[name]]));
  const cwd = newFolder({
    'package.json': { type: 'module', dependencies, overrides, pnpm: { overrides } },
    '.npmrc': `@penweave:registry=${registry.url}nothing/here/\n`,
  });
  if (manager === 'npm') await succeed('npm', ['install'], { cwd });
  else await pnpm(cwd, 'install');
  return cwd;
}

/** Runs the same code as an ES module and as CommonJS, and gives each output. */
function runBothWays(cwd, bindings, name, code) {
  writeFiles(cwd, {
    'main.mjs': `import ${bindings} from '${name}';\n${code}`,
    'main.cjs': `const ${bindings} = require('${name}');\n${code}`,
  });
  return Promise.all([node(cwd, 'main.mjs'), node(cwd, 'main.cjs')]);
}

const LOGGED = `
  import { aspect, before } from '@penweave/aspect';
  export const Audit = aspect({
    log: before('execution(* *(..))', (jp) => console.log(String(jp))),
  });`;

describe.concurrent('the Git repository is the penweave package', () => {
  beforeEach(({ skip }) => skip(!hasGit, NO_GIT));

  // The release changed only the copy's files, so its commit is still the workspace as it is.
  const address = () => `git+${pathToFileURL(copy)}`;

  test('under npm', async () => {
    const cwd = newFolder({ 'package.json': { type: 'module' } });
    await succeed('npm', ['install', address()], { cwd });
    await expectPenweaveToWork(cwd);
  });

  test('under pnpm, once it may build that commit', async () => {
    const commit = (await succeed('git', ['rev-parse', 'HEAD'], { cwd: copy })).trim();
    const cwd = newFolder({
      'package.json': { type: 'module' },
      'pnpm-workspace.yaml': { allowBuilds: { [`penweave@${address()}#${commit}`]: true } },
    });
    await pnpm(cwd, 'add', address());
    await expectPenweaveToWork(cwd);
  });
});

describe.concurrent('a changesets release', () => {
  test('publishes every package at one version, and nothing private', () => {
    const published = fs
      .readdirSync(registry.storage, { recursive: true })
      .filter((path) => path.endsWith('.tgz'))
      .map((path) => join(registry.storage, path));
    expect(published.toSorted()).toEqual(names.map(tarball).toSorted());
  });

  test('writes the changelog', ({ skip }) => {
    skip(!hasGit, NO_GIT);
    const changelog = fs.readFileSync(join(copy, 'packages/penweave/CHANGELOG.md'), 'utf8');
    expect(changelog).toMatch(new RegExp(`## ${version}[^]*A trial release`));
  });

  test('installs from the registry', async () => {
    const cwd = newFolder({
      'package.json': { type: 'module' },
      '.npmrc': `@penweave:registry=${registry.url}\n`,
    });
    // Only a scope can have a registry of its own, so the unscoped package goes by its address.
    const view = ['view', 'penweave', 'dist.tarball', `--registry=${registry.url}`];
    const options = { cwd, env: { npm_config_prefer_offline: 'false' } };
    const address = (await succeed('npm', view, options)).trim();
    await succeed('npm', ['install', address], { cwd });
    expect(await penweave(cwd, '--version')).toContain(`Penweave ${version} `);
    await expectPenweaveToWork(cwd);
  });
});

describe.concurrent.each(['npm', 'pnpm'])('tarballs under %s', (manager) => {
  test('penweave alone', async () => {
    const cwd = await install(manager, 'penweave');
    await expectPenweaveToWork(cwd);
  });

  test('pen alone logs, and brings only the registry', async () => {
    const cwd = await install(manager, '@penweave/pen');
    const code = "getLogger('shop').info('placed %d', 7);";
    for (const output of await runBothWays(cwd, '{ getLogger }', '@penweave/pen', code))
      expect(output).toMatch(/shop.*placed 7/);
    const files = fs.readdirSync(join(cwd, 'node_modules'), { recursive: true });
    const installed = files
      .filter((path) => path.endsWith('package.json'))
      .map((path) => readManifest(join(cwd, 'node_modules', path, '..')).name);
    expect(new Set(installed)).toEqual(new Set(['@penweave/pen', '@penweave/registry']));
    expect(files.filter((path) => /\.(node|wasm|exe)$/.test(path))).toEqual([]);
  });

  test('pen finds an ink, and the ink its peer', async () => {
    const cwd = await install(manager, '@penweave/pen', '@penweave/ink-pino');
    const code = "getLogger('shop').info({ id: 7 }, 'placed');";
    for (const output of await runBothWays(cwd, '{ getLogger }', '@penweave/pen', code))
      expect(records(output)).toMatchObject([{ level: 30, name: 'shop', id: 7, msg: 'placed' }]);
  });

  test('the scanner alone', async () => {
    const cwd = await install(manager, '@penweave/scanner');
    const code = "console.log(...scanSync({ dir: '.', includes: ['main.*'] }).files);";
    for (const output of await runBothWays(cwd, '{ scanSync }', '@penweave/scanner', code))
      expect(output).toBe('main.cjs main.mjs\n');
  });

  test('the command with the aspect package', async () => {
    const cwd = await install(manager, '@penweave/cli', '@penweave/aspect');
    writeShop(cwd, LOGGED);
    await penweave(cwd, 'build');
    expect(await node(cwd, 'dist/imported.mjs')).toContain('imported.place(number)');
    expect(await node(cwd, 'dist/required.cjs')).toContain('required.cancel(number)');
    expect(await penweave(cwd, 'run', 'src/imported.mts')).toContain('imported.place(number)');
  });
});

describe.concurrent.each(names)('the tarball of %s', (name) => {
  test('passes publint, and holds its licence and README', async () => {
    const bytes = new Uint8Array(fs.readFileSync(tarball(name)));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    expect(messages).toEqual([]);
    const contents = createPackageFromTarballData(bytes);
    expect(contents.readFile(`/node_modules/${name}/LICENSE`)).toContain('MIT License');
    expect(contents.readFile(`/node_modules/${name}/README.md`)).toContain(`# ${name}\n`);
    expect(contents.readFile(`/node_modules/${name}/package.json`)).not.toContain('"workspace:');
  });

  test('passes Are The Types Wrong in every mode of resolution', async () => {
    const contents = createPackageFromTarballData(new Uint8Array(fs.readFileSync(tarball(name))));
    // The preset is JSON, which only Jest reads.
    const options = { excludeEntrypoints: ['./jest-preset'] };
    const { types, problems } = await checkPackage(contents, options);
    expect(types).toEqual({ kind: 'included' });
    expect(problems).toEqual([]);
  });
});
