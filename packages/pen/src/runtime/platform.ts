import type * as Hooks from 'node:async_hooks';
import type * as Channels from 'node:diagnostics_channel';
import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import type * as Streams from 'node:stream/promises';
import type * as Timers from 'node:timers';
import type * as Url from 'node:url';
import type * as Util from 'node:util';
import type * as Threads from 'node:worker_threads';
import type * as Zlib from 'node:zlib';

interface Builtins {
  async_hooks: typeof Hooks;
  diagnostics_channel: typeof Channels;
  fs: typeof Fs;
  os: typeof Os;
  path: typeof Path;
  'stream/promises': typeof Streams;
  timers: typeof Timers;
  url: typeof Url;
  util: typeof Util;
  worker_threads: typeof Threads;
  zlib: typeof Zlib;
}

/**
 * Unset in a browser. Pen uses this and never the global's bare name, for which a bundler would add
 * a shim, or warn that an edge runtime lacks it.
 */
export const process: NodeJS.Process = globalThis.process;

/** Tries what a platform may lack, forbid, or have only as a stub that throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * Whether this is a process with files, descriptors and an end of its own, as under Node, Bun and
 * Deno. Cloudflare's and Next's runtimes imitate its API, but no executable stands behind them.
 */
export const isNode: boolean = Boolean(
  attempt(() => process.execPath && builtin('fs') && builtin('worker_threads')),
);

/** Whether the program lives by requests, and a timer or a connection may end with its request. */
export const isServerless: boolean =
  !isNode && !('window' in globalThis || 'location' in globalThis);

/**
 * Node's modules are asked for, never imported: a browser bundle then needs no shims, and a program
 * pays only for those that it uses.
 */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return process.getBuiltinModule(name) as Builtins[Name];
}

/** The two that file output needs on every write. They are unset in a browser. */
export const fs = (isNode ? builtin('fs') : undefined) as typeof Fs;
export const path = (isNode ? builtin('path') : undefined) as typeof Path;

/** The length of a text in UTF-8. It is kept here as `Buffer` is a getter, and slow to read. */
export const byteLength = globalThis.Buffer?.byteLength as (text: string) => number;

export const isWindows: boolean = isNode && process.platform === 'win32';
export const NEW_LINE: string = isWindows ? '\r\n' : '\n';

export function environment(name: string): string | undefined {
  // Deno throws without `--allow-env`.
  return attempt(() => process?.env?.[name]) || undefined;
}

export const threadId: number = isNode ? builtin('worker_threads').threadId : 0;
export const threadName: string = threadId === 0 ? 'main' : `worker-${threadId}`;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

/** Blocks this thread. Only for waits that must also work while the process exits. */
export function sleep(millis: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);
}
