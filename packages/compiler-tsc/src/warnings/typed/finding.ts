import type { Problem } from '@penweave/problems';
import * as ts from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Symbol } from 'typescript/sync';

/** A warning at a stretch of the file in hand. */
export interface Finding extends Pick<Problem, 'id' | 'message' | 'notes'> {
  start: number;
  end: number;
}

export const placeOf = (node: Node): Pick<Finding, 'start' | 'end'> => ({
  start: node.getStart(),
  end: node.end,
});

/** The nodes below one that pass a test, in no set order. */
export function descendants<T extends Node>(root: Node, test: (node: Node) => node is T): T[] {
  const found: T[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) found.push(node);
    node.forEachChild((child) => void pending.push(child));
  }
  return found;
}

export function* upwardsFrom(node: Node): Generator<Node> {
  for (let at: Node | undefined = node; at; at = at.parent) yield at;
}

export const hasDeprecatedTag = (node: Node): boolean =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'deprecated');

/** One deprecated overload leaves the others in good standing. An implementation is none of them. */
export function isDeprecated({ declarations }: Symbol): boolean {
  const nodes = declarations.flatMap((handle) => handle.resolve() ?? []);
  const signatures = nodes.filter((node) => !(node as { body?: Node }).body);
  const visible = signatures.length > 0 ? signatures : nodes;
  return visible.length > 0 && visible.every(hasDeprecatedTag);
}
