import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const PACKAGES = join(ROOT, 'packages');

/** The folders of the packages that can be packed. */
export const packable = () =>
  fs.readdirSync(PACKAGES).filter((name) => fs.existsSync(join(PACKAGES, name, 'package.json')));

function hashOfFolder(dir) {
  const hash = createHash('sha256');
  for (const file of fs.readdirSync(dir, { recursive: true }).toSorted()) {
    const path = join(dir, file);
    if (fs.statSync(path).isFile()) hash.update(`${file}\0`).update(fs.readFileSync(path));
  }
  return hash.digest('hex').slice(0, 8);
}

/** Copies what a package would publish. `tarballOf` says where another package of ours will be. */
function stage(folder, dir, tarballOf) {
  const from = join(PACKAGES, folder);
  const manifest = JSON.parse(fs.readFileSync(join(from, 'package.json'), 'utf8'));
  for (const file of ['README.md', ...manifest.files])
    fs.cpSync(join(from, file), join(dir, file), { recursive: true });
  fs.cpSync(join(ROOT, 'LICENSE'), join(dir, 'LICENSE'));
  delete manifest.devDependencies;
  delete manifest.scripts;
  for (const [name, range] of Object.entries(manifest.dependencies ?? {}))
    if (range.startsWith('workspace:')) manifest.dependencies[name] = `file:${tarballOf(name)}`;
  fs.writeFileSync(join(dir, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  return `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}`;
}

/**
 * Packs built packages, and those of ours that they need, into an absolute folder. Each names the
 * others by their paths, so that no package manager looks for them in a registry.
 *
 * @returns The tarball of each name.
 */
export function writeTarballs(names, out) {
  const scratch = fs.mkdtempSync(join(tmpdir(), 'penweave-pack-'));
  const staged = new Map();
  const tarballOf = (name) => {
    const folder = basename(name);
    if (!staged.has(folder)) {
      const dir = join(scratch, folder);
      const stem = stage(folder, dir, tarballOf);
      // The version stays from commit to commit, and package managers remember a path's content.
      staged.set(folder, { stem, tarball: join(out, `${stem}-${hashOfFolder(dir)}.tgz`) });
    }
    return staged.get(folder).tarball;
  };
  try {
    const tarballs = names.map(tarballOf);
    const folders = [...staged.keys()].map((folder) => `./${folder}`).join(' ');
    execSync(`npm pack --loglevel=error --pack-destination=. ${folders}`, { cwd: scratch });
    fs.mkdirSync(out, { recursive: true });
    for (const { stem, tarball } of staged.values())
      fs.copyFileSync(join(scratch, `${stem}.tgz`), tarball);
    return tarballs;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
