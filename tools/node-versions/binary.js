// JavaScript, so that programs on Node 20 can import it as well as tests.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

export function nodeBinary(major) {
  if (major === Number.parseInt(process.versions.node, 10)) return process.execPath;
  const manifest = require.resolve(
    `node-${major}-${process.platform}-${process.arch}/package.json`,
  );
  return join(dirname(manifest), require(manifest).bin.node);
}
