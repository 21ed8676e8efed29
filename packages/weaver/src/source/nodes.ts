import type * as oxc from 'oxc-parser';
import { visitorKeys } from 'oxc-parser';

export type Node = oxc.Node;
export type FunctionNode = oxc.Function | oxc.ArrowFunctionExpression;

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  const type = node?.type;
  return (
    type === 'FunctionDeclaration' ||
    type === 'FunctionExpression' ||
    type === 'ArrowFunctionExpression'
  );
}

export function isClass(node: Node | null | undefined): node is oxc.Class {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function isField(
  node: Node | null | undefined,
): node is oxc.PropertyDefinition | oxc.AccessorProperty {
  return node?.type === 'PropertyDefinition' || node?.type === 'AccessorProperty';
}

export function isIdentifier(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

const wrappers = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

/** The expression inside any parentheses and type assertions. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (wrappers.has(inner.type)) inner = (inner as oxc.ParenthesizedExpression).expression;
  return inner;
}

/** The expression with all the parentheses and type assertions around it. */
export function wrapped(node: Node): Node {
  let outer = node;
  while (outer.parent && wrappers.has(outer.parent.type)) outer = outer.parent;
  return outer;
}

/** The name of a property or member, where it is written out. */
export function staticKey(key: Node, computed: boolean): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier' && !computed) return key.name;
  const literal = unwrap(key);
  if (literal.type === 'Literal' && typeof literal.value !== 'object') return String(literal.value);
  if (literal.type === 'TemplateLiteral' && literal.expressions.length === 0) {
    return literal.quasis[0]?.value.cooked ?? undefined;
  }
  return undefined;
}

/** `a.b.c` as its names, or `undefined` for any other expression or type name. */
export function dottedPath(expression: Node): string[] | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'TSQualifiedName') return dottedPath(node.left)?.concat(node.right.name);
  if (node.type !== 'MemberExpression') return undefined;
  const key = staticKey(node.property, node.computed);
  return key === undefined ? undefined : dottedPath(node.object)?.concat(key);
}

/** Whether the node is a call such as `Object.freeze(…)`. */
export function isObjectCall(
  node: Node | null | undefined,
  method: string,
): node is oxc.CallExpression & { callee: Node } {
  const callee = node?.type === 'CallExpression' ? unwrap(node.callee) : undefined;
  return (
    callee?.type === 'MemberExpression' &&
    isIdentifier(unwrap(callee.object), 'Object') &&
    staticKey(callee.property, callee.computed) === method
  );
}

function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (!Array.isArray(child)) {
      if (child) visit(child);
      continue;
    }
    for (const element of child) if (element) visit(element);
  }
}

/** Whether `test` holds for the node or any below it. It gives `skip` to leave out a subtree. */
export function containsNode(node: Node, test: (node: Node) => boolean | 'skip'): boolean {
  const verdict = test(node);
  if (verdict !== false) return verdict === true;
  let found = false;
  forEachChild(node, (child) => (found ||= containsNode(child, test)));
  return found;
}

export function depthOf(node: Node): number {
  let depth = 0;
  for (let at = node.parent; at; at = at.parent) depth++;
  return depth;
}

/** The identifiers that a parameter or a variable's pattern binds. */
export function boundIdentifiers(pattern: Node | null): oxc.BindingIdentifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern as oxc.BindingIdentifier];
    case 'TSParameterProperty':
      return boundIdentifiers(pattern.parameter);
    case 'AssignmentPattern':
      return boundIdentifiers(pattern.left);
    case 'RestElement':
      return boundIdentifiers(pattern.argument);
    case 'Property':
      return boundIdentifiers(pattern.value);
    case 'ArrayPattern':
      return (pattern.elements as (Node | null)[]).flatMap(boundIdentifiers);
    case 'ObjectPattern':
      return (pattern.properties as Node[]).flatMap(boundIdentifiers);
    default:
      return [];
  }
}

/** A function's parameters, less TypeScript's `this`. */
export function parametersOf(fn: { params: oxc.ParamPattern[] }): oxc.ParamPattern[] {
  return isIdentifier(fn.params[0], 'this') ? fn.params.slice(1) : fn.params;
}

/** The `'use strict'` and the like that open a body. */
export function directivesOf(statements: readonly Node[]): oxc.Directive[] {
  const count = statements.findIndex(
    (statement) => statement.type !== 'ExpressionStatement' || statement.directive == null,
  );
  return (count < 0 ? statements : statements.slice(0, count)) as oxc.Directive[];
}

export function constructorOf(node: oxc.Class): oxc.MethodDefinition | undefined {
  return node.body.body.find(
    (element): element is oxc.MethodDefinition =>
      element.type === 'MethodDefinition' && element.kind === 'constructor' && !!element.value.body,
  );
}
