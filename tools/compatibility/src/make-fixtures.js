// Stores what the built packages make of fixtures/sample, for later versions to open. Run it once
// for a release, with that release's version, and never change the folder that it writes.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { command, copyState, fixtures, linkRuntime, workspace } from './stored-files.js';

const version = process.argv[2] ?? '';
const target = join(fixtures, version);
if (!/^\d+\.\d+\.\d+$/.test(version) || fs.existsSync(target)) {
  console.error('Usage: npm run fixtures -- VERSION, for a version that has no fixtures yet');
  process.exit(2);
}

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'penweave-fixtures-')));
const at = (path) => join(scratch, path);
const node = (dir, ...args) => execFileSync(process.execPath, args, { cwd: at(dir) });
const remove = (path) => fs.rmSync(at(path), { recursive: true, force: true });
try {
  fs.cpSync(join(fixtures, 'sample'), scratch, { recursive: true });
  linkRuntime(scratch);

  fs.cpSync(at('woven/lib'), at('woven/unwoven'), { recursive: true });
  node('woven', command, 'build');
  for (const file of ['module.mjs', 'script.cjs'])
    fs.writeFileSync(at(`woven/${file}.txt`), node('woven', `lib/${file}`));

  node('in-place', command, 'build', '-d', 'out');
  fs.writeFileSync(at('in-place/main.txt'), node('in-place', 'out/main.js'));

  node('project', command, 'build');
  copyState(at('project/.penweave'), at('project/state'), [
    [scratch, '<fixture>'],
    [workspace, '<workspace>'],
    [tmpdir(), '<temporary>'],
  ]);

  node('.', 'write-log.mjs', '1', '7', '100');

  for (const path of ['node_modules', 'woven/.penweave', 'in-place/.penweave', 'project/.penweave'])
    remove(path);
  fs.cpSync(scratch, target, { recursive: true });
} finally {
  remove('.');
}
