import { builtin } from '../runtime/platform.ts';

type Test = (value: object) => boolean;

let chosen: Test | null | undefined;

/**
 * Whether an object is a proxy, found without running a trap. The language has no way to tell, so
 * this is `undefined` on a platform that offers none.
 */
export function isProxy(value: object): boolean | undefined {
  if (chosen === undefined) chosen = [fromNode, fromStackTraces].reduce(firstThatWorks, null);
  return chosen?.(value);
}

function firstThatWorks(found: Test | null, make: () => Test): Test | null {
  if (found) return found;
  try {
    const test = make();
    let traps = 0;
    const handler = new Proxy({}, { get: () => void traps++ });
    const works = test(new Proxy({}, handler)) && test(new Proxy([], handler)) && !test({});
    return works && traps === 0 ? test : null;
  } catch {
    return null;
  }
}

function fromNode(): Test {
  return builtin('util').types.isProxy;
}

/** V8's stack trace API names the type of each call's `this`, and runs no code to learn it. */
function fromStackTraces(): Test {
  const known = new WeakMap<object, boolean>();
  function receiverType(this: object): unknown {
    const { prepareStackTrace, stackTraceLimit } = Error;
    Error.prepareStackTrace = (_, [site]) => site?.getTypeName();
    Error.stackTraceLimit = 1;
    try {
      return new Error('receiver').stack;
    } finally {
      Object.assign(Error, { prepareStackTrace, stackTraceLimit });
    }
  }
  return (value) => {
    if (!known.has(value)) known.set(value, receiverType.call(value) === 'Proxy');
    return known.get(value)!;
  };
}
