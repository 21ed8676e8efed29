import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { nodeBinary } from './binary.js';

const require = createRequire(import.meta.url);
const PLATFORM = `${process.platform}-${process.arch}`;

/** The path of each Node to test on, by major version: the one that is running, and 22 to 26. */
export const nodeVersions: Record<number, string> = {
  [Number.parseInt(process.versions.node, 10)]: process.execPath,
};

/** Why this machine cannot run the others. Node 26 needs libatomic, for one. */
export const unusableVersions: Record<number, string> = {};

for (const major of [22, 24, 26]) {
  if (major in nodeVersions) continue;
  const name = `node-${major}-${PLATFORM}`;
  if (!(name in require('./package.json').optionalDependencies)) {
    unusableVersions[major] = `tools/node-versions/package.json has no build for ${PLATFORM}`;
    continue;
  }
  const path = nodeBinary(major);
  const { status, stderr, error } = spawnSync(path, ['--version'], { encoding: 'utf8' });
  if (status === 0) nodeVersions[major] = path;
  else unusableVersions[major] = error?.message ?? stderr.replace(`${path}: `, '').trim();
}

/** The latest of `nodeVersions`. */
export const latestNode: string = Object.values(nodeVersions).at(-1)!;
