import { BuildError } from '@penweave/problems';
import { parse as parseText } from '@penweave/problems/internal/syntax';
import { checkLimits } from '@penweave/project/internal';
import type { Node, Program } from 'oxc-parser';

/** Gives nothing for a text that is too large or too deep to parse. */
export function parse(path: string, text: string): Program | undefined {
  try {
    checkLimits(path, text);
  } catch (error) {
    if (error instanceof BuildError) return undefined;
    throw error;
  }
  return parseText(path, text).program;
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Node => typeof value?.type === 'string');
}

/** A node and all that it holds, in no fixed order. */
export function* nodesIn(root: Node): Generator<Node> {
  for (const open = [root]; open.length > 0;) {
    const node = open.pop()!;
    yield node;
    for (const child of childrenOf(node)) open.push(child);
  }
}
