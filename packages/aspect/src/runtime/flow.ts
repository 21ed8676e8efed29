import {
  append,
  asyncIterator,
  includes,
  iterator as syncIterator,
  type List,
  newList,
  toArray,
} from './intrinsics.ts';

type Flows = readonly string[];

interface FlowStorage {
  getStore(): Flows | undefined;
  run<Result>(flows: Flows, action: () => Result): Result;
}

const storageKey = Symbol.for('penweave.flows');
let storage: FlowStorage | undefined;

/** One for the process: aspects in one chain may stand on different copies of this package. */
function flowStorage(): FlowStorage {
  const holder = globalThis as Record<symbol, FlowStorage | undefined>;
  return (storage ??= holder[storageKey] ??= createStorage());
}

type StorageClass = new () => FlowStorage;

function findAsyncLocalStorage(): StorageClass | undefined {
  // Not by its plain name, of which bundlers for edge runtimes warn. There it also throws.
  const { process, AsyncLocalStorage } = globalThis as unknown as {
    process?: Record<string, ((id: string) => { AsyncLocalStorage: StorageClass }) | undefined>;
    AsyncLocalStorage?: StorageClass;
  };
  try {
    return (
      process?.['getBuiltinModule']?.('node:async_hooks').AsyncLocalStorage ?? AsyncLocalStorage
    );
  } catch {
    return AsyncLocalStorage;
  }
}

function createStorage(): FlowStorage {
  const Storage = findAsyncLocalStorage();
  if (Storage) return new Storage();
  // A browser has no way to follow `await`, so there a flow ends at the first one.
  let current: Flows | undefined;
  return {
    getStore: () => current,
    run(flows, action) {
      const outer = current;
      current = flows;
      try {
        return action();
      } finally {
        current = outer;
      }
    },
  };
}

export function isInFlow(flow: string): boolean {
  return includes(flowStorage().getStore() ?? [], flow);
}

export function inFlows<Result>(flows: Flows, action: () => Result): Result {
  const current = flowStorage().getStore() ?? [];
  const added = without(flows, current);
  return added.length === 0 ? action() : flowStorage().run(toArray(append(added, current)), action);
}

export function outsideFlows<Result>(flows: Flows, action: () => Result): Result {
  return flowStorage().run(toArray(without(flowStorage().getStore() ?? [], flows)), action);
}

function without(flows: Flows, excluded: Flows): List<string> {
  const remaining = newList<string>();
  for (let index = 0; index < flows.length; index++) {
    if (!includes(excluded, flows[index]!)) remaining[remaining.length] = flows[index]!;
  }
  return remaining;
}

type AnyGenerator = Record<'next' | 'throw' | 'return', ((value: unknown) => unknown) | undefined>;

/** A generator's body runs in whoever resumes it, so each resumption enters the flow anew. */
export function iterateInFlows(flows: Flows, iterable: unknown, async: boolean): unknown {
  const source = iterable as Record<symbol, (() => AnyGenerator) | undefined>;
  const key = async && source[asyncIterator] ? asyncIterator : syncIterator;
  const iterator = source[key]!();
  const resume = (method: keyof AnyGenerator): unknown =>
    iterator[method] && ((value: unknown) => inFlows(flows, () => iterator[method]!(value)));
  const wrapper: object = {
    next: resume('next'),
    throw: resume('throw'),
    return: resume('return'),
    [key]: () => wrapper,
  };
  return wrapper;
}
