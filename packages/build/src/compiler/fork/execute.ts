import { delimiter, join } from 'node:path';
import { failConfig } from '@penweave/problems/internal';
import { ancestors } from '@penweave/project/internal';
import spawn from 'cross-spawn';

const LAST_WORDS_MS = 1000;

/** Runs a command as an npm script would. The status is 0, or what else ended it, in words. */
export function execute(
  command: string,
  args: string[],
  cwd: string,
): Promise<{ status: string | 0; output: string }> {
  const bins = Array.from(ancestors(cwd), (dir) => join(dir, 'node_modules', '.bin'));
  const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter) };
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout!, child.stderr!]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  return new Promise<{ status: string | 0; output: string }>((resolve, reject) => {
    child.on('error', reject);
    // A daemon that the command has started may hold its pipes open for good.
    child.on('exit', () => {
      const release = (): void => child.stdio.forEach((stream) => stream?.destroy());
      setTimeout(() => setImmediate(release), LAST_WORDS_MS).unref();
    });
    child.on('close', (code, signal) =>
      resolve({ status: code === 0 ? 0 : (signal ?? `status ${code}`), output }),
    );
  }).catch((error: NodeJS.ErrnoException) =>
    failConfig(`The compiler "${command}" cannot be started (${error.code})`, [
      'Give the path of an executable, or the name of one in node_modules/.bin or on the PATH.',
    ]),
  );
}
