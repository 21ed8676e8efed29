import type { AsyncLocalStorage } from 'node:async_hooks';

/** A traced call, as the calls that it makes see it. */
export interface Frame {
  readonly id: number;
  readonly depth: number;
  parent: Frame | undefined;
  isOver: boolean;
}

let lastId = 0;
/** Made on first use, since following async calls slows every promise of the program. */
let storage: AsyncLocalStorage<Frame> | undefined;
/** A browser cannot follow async calls: there a call is a parent only until its first `await`. */
let onStack: Frame | undefined;

/** Starts a frame under the innermost call that led here and has not ended. */
export function openFrame(): Frame {
  const parent = stillOpen(storage ? storage.getStore() : onStack);
  return { id: ++lastId, depth: parent ? parent.depth + 1 : 0, parent, isOver: false };
}

export function closeFrame(frame: Frame): void {
  frame.isOver = true;
  // Otherwise a function that keeps scheduling itself would hold on to all its earlier calls.
  frame.parent = stillOpen(frame.parent);
}

export function inFrame<Result>(frame: Frame, work: () => Result): Result {
  const hooks = storage ? undefined : globalThis.process?.getBuiltinModule?.('node:async_hooks');
  storage ??= hooks && new hooks.AsyncLocalStorage();
  if (storage) return storage.run(frame, work);
  const outer = onStack;
  onStack = frame;
  try {
    return work();
  } finally {
    onStack = outer;
  }
}

function stillOpen(innermost: Frame | undefined): Frame | undefined {
  let frame = innermost;
  while (frame?.isOver) frame = frame.parent;
  return frame;
}
