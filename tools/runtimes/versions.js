// Runs the tests of this folder on other versions than `npm test` does. Arguments choose the sets.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');
const ON_NODE = 'in front of Babel|no preset|own compiler|one copy';
const WITH_YARN = `${ON_NODE}|Plug`;

/** Each set has packages that replace the usual ones, or a Node, and the tests that they concern. */
const SETS = {
  'jest-29': { packages: { jest: '29.7.0' }, files: 'jest' },
  'typescript-5.0': { packages: { typescript: '5.0.4' }, files: 'typescript' },
  'deno-2.9': { packages: { deno: '2.9.0' }, files: 'bun-and-deno', names: 'Deno' },
  'node-20.19': { node: '20.19.0', names: ON_NODE },
  'node-22.12': { node: '22.12.0', names: ON_NODE },
  'node-22': { node: '22', names: WITH_YARN },
  'node-24': { node: '24', names: WITH_YARN },
  'node-26': { node: '26', names: WITH_YARN },
};

const succeeds = (command, args, options) =>
  spawnSync(command, args, { stdio: 'inherit', ...options }).status === 0;

/** What the tests of one file link, so that a set installs no runtime that it does not start. */
function usualPackages(files) {
  const { devDependencies } = JSON.parse(readFileSync(join(import.meta.dirname, 'package.json')));
  const wanted = { jest: /jest|babel|swc|typescript/, 'bun-and-deno': /^(?:bun|deno)$/ }[files];
  const isWanted = ([name, range]) => wanted?.test(name) && !range.startsWith('workspace:');
  return Object.fromEntries(Object.entries(devDependencies).filter(isWanted));
}

function passes({ packages, node, files = '', names = '' }) {
  const home = mkdtempSync(join(tmpdir(), 'penweave-versions-'));
  const build = `node-${process.platform}-${process.arch}`.replace('-darwin-arm', '-bin$&');
  const dependencies = node ? { [build]: node } : { ...usualPackages(files), ...packages };
  const env = node
    ? { RUNTIMES_NODE: join(home, 'node_modules', build, 'bin/node') }
    : { RUNTIMES_HOME: home };
  const vitest = ['vitest', 'run', `tools/runtimes/test/${files}`, '--maxWorkers=1', '-t', names];
  try {
    writeFileSync(join(home, 'package.json'), JSON.stringify({ dependencies }));
    const flags = ['--prefix', home, '--ignore-scripts', '--prefer-offline', '--no-audit'];
    return (
      succeeds('npm', ['install', '--silent', ...flags]) &&
      succeeds('npx', vitest, { cwd: ROOT, env: { ...process.env, ...env } })
    );
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETS);
const unknown = chosen.find((name) => !Object.hasOwn(SETS, name));
if (unknown) throw new Error(`No set is named "${unknown}". Choose from: ${Object.keys(SETS)}`);
const results = chosen.map((name) => [name, passes(SETS[name])]);
for (const [name, hasPassed] of results) console.log(`${hasPassed ? 'pass' : 'FAIL'}  ${name}`);
process.exitCode = results.every(([, hasPassed]) => hasPassed) ? 0 : 1;
