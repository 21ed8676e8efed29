import { join } from 'node:path';
import { writeTarballs } from 'penweave-release/tarballs';
import { createFolder, run, writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { folderOf, node, quiet } from './outside.ts';
import { ASPECT, CART, dependencyIn, MAIN, record, VISITED } from './shop.ts';

const compilerOptions = {
  strict: true,
  module: 'nodenext',
  lib: ['es2022'],
  skipLibCheck: true,
  types: [],
  rewriteRelativeImportExtensions: true,
};

// With an empty cache, the install downloads the compiler.
test("under Plug'n'Play the ink, the build and the loader work", { timeout: 600_000 }, async () => {
  const [tarball] = writeTarballs(['penweave'], createFolder());
  const cwd = createFolder({
    'package.json': {
      type: 'module',
      dependencies: { penweave: `file:${tarball}`, tax: 'file:./tax' },
    },
    'yarn.lock': '',
    'tsconfig.json': { compilerOptions, include: ['src'] },
    ...dependencyIn('tax'),
    'src/cart.ts': CART,
    'src/main.ts': MAIN,
    'src/every.aspect.ts': ASPECT,
  });
  const { stdout: registry } = await run('npm', ['config', 'get', 'registry'], { cwd });
  const env = {
    ...quiet,
    YARN_NPM_REGISTRY_SERVER: registry.trim(),
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    // Downloads stay in Yarn's own cache, and the zip files of our packages go with the project.
    YARN_ENABLE_GLOBAL_CACHE: '0',
  };
  const yarn = (...args) =>
    run(node, [join(folderOf('@yarnpkg/cli-dist'), 'bin/yarn.js'), ...args], {
      cwd,
      env,
      timeout: 500_000,
    });
  const succeed = async (...args) => {
    const { status, stdout, stderr } = await yarn(...args);
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };

  await succeed('install');
  // It passes only if the compiler finds the types in the zip files.
  await succeed('penweave', 'build');
  expect(JSON.parse(await succeed('node', 'dist/main.js'))).toMatchObject(record(VISITED));

  writeFiles(cwd, { 'penweave.json': { weaveDependencies: ['tax'] } });
  const loaded = await succeed('node', '--import', 'penweave/register', 'src/main.ts');
  expect(JSON.parse(loaded)).toMatchObject(record([...VISITED, 'rate']));
  expect(await yarn('penweave', 'build')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('A build cannot weave dependencies'),
  });
});
