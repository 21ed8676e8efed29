// Where TypeScript's control flow may give a reference a narrower type than its declaration does.
import type * as oxc from 'oxc-parser';
import { memoize } from '../memoize.ts';
import { enclosingFunction } from '../source/context.ts';
import { namedCallee } from '../source/expressions.ts';
import { containsNode, type Node, staticKey, unwrap, wrapped } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';

/** A call that a reference takes part in. It may be of a type guard, or of an assertion. */
export interface Test {
  call: oxc.CallExpression;
  /** Only an assertion narrows as a statement. */
  use: 'condition' | 'statement';
  role: 'receiver' | 'argument';
}

type MayNarrow = (test: Test) => boolean;

/** With no `test`, an `instanceof` or the like. */
interface Mention {
  node: Node;
  test?: Test;
}

/** Whether a test that comes before a reference may have narrowed it to a subtype. */
export function mayBeNarrowed(
  module: SourceModule,
  reference: Node,
  mayNarrow: MayNarrow,
): boolean {
  const path = pathOf(reference);
  const tests = path === undefined ? undefined : testsIn(module).get(path);
  if (!tests) return false;
  // A narrowing holds in the function that makes it, and in the functions inside that.
  for (let scope = enclosingFunction(reference); ; scope = enclosingFunction(scope)) {
    const isNarrowed = tests
      .get(scope)
      ?.some(({ node, test }) => node.end <= reference.start && (!test || mayNarrow(test)));
    if (isNarrowed || !scope) return isNarrowed === true;
  }
}

function pathOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'ChainExpression') return pathOf(node.expression);
  if (node.type === 'AssignmentExpression') return pathOf(node.left);
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return undefined;
  const [object, key] = [pathOf(node.object), staticKey(node.property, node.computed)];
  return object === undefined || key === undefined ? undefined : `${object}.${key}`;
}

/** By the reference that they test, and then by the function that they are in. */
const testsIn = memoize((module: SourceModule): Map<string, Map<Node | undefined, Mention[]>> => {
  const tests = new Map<string, Map<Node | undefined, Mention[]>>();
  const add = (subject: Node, mention: Mention): void => {
    const path = pathOf(subject);
    if (path === undefined) return;
    if (!tests.has(path)) tests.set(path, new Map());
    const [byScope, scope] = [tests.get(path)!, enclosingFunction(mention.node)];
    if (!byScope.get(scope)?.push(mention)) byScope.set(scope, [mention]);
  };
  containsNode(module.program, (node) => {
    if (node.type === 'BinaryExpression' && node.parent) {
      if (node.operator === 'instanceof') add(node.left, { node });
      else if (node.left.type === 'PrivateIdentifier') add(node.right, { node });
    }
    return false;
  });
  for (const call of module.outline.invocations) {
    const use = call.type === 'CallExpression' && useOf(call);
    if (!use) continue;
    const as = (role: Test['role']): Mention => ({ node: call, test: { call, use, role } });
    const callee = namedCallee(call);
    if (callee.type === 'MemberExpression') add(callee.object, as('receiver'));
    for (const argument of call.arguments) add(argument, as('argument'));
  }
  return tests;
});

function useOf(call: Node): Test['use'] | undefined {
  let value = wrapped(call);
  if (value.parent?.type === 'ChainExpression') value = wrapped(value.parent);
  const user = value.parent!;
  switch (user.type) {
    case 'ExpressionStatement':
    case 'SequenceExpression':
      return 'statement';
    case 'UnaryExpression':
    case 'LogicalExpression':
    case 'BinaryExpression':
    // `const isDb = check(x)` narrows wherever `isDb` is tested.
    case 'VariableDeclarator':
      return 'condition';
    case 'CallExpression':
      return user.parent?.type === 'ExpressionStatement' ? 'condition' : undefined;
    default:
      return 'test' in user && user.test === value ? 'condition' : undefined;
  }
}
