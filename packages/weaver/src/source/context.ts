// What the code around a node means for it.
import type * as oxc from 'oxc-parser';
import {
  directivesOf,
  type FunctionNode,
  isClass,
  isField,
  isFunction,
  type Node,
} from './nodes.ts';
import type { SourceModule } from './source-module.ts';

export function enclosingFunction(node: Node): FunctionNode | undefined {
  let at = node.parent;
  while (at && !isFunction(at)) at = at.parent;
  return at ?? undefined;
}

/** The function, field or static block that gives the node its `this`. */
export function thisOwner(node: Node): Node | undefined {
  for (let at: Node = node; at.parent; at = at.parent) {
    const { parent } = at;
    if (parent.type === 'FunctionDeclaration' || parent.type === 'FunctionExpression')
      return parent;
    if (parent.type === 'StaticBlock' || (isField(parent) && parent.value === at)) return parent;
  }
  return undefined;
}

/** The class of which the function is the constructor. */
export function constructedClass(fn: Node): oxc.Class | undefined {
  const { parent } = fn;
  const isConstructor = parent?.type === 'MethodDefinition' && parent.kind === 'constructor';
  return isConstructor ? (parent.parent!.parent as oxc.Class) : undefined;
}

/** The statement that is nothing but a constructor's `super(...)`. */
export function superStatement(constructor: oxc.Function): Node | undefined {
  return constructor.body?.body.find(
    (statement) =>
      statement.type === 'ExpressionStatement' &&
      statement.expression.type === 'CallExpression' &&
      statement.expression.callee.type === 'Super',
  );
}

/**
 * How code at the node can have `this`: `none` at the top of a module, and `late` where a
 * constructor may not have called `super` yet, so that reading it might throw.
 */
export function thisAccess(node: Node): 'none' | 'late' | 'ready' {
  const owner = thisOwner(node);
  if (!owner) return 'none';
  if (!constructedClass(owner)?.superClass) return 'ready';
  const call = superStatement(owner as oxc.Function);
  return call && node.start >= call.end ? 'ready' : 'late';
}

export function hasDirective(node: Node, directive: string): boolean {
  const body = isFunction(node) ? node.body : node;
  if (body?.type !== 'Program' && (body?.type !== 'BlockStatement' || body === node)) return false;
  return directivesOf(body.body).some((statement) => statement.directive === directive);
}

export function isStrict(module: SourceModule, node: Node): boolean {
  if (module.isEsModule) return true;
  for (let at: Node | null | undefined = node; at; at = at.parent) {
    if (isClass(at) || hasDirective(at, 'use strict')) return true;
  }
  return false;
}

export function isInsideWith(node: Node): boolean {
  for (let at: Node = node; at.parent; at = at.parent) {
    if (at.parent.type === 'WithStatement' && at.parent.body === at) return true;
  }
  return false;
}
