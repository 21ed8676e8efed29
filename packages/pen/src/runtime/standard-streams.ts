import { isNode, process } from './platform.ts';

/**
 * Node queues what a full pipe does not take. `process.exit()` throws that queue away, and a write
 * to the descriptor would land in the middle of a queued line.
 */
export function makeBlocking(stream: NodeJS.WriteStream): void {
  (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
}

function ignore(): void {}

/** Throws the failure of the write just made, whose `error` event would else end the process. */
export function checkWritten(stream: NodeJS.WriteStream): void {
  if (!stream.errored) return;
  stream.off('error', ignore).once('error', ignore);
  throw stream.errored;
}

/** @throws The error of a closed pipe or a full disk, which `console` itself does not. */
export function callConsole(method: 'debug' | 'info' | 'warn' | 'error', text: string): void {
  console[method](text);
  if (!isNode) return;
  checkWritten(method === 'warn' || method === 'error' ? process.stderr : process.stdout);
}
