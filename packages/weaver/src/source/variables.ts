import { containsNode, type Node } from './nodes.ts';

/** Whether an identifier is a variable, and not the name of a property. */
export function isVariable(identifier: Node): boolean {
  const { parent } = identifier;
  if (parent?.type === 'MemberExpression') return parent.object === identifier || parent.computed;
  return parent?.type !== 'Property' || parent.value === identifier || parent.computed;
}

/** Whether one of the names stands anywhere in the node, whichever variable it means there. */
export function mentions(node: Node, names: ReadonlySet<string>): boolean {
  return containsNode(
    node,
    (part) =>
      (part.type === 'JSXIdentifier' || (part.type === 'Identifier' && isVariable(part))) &&
      names.has(part.name),
  );
}
