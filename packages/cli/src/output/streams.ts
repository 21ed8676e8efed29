const heard = new Set<string>();
let record: string[] | undefined;

/** Gives an array to which all later standard output is added. */
export const recordOutput = (): string[] => (record = []);

/** Writes text as it is. A reader that has left, such as `head`, is no error. */
export function write(stream: 'stdout' | 'stderr', text: string): void {
  if (text === '') return;
  if (!heard.has(stream)) {
    heard.add(stream);
    process[stream].on('error', ({ code, message }: NodeJS.ErrnoException) => {
      if (code === 'EPIPE' || stream === 'stderr') return;
      write('stderr', `Standard output cannot be written: ${message}\n`);
      process.once('exit', () => (process.exitCode ||= 1));
    });
  }
  if (stream === 'stdout') record?.push(text);
  process[stream].write(text);
}
