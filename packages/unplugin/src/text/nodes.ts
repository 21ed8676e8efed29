import { childrenOf } from '@penweave/problems/internal/syntax';

export type Node = Parameters<typeof childrenOf>[0];

export type FunctionNode = Extract<Node, { generator: boolean }> & { body: Node };

export const isFunction = (node: Node): node is FunctionNode =>
  /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);

/** Visits a node and all below it, each with its ancestors. `false` passes over a node's inside. */
export function walk(
  node: Node,
  visit: (node: Node, ancestors: readonly Node[]) => boolean | void,
  ancestors: Node[] = [],
): void {
  if (visit(node, ancestors) === false) return;
  ancestors.push(node);
  for (const child of childrenOf(node)) walk(child, visit, ancestors);
  ancestors.pop();
}

/** The `b` of `b` or `a.b`. */
export function lastName(node: Node): string | undefined {
  if (node.type === 'MemberExpression' && !node.computed) return lastName(node.property);
  return node.type === 'Identifier' ? node.name : undefined;
}
