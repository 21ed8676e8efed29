// How calls and member expressions are put together, and used.
import type * as oxc from 'oxc-parser';
import { type Node, unwrap, wrapped } from './nodes.ts';

export type Invocation = oxc.CallExpression | oxc.NewExpression | oxc.TaggedTemplateExpression;

export function calleeOf(node: Invocation): Node {
  return node.type === 'TaggedTemplateExpression' ? node.tag : node.callee;
}

/** The identifier or member expression that is called, wherever in its wrappings it is. */
export function namedCallee(node: Invocation): Node {
  let callee = unwrap(calleeOf(node));
  // Compilers write `(0, module.f)()` to call an import without a `this`.
  if (callee.type === 'SequenceExpression') callee = unwrap(callee.expressions.at(-1)!);
  return callee.type === 'ChainExpression' ? unwrap(callee.expression) : callee;
}

export function isDirectEval(node: Invocation): boolean {
  if (node.type !== 'CallExpression' || node.optional) return false;
  let { callee } = node;
  while (callee.type === 'ParenthesizedExpression') callee = callee.expression;
  return callee.type === 'Identifier' && callee.name === 'eval';
}

export function fieldUse(node: oxc.MemberExpression): { reads: boolean; writes: boolean } {
  let self = wrapped(node);
  if (self.parent?.type === 'ChainExpression') self = wrapped(self.parent);
  const parent = self.parent!;
  const use = (reads: boolean, writes: boolean): ReturnType<typeof fieldUse> => ({ reads, writes });
  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return use(calleeOf(parent) !== self, false);
    case 'UnaryExpression':
      return use(parent.operator !== 'delete', false);
    case 'UpdateExpression':
      return use(true, true);
    case 'AssignmentExpression':
      return parent.left === self ? use(parent.operator !== '=', true) : use(true, false);
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return use(parent.left !== self, parent.left === self);
    case 'ArrayPattern':
    case 'RestElement':
      return use(false, true);
    case 'Property': {
      const isTarget = parent.parent!.type === 'ObjectPattern' && parent.value === self;
      return use(!isTarget, isTarget);
    }
    default:
      return use(true, false);
  }
}

/** The outermost expression that the node is the head of: `a.b.c()` for `a.b`. */
export function spineTop(node: Node): Node {
  let at = node;
  for (let { parent } = at; parent; { parent } = at) {
    const head =
      parent.type === 'MemberExpression'
        ? parent.object
        : parent.type === 'CallExpression' || parent.type === 'TaggedTemplateExpression'
          ? calleeOf(parent)
          : parent.type === 'TSNonNullExpression' && parent.expression;
    if (head !== at) break;
    at = parent;
  }
  return at;
}

export function isInNewCallee(node: Node): boolean {
  const top = spineTop(node);
  return top.parent?.type === 'NewExpression' && top.parent.callee === top;
}
