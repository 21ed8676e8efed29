// What looks like plain JavaScript, but is syntax to a framework's compiler that runs after the weave.
import { enclosingFunction, thisOwner } from '../source/context.ts';
import {
  containsNode,
  directivesOf,
  isField,
  isFunction,
  type Node,
  unwrap,
} from '../source/nodes.ts';
import { findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';

const svelteFile = /\.svelte(?:\.[\w-]+)*$/;
const vueFile = /\.vue(?:\.[jt]sx?)?$/;
const rune = /^\$(?:state|derived|effect|props|bindable|inspect|host)$/;
const vueMacro = /^(?:define(?:Props|Emits|Expose|Options|Slots|Model)|withDefaults)$/;

export function hasMacros({ path }: SourceModule): boolean {
  return svelteFile.test(path) || vueFile.test(path);
}

/** Whether the node is a Svelte rune or a Vue macro, or a call or a member of one. */
export function isMacro(module: SourceModule, expression: Node | null | undefined): boolean {
  const node = expression && unwrap(expression);
  if (node?.type === 'CallExpression') return isMacro(module, node.callee);
  if (node?.type === 'MemberExpression') return isMacro(module, node.object);
  if (node?.type !== 'Identifier') return false;
  const names = svelteFile.test(module.path) ? rune : vueMacro;
  return names.test(node.name) && !findDeclaration(node, node.name, 'value');
}

/** Whether the node is a field that starts with a rune, or is `this.x` in `this.x = $state(0)`. */
export function declaresState(module: SourceModule, node: Node): boolean {
  if (isField(node)) return isMacro(module, node.value);
  const { parent } = node;
  return (
    parent?.type === 'AssignmentExpression' && parent.left === node && isMacro(module, parent.right)
  );
}

/** Svelte wants such a statement directly in the constructor. */
export function assignsState(module: SourceModule, fn: Node): boolean {
  return containsNode(
    fn,
    (node) =>
      node.type === 'MemberExpression' &&
      enclosingFunction(node) === fn &&
      declaresState(module, node),
  );
}

const serverDirective = /^use (?:server$|cache\b)/;

function isServerCode(node: Node): boolean {
  const body = isFunction(node) ? node.body : node;
  if (body?.type !== 'Program' && (body?.type !== 'BlockStatement' || body === node)) return false;
  return directivesOf(body.body).some(({ directive }) => serverDirective.test(directive));
}

/** Whether the node is in a function in which Next.js allows neither `this` nor `arguments`. */
export function isInServerFunction(module: SourceModule, node: Node): boolean {
  const owner =
    isFunction(node) && node.type !== 'ArrowFunctionExpression' ? node : thisOwner(node);
  let outermost: Node | undefined;
  for (let at: Node = node; at.parent; at = at.parent) {
    if (isServerCode(at)) return true;
    if (isFunction(at)) outermost = at;
    if (at === owner) break;
  }
  if (!outermost || enclosingFunction(outermost) || !isServerCode(module.program)) return false;
  // In such a file, any function at the top level may be exported.
  return (
    !owner || (isFunction(owner) && !/^(?:MethodDefinition|Property)$/.test(owner.parent!.type))
  );
}

/**
 * For React Compiler, the bundler plug-in moves a function's body into an arrow with this mark. It
 * then moves the woven function out of the scope of its name.
 */
export const bodyMark = '/*penweave-body*/';
