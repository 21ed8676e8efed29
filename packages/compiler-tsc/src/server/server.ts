import { spawn } from 'node:child_process';
import type { ChildProcessByStdio } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import type { APIMethodInfo } from 'typescript/proto';
import { checkTypeScript } from '../typescript-version.ts';
import { frame, frameReader } from './frames.ts';
import { callbackAnswerer } from './virtual-modules.ts';

export type Method = keyof APIMethodInfo;
export type Params<M extends Method> = APIMethodInfo[M]['params'];
export type Result<M extends Method> = APIMethodInfo[M]['result'];

interface Response {
  id: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

interface Launcher {
  resolveExePath(options: object): string;
  getAPIProcessArgs(options: { cwd: string }, isAsync: boolean): string[];
}

/**
 * How TypeScript's own client finds and starts the compiler. Its `exports` leave this out, so the
 * version is pinned. Its `tsc` script would cost a Node process more.
 */
function launcher(): Launcher {
  checkTypeScript(import.meta.url);
  const require = createRequire(import.meta.url);
  return require(join(dirname(require.resolve('typescript/package.json')), 'dist/api/options.js'));
}

/**
 * A TypeScript process, which works on all open requests at once.
 *
 * `typescript/async` speaks the same protocol, but takes a tenth as long to load as a small project
 * does to compile, runs the requests of one turn in series, and waits for ever on a dead process.
 */
export class Server {
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #open = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  readonly #files = callbackAnswerer();
  #lastId = 0;
  #failure: Error | undefined;

  /** @param heapGrowth By how many percent the heap may grow between two garbage collections. */
  constructor(cwd: string, heapGrowth = 100) {
    const { resolveExePath, getAPIProcessArgs } = launcher();
    const args = [...getAPIProcessArgs({ cwd }, true), ...(this.#files?.flags ?? [])];
    this.#process = spawn(resolveExePath({}), args, {
      stdio: ['pipe', 'pipe', 'inherit'],
      env: { GOGC: `${heapGrowth}`, ...process.env },
      windowsHide: true,
    });
    const ended = (): void => this.#fail("TypeScript's process ended in the middle of its work");
    this.#process.on('error', ({ message }) => this.#fail(`TypeScript did not start: ${message}`));
    this.#process.on('close', ended);
    this.#process.stdin.on('error', ended);
    const read = frameReader((response: Response) => this.#settle(response));
    this.#process.stdout.on('data', (chunk: Buffer) => {
      try {
        read(chunk);
      } catch {
        // No later answer could be told from the rest of this one.
        this.#fail("TypeScript's process sent something that is not an answer");
        this.close();
      }
    });
  }

  request<M extends Method>(method: M, params: Params<M>): Promise<Result<M>> {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = ++this.#lastId;
    this.#process.stdin.write(frame({ jsonrpc: '2.0', id, method, params }));
    return new Promise((resolve, reject) => this.#open.set(id, { resolve, reject }));
  }

  /** Has the requests done one after another. */
  async inSeries<M extends Exclude<Method, 'batchRequests'>>(
    method: M,
    paramsOfEach: readonly Params<M>[],
  ): Promise<Result<M>[]> {
    const results: Result<M>[] = [];
    const requests = paramsOfEach.map((params) => ({ method, params }));
    let page = await this.request('batchRequests', { requests });
    for (;;) {
      for (const { result, error } of page.responses) {
        if (error !== undefined) throw new Error(error);
        results.push(result as Result<M>);
      }
      const { continuationToken } = page;
      if (!continuationToken) return results;
      page = await this.request('batchRequests', { requests: [], continuationToken });
    }
  }

  /** Waits until the process has every request so far. A large one moves only while Node idles. */
  delivered(): Promise<void> {
    return new Promise((resolve) => this.#process.stdin.write('', () => resolve()));
  }

  /** It writes no files, so it need not finish anything. */
  close(): void {
    this.#fail('The compiler has been closed');
    this.#process.stdin.destroy();
    this.#process.stdout.destroy();
    this.#process.kill('SIGKILL');
  }

  #settle({ id, method, params, result, error }: Response): void {
    // A request of the compiler's own has a number too, from another series.
    if (method !== undefined) {
      const answer = this.#files?.answer(method, params);
      if (answer) this.#process.stdin.write(frame({ jsonrpc: '2.0', id, result: answer }));
      return;
    }
    const request = this.#open.get(id);
    this.#open.delete(id);
    if (error) request?.reject(new Error(error.message));
    else request?.resolve(result as never);
  }

  #fail(reason: string): void {
    this.#failure ??= new Error(reason);
    for (const { reject } of this.#open.values()) reject(this.#failure);
    this.#open.clear();
  }
}
