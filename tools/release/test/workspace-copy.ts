import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore from 'ignore';
import { readWorkspace, workspaceRoot } from 'penweave-testing';
import { succeed } from './commands.ts';

/** No npm package holds Git, so this one tool must be the machine's own. */
export const hasGit = spawnSync('git', ['--version']).status === 0;

/** Copies what Git would track, uncommitted changes included. */
export function copySources(from: string, to: string, isIgnored = (_path) => false): void {
  const list = join(from, '.gitignore');
  const rules = ignore().add(existsSync(list) ? readFileSync(list, 'utf8') : '');
  const leavesOut = (path) => isIgnored(path) || rules.ignores(path);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.name === '.git') continue;
    if (entry.isDirectory()) {
      const folder = `${entry.name}/`;
      if (!leavesOut(folder)) copySources(source, target, (path) => leavesOut(folder + path));
    } else if (!leavesOut(entry.name)) cpSync(source, target);
  }
}

export async function makeRepository(to: string): Promise<void> {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  await succeed('git', ['init', '--initial-branch=main'], { cwd: to });
  await succeed('git', ['add', '.'], { cwd: to });
  await succeed('git', [...identity, 'commit', '--no-gpg-sign', '-m', 'Copy'], { cwd: to });
}

/** Gives a copy what a build and an install would: generated files, and the links between its packages. */
export function addBuildOutput(copy: string): void {
  const all = ['packages', 'tools'].flatMap((group) => readWorkspace(group, copy));
  const link = (target: string, path: string) => {
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, 'junction');
  };
  for (const { dir, folder, manifest } of readWorkspace('packages', copy)) {
    for (const name of ['dist', 'schema.json']) {
      const built = join(workspaceRoot, 'packages', folder, name);
      if (existsSync(built)) cpSync(built, join(dir, name), { recursive: true });
    }
    const wanted = { ...manifest.dependencies, ...manifest.devDependencies };
    for (const other of all.filter((each) => each.manifest.name in wanted))
      link(other.dir, join(dir, 'node_modules', other.manifest.name));
  }
  const changesets = 'node_modules/@changesets/cli';
  link(join(workspaceRoot, changesets), join(copy, changesets));
}
