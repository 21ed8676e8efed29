import { visitorKeys } from 'oxc-parser';
import type { Node } from 'oxc-parser';

/** A node with its place in the tree. */
export interface Visit {
  node: Node;
  /** The node's. Nodes have a hundred shapes, so it is much faster to read here. */
  type: Node['type'];
  parent: Visit | undefined;
  /** How deeply it is nested in its statement. Wrapping costs more with each level. */
  depth: number;
}

export type NodeOf<Type extends Node['type']> = Node & { type: Type };

/** By type of node: the fields that hold other nodes. */
export type Children = ReadonlyMap<string, readonly string[]>;

/** The children of all nodes but those of some types. oxc's lists are frozen, and slow to loop over. */
export const childrenExcept = (leaves: RegExp): Children =>
  new Map(
    Object.entries(visitorKeys).map(([type, keys]) => [type, leaves.test(type) ? [] : [...keys]]),
  );

/** A template or a piece of JSX is one token, whatever it holds. */
const CHILDREN = childrenExcept(/^JSX|TemplateLiteral/);

/** Lists nodes, each before those inside it. It does not recurse, as a chain can be very long. */
export function listNodes(root: Node, children: Children = CHILDREN): Visit[] {
  const visits: Visit[] = [];
  const pending: Visit[] = [{ node: root, type: root.type, parent: undefined, depth: 0 }];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    visits.push(parent);
    const fields = parent.node as unknown as Record<string, Node | (Node | null)[] | null>;
    for (const key of children.get(parent.type)!) {
      const value = fields[key];
      if (!value) continue;
      if (!Array.isArray(value)) pending.push(below(parent, value, key));
      else for (const node of value) if (node) pending.push(below(parent, node, key));
    }
  }
  return visits;
}

/** Depths are those of Java's tree, where `a.b()` and `a + b + c` are each one node. */
function below(parent: Visit, node: Node, key: string): Visit {
  const { type } = node;
  const isSameLevel =
    parent.type === 'ChainExpression' ||
    (key === 'callee' && type === 'MemberExpression') ||
    (key === 'left' && type === parent.type && operatorOf(node) === operatorOf(parent.node));
  const startsOver = parent.type === 'BlockStatement' || parent.type === 'ClassBody';
  return { node, type, parent, depth: startsOver ? 0 : parent.depth + (isSameLevel ? 0 : 1) };
}

const operatorOf = (node: Node): unknown => ('operator' in node ? node.operator : undefined);
