import type { AsyncLocalStorage } from 'node:async_hooks';

/** A traced call, as the calls that it makes see it. */
export interface Frame {
  readonly id: number;
  readonly depth: number;
  parent: Frame | undefined;
  isOver: boolean;
}

interface Nesting {
  lastId: number;
  /**
   * Made on first use, since following async calls slows every promise of the program. It is `null`
   * in a browser, where a call is a parent only until its first `await`.
   */
  storage: AsyncLocalStorage<Frame> | null | undefined;
  /** The innermost call whose code is running. */
  onStack: Frame | undefined;
}

// On the global object, since a process may hold this package in both module formats.
const KEY = Symbol.for('penweave.advice.nesting.v1');
const state = ((globalThis as { [KEY]?: Nesting })[KEY] ??= {
  lastId: 0,
  storage: undefined,
  onStack: undefined,
});

/** Starts a frame under the innermost call that led here and has not ended. */
export function openFrame(): Frame {
  const parent = stillOpen(state.onStack ?? state.storage?.getStore());
  return { id: ++state.lastId, depth: parent ? parent.depth + 1 : 0, parent, isOver: false };
}

export function closeFrame(frame: Frame): void {
  frame.isOver = true;
  // Otherwise a function that keeps scheduling itself would hold on to all its earlier calls.
  frame.parent = stillOpen(frame.parent);
}

/** For a call that is over once it returns. Gives the function that leaves the frame. */
export function enterFrame(frame: Frame): () => void {
  const outer = state.onStack;
  state.onStack = frame;
  return () => (state.onStack = outer);
}

export function inFrame<Result>(frame: Frame, work: () => Result): Result {
  if (state.storage === undefined) state.storage = createStorage();
  const leave = enterFrame(frame);
  try {
    return state.storage ? state.storage.run(frame, work) : work();
  } finally {
    leave();
  }
}

function createStorage(): AsyncLocalStorage<Frame> | null {
  type Holder = { AsyncLocalStorage?: typeof AsyncLocalStorage };
  // Not by its plain name, of which bundlers for edge runtimes warn. There it also throws.
  const process = globalThis.process as unknown as Record<string, (id: string) => Holder>;
  let Storage = (globalThis as Holder).AsyncLocalStorage;
  try {
    Storage = process['getBuiltinModule']!('node:async_hooks').AsyncLocalStorage;
  } catch {
    // There is the global one, or none.
  }
  return Storage ? new Storage() : null;
}

function stillOpen(innermost: Frame | undefined): Frame | undefined {
  let frame = innermost;
  while (frame?.isOver) frame = frame.parent;
  return frame;
}
