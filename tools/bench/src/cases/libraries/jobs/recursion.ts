import type { Job } from './job.ts';

export const recursion: Job = {
  name: 'recursion',
  description: 'a function that calls itself until the stack is full',
  packages: {},
  pointcut: 'execution(job.length(..))',
  program: `let reached = 0;
function length(node) {
  reached = node.index;
  return node.next === null ? 1 : 1 + length(node.next);
}
export function job({ nodes }) {
  let list = null;
  for (let index = nodes; index > 0; index--) list = { index, next: list };
  try {
    length(list);
  } catch (error) {
    if (error instanceof RangeError) return reached;
    throw error;
  }
  throw new Error('The stack never filled.');
}`,
  input: () => ({ nodes: 200_000 }),
};
