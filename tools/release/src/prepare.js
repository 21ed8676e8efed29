// npm and pnpm install a git dependency by running its scripts in a clone and packing the root.
// This makes the root stand in for the `penweave` package: `dist` gets that package, with the
// workspace packages that it needs inside it. Their outside dependencies are the root's.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const readManifest = (dir) => JSON.parse(readFileSync(`${dir}/package.json`, 'utf8'));
const ownDependencies = ({ dependencies = {} }) =>
  Object.keys(dependencies).filter((name) => name.startsWith('@penweave/'));

function build() {
  const { packageManager } = readManifest('.');
  // The first filter follows no devDependencies, and the build scripts need this one.
  const filters = '--filter-prod "{packages/penweave}..." --filter penweave-bundling';
  const pnpm = `npx --yes ${packageManager} ${filters}`;
  const options = { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'development' } };
  execSync(`${pnpm} install --frozen-lockfile --config.confirmModulesPurge=false`, options);
  execSync(`${pnpm} run build`, options);
}

function assemble() {
  const manifest = readManifest('packages/penweave');
  rmSync('dist', { recursive: true, force: true });
  cpSync('packages/penweave/dist', 'dist', { recursive: true });
  cpSync('packages/penweave/bin', 'dist/bin', { recursive: true });
  const { name, version, type, dependencies } = manifest;
  writeFileSync('dist/package.json', JSON.stringify({ name, version, type, dependencies }));

  const needed = new Set(ownDependencies(manifest));
  for (const dependency of needed) {
    const dir = `packages/${basename(dependency)}`;
    const inner = readManifest(dir);
    for (const next of ownDependencies(inner)) needed.add(next);
    for (const file of ['package.json', ...inner.files])
      cpSync(`${dir}/${file}`, `dist/node_modules/${dependency}/${file}`, { recursive: true });
  }
}

function isAboutToPack() {
  const { npm_execpath = '', npm_lifecycle_event, npm_command } = process.env;
  // pnpm runs `prepare` after each install of the workspace, the one above included.
  if (basename(npm_execpath).startsWith('pnpm')) return npm_lifecycle_event === 'prepack';
  // For a git dependency npm runs no `prepack`, and `prepare` twice: as it installs, then packs.
  const isInstallingClone =
    process.env._PACOTE_NO_PREPARE_ &&
    npm_command === 'install' &&
    process.env.npm_config_local_prefix === process.cwd();
  return npm_lifecycle_event === 'prepare' && !isInstallingClone;
}

if (isAboutToPack()) {
  build();
  assemble();
}
