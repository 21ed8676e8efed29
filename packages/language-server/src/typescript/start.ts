import { spawn } from 'node:child_process';
import type { ChildProcessByStdio } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Readable, Writable } from 'node:stream';

/** The project's own TypeScript if it has a language server, and else the one that builds use. */
function manifestOfTypeScript(): string {
  try {
    const require = createRequire(join(process.cwd(), 'package.json'));
    const own = require.resolve('typescript/package.json');
    if (Number.parseInt(require(own).version, 10) >= 7) return own;
  } catch {
    // The project has none.
  }
  const compiler = createRequire(import.meta.url).resolve('@penweave/compiler-tsc/package.json');
  return createRequire(compiler).resolve('typescript/package.json');
}

/** Starts `tsc --lsp`, which ends when its input does. */
export function startTypeScript(): ChildProcessByStdio<Writable, Readable, null> {
  const script = join(dirname(manifestOfTypeScript()), 'bin/tsc');
  return spawn(process.execPath, [script, '--lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
    windowsHide: true,
  });
}
