import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, run, runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { CART, VISIT } from './shop.ts';

const PACK = join(workspaceRoot, 'tools/release/src/pack.js');
const page = readFileSync(join(workspaceRoot, 'docs/getting-started.md'), 'utf8');

test('what Getting started installs for production is under 2 MB, and runs a build', async () => {
  const names = /^npm install (@penweave\/.*)$/m.exec(page)[1].split(' ');
  const cwd = createFolder({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { module: 'nodenext', types: [] }, include: ['src'] },
    'src/cart.ts': CART,
    'src/main.ts': "import { visit } from './cart.js';\nawait visit();",
    'src/tracing.aspect.ts': /^\/\/ src\/tracing\.aspect\.ts\n([^]*?)^```/m.exec(page)[1],
  });
  const packed = await runNode([PACK, ...names, '--out', createFolder()]);
  const [, ...install] = packed.stdout
    .trim()
    .split('\n')
    .at(-1)
    .match(/"[^"]*"|\S+/g);
  const args = [...install.map((arg) => arg.replaceAll('"', '')), '--offline', '--no-audit'];
  const installed = await run('npm', args, { cwd, env: { npm_config_local_prefix: undefined } });
  expect(installed.status, packed.stderr + installed.stderr).toBe(0);

  const modules = join(cwd, 'node_modules');
  const bytes = readdirSync(modules, { recursive: true })
    .map((path) => statSync(join(modules, path)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThan(2_000_000);

  // The workspace's command stands in for the development dependency.
  const command = join(workspaceRoot, 'packages/penweave/bin/penweave.js');
  const built = await runNode([command, 'build'], { cwd });
  expect(built.status, built.stderr).toBe(0);
  const { stdout } = await runNode(['dist/main.js'], { cwd, env: { PENWEAVE_LOG: 'trace' } });
  const last = JSON.parse(stdout.trim().split('\n').at(-1));
  expect(last).toMatchObject({ name: 'calls', msg: expect.stringMatching(`visit.*${VISIT[0]}`) });
});

test('packing refuses a name that is no package, and lists those that are', async () => {
  expect(await runNode([PACK, 'pencil'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/No package is named "pencil"[^]* pen, /),
  });
});
