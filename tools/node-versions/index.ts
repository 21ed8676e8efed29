import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

function installed(major: number): string {
  const manifest = require.resolve(
    `node-${major}-${process.platform}-${process.arch}/package.json`,
  );
  return join(dirname(manifest), require(manifest).bin.node);
}

/** The path of each Node to test on, by major version: the one that is running, then 22 to 26. */
export const nodeVersions: Record<number, string> = {
  22: installed(22),
  24: installed(24),
  26: installed(26),
  [Number.parseInt(process.versions.node, 10)]: process.execPath,
};
