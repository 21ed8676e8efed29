// How a constructor function gets a parent, in code that is older than `extends`.
import { memoize } from '../memoize.ts';
import { type Invocation, namedCallee } from '../source/expressions.ts';
import { isObjectCall, type Node, staticKey, unwrap } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { declaredValue } from './naming.ts';

/** For each constructor function of a module, the expression that names its parent. */
export const prototypeParents: (module: SourceModule) => Map<Node, Node> = memoize(
  (module: SourceModule) => {
    const parents = new Map<Node, Node>();
    const link = (child: Node | undefined, parent: Node | undefined): void => {
      const declaration = child && declaredValue(child);
      if (declaration && parent) parents.set(declaration, parent);
    };
    for (const call of module.outline.invocations) {
      if (call.type === 'TaggedTemplateExpression') continue;
      const [first, second] = call.arguments;
      const assigned = call.parent?.type === 'AssignmentExpression' ? call.parent.left : undefined;
      if (call.type === 'NewExpression') link(ownerOf(assigned), call.callee);
      else if (isInherits(call)) link(first, second);
      else if (isObjectCall(call, 'create')) link(ownerOf(assigned), ownerOf(first));
      else if (isObjectCall(call, 'setPrototypeOf')) link(ownerOf(first), ownerOf(second));
    }
    return parents;
  },
);

/** Node's `util.inherits`, or a copy of it. */
function isInherits(call: Invocation): boolean {
  const callee = namedCallee(call);
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  return /^_?inherits$/.test(staticKey(name, false) ?? '');
}

/** The `A` of `A.prototype`. */
function ownerOf(expression: Node | undefined): Node | undefined {
  const node = expression && unwrap(expression);
  if (node?.type !== 'MemberExpression') return undefined;
  return staticKey(node.property, node.computed) === 'prototype' ? node.object : undefined;
}
