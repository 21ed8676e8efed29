import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Ended, WorkingCopy } from './working-copy.ts';

/** Builds as the project does, but emits even where it leaves that to a bundler. */
export function runOwnTsc(copy: WorkingCopy, tsconfig: string): Ended & { version: string } {
  const home = join(copy.dir, 'node_modules/typescript');
  const { version } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const hasReferences = /^[^/\n]*"references"\s*:/m.test(
    readFileSync(join(copy.dir, tsconfig), 'utf8'),
  );
  const args = hasReferences ? ['-b', tsconfig] : ['-p', tsconfig, '--noEmit', 'false'];
  return { version, ...copy.run(process.execPath, [join(home, 'bin/tsc'), ...args]) };
}
