import type { AsyncLocalStorage } from 'node:async_hooks';
import { attempt, builtin, isNode, isServerless } from '../runtime/platform.ts';
import type { Fields } from '../values/fields.ts';
import { warn } from './failures.ts';

export interface Scope {
  /** Replaced, never changed, since other scopes may have started from it. */
  values: Readonly<Fields>;
  /** Whether `run` made it for one piece of work. Any other may be common to unrelated work. */
  isRun: boolean;
}

export interface Storage {
  getStore(): Scope | undefined;
  enterWith(scope: Scope): void;
  run<T>(scope: Scope, work: () => T): T;
}

export function createStorage(): Storage {
  if (isNode) return asynchronousStorage();
  if (!isServerless) return synchronousStorage();
  const local = asyncLocalStorage() ?? synchronousStorage();
  return {
    getStore: () => local.getStore(),
    run: (scope, work) => local.run(scope, work),
    // Cloudflare has no `enterWith`, and one scope for all would mix requests up.
    enterWith: () =>
      warn(
        'On this platform a parameter cannot be changed outside Parameters.run, so it was not. ' +
          "On Cloudflare, a run lasts past an await only with Node's compatibility turned on.",
      ),
  };
}

/** Next's edge runtime has it as a global, and Cloudflare's as a module or not at all. */
function asyncLocalStorage(): AsyncLocalStorage<Scope> | undefined {
  const global = globalThis as { AsyncLocalStorage?: typeof AsyncLocalStorage };
  return attempt(
    () => new (global.AsyncLocalStorage ?? builtin('async_hooks').AsyncLocalStorage)<Scope>(),
  );
}

function asynchronousStorage(): Storage {
  const { AsyncLocalStorage, executionAsyncId, executionAsyncResource } = builtin('async_hooks');
  const local = new AsyncLocalStorage<Scope>();
  const entered = new WeakSet<object>();
  const key = (local as { kResourceStore?: symbol }).kResourceStore;
  // A server that was started inside a `run` hands that scope to all of its connections. It is then
  // no one request's, and a `put` must not change it.
  builtin('diagnostics_channel').subscribe('net.server.socket', () => {
    const scope = local.getStore();
    if (scope) scope.isRun = false;
  });
  return {
    getStore: () => local.getStore(),
    run: (scope, work) => local.run(scope, work),
    enterWith(scope) {
      const outer = local.getStore();
      local.enterWith(scope);
      if (key === undefined || executionAsyncId() <= 1) return;
      // Before Node 24 the scope stays on whatever made this callback, such as a kept-alive
      // connection, where the next request would find it. The first of a callback puts it back.
      const resource = executionAsyncResource() as Record<symbol, unknown>;
      if (entered.has(resource)) return;
      entered.add(resource);
      queueMicrotask(() => {
        entered.delete(resource);
        resource[key] = outer;
      });
    },
  };
}

/** Browsers cannot follow async calls, so there a scope ends at its first `await`. */
function synchronousStorage(): Storage {
  let current: Scope | undefined;
  return {
    getStore: () => current,
    enterWith: (scope) => void (current = scope),
    run(scope, work) {
      const outer = current;
      current = scope;
      try {
        return work();
      } finally {
        current = outer;
      }
    },
  };
}
