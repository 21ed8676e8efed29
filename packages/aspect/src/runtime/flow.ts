type Flows = readonly string[];

interface FlowStorage {
  getStore(): Flows | undefined;
  run<Result>(flows: Flows, action: () => Result): Result;
}

let storage: FlowStorage | undefined;

/** One for the process: aspects in one chain may stand on different copies of this package. */
function flowStorage(): FlowStorage {
  const holder = globalThis as Record<symbol, FlowStorage | undefined>;
  return (storage ??= holder[Symbol.for('penweave.flows')] ??= createStorage());
}

function createStorage(): FlowStorage {
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  if (hooks) return new hooks.AsyncLocalStorage<Flows>();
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
  return flowStorage().getStore()?.includes(flow) ?? false;
}

export function inFlows<Result>(flows: Flows, action: () => Result): Result {
  const current = flowStorage().getStore() ?? [];
  const added = flows.filter((flow) => !current.includes(flow));
  return added.length === 0 ? action() : flowStorage().run(current.concat(added), action);
}

export function outsideFlows<Result>(flows: Flows, action: () => Result): Result {
  const current = flowStorage().getStore() ?? [];
  const remaining = current.filter((flow) => !flows.includes(flow));
  return flowStorage().run(remaining, action);
}

type AnyGenerator = Record<'next' | 'throw' | 'return', ((value: unknown) => unknown) | undefined>;

/** A generator's body runs in whoever resumes it, so each resumption enters the flow anew. */
export function iterateInFlows(flows: Flows, iterable: unknown, async: boolean): unknown {
  const source = iterable as Record<symbol, (() => AnyGenerator) | undefined>;
  const key = async && source[Symbol.asyncIterator] ? Symbol.asyncIterator : Symbol.iterator;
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
