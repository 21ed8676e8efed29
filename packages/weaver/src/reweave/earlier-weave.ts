import type * as oxc from 'oxc-parser';
import { calleeOf } from '../source/expressions.ts';
import {
  boundIdentifiers,
  dottedPath,
  type FunctionNode,
  isFunction,
  type Node,
  staticKey,
  unwrap,
  wrapped,
} from '../source/nodes.ts';
import { isTypeScript } from '../source/parse.ts';
import type { SourceModule } from '../source/source-module.ts';

/** A weave that is still in a text, found by its code, which outlives compilers and minifiers. */
export interface EarlierWeave {
  /** The labels of its aspects. */
  labels: Set<string>;
  /** The call that links it to the runtime. */
  node: Node;
  /** Woven TypeScript is compiled afterwards as a matter of course, so it has no record. */
  wasTypeScript: boolean;
}

export function findEarlierWeave(module: SourceModule): EarlierWeave | undefined {
  if (!module.text.includes('$pw1')) return undefined;
  const links = module.outline.invocations.flatMap((node) => {
    if (node.type !== 'CallExpression' || node.arguments.length < 4) return [];
    const callee = unwrap(node.callee);
    const key = callee.type === 'MemberExpression' && staticKey(callee.property, callee.computed);
    const isLink = key === '$pw1' || key === '$pw2';
    // Compiled for an old target, format 1's `a?.$pw1?.(…)` becomes `f.call(a, …)`.
    const isLowered = key === 'call' && node.arguments.length === 5;
    const [file, , list] = isLowered ? node.arguments.slice(1) : node.arguments;
    if ((!isLink && !isLowered) || list?.type !== 'ArrayExpression') return [];
    const labels = list.elements.flatMap((pair) => {
      const label =
        pair?.type === 'ArrayExpression' && pair.elements[0] && staticKey(pair.elements[0], true);
      return label && label.includes('@') ? label : [];
    });
    return labels.length > 0 ? { node, labels, file: staticKey(file!, true) ?? '' } : [];
  });
  if (!links[0]) return undefined;
  return {
    labels: new Set(links.flatMap(({ labels }) => labels)),
    node: links[0].node,
    wasTypeScript: links.every(({ file }) => isTypeScript(file)),
  };
}

/** Generated names start with `$pw` in format 1, and with `pw$` in format 2. */
function hasPrefix(node: Node | null | undefined): boolean {
  return node?.type === 'Identifier' && /^(?:\$pw|pw\$)/.test(node.name);
}

/** Whether an expression is the head of generated code: `$pwC(…)`, `($pw0??=$pw(…)).run`. */
function startsGenerated(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'AssignmentExpression') return hasPrefix(node.left);
  if (node.type === 'CallExpression') return hasPrefix(node.callee);
  return hasPrefix(node);
}

function isGeneratedCall(node: Node | null | undefined): boolean {
  if (node?.type !== 'CallExpression' && node?.type !== 'TaggedTemplateExpression') return false;
  const callee = unwrap(calleeOf(node));
  if (callee.type !== 'MemberExpression') return startsGenerated(callee);
  const isRun = staticKey(callee.property, callee.computed) === 'run';
  return hasPrefix(callee.object) || (isRun && startsGenerated(callee.object));
}

/** A clause of the program's own is given a generated parameter too, but goes on to its block. */
function isRethrow({ body }: oxc.CatchClause): boolean {
  const [only] = body.body;
  if (only?.type === 'ReturnStatement') return true;
  const call = only?.type === 'ExpressionStatement' ? only.expression : undefined;
  return call?.type === 'CallExpression' && dottedPath(call.callee)?.[1] === 'fail';
}

/** The arrows that carry a `this`, or the arguments of a call in a namespace. */
function takesGeneratedName(fn: FunctionNode): boolean {
  return fn.body?.type !== 'BlockStatement' && hasPrefix(fn.params.flatMap(boundIdentifiers)[0]);
}

/** Whether an earlier weave wrote the node. Advice on it would run for no reason of the user's. */
export function isGenerated(node: Node): boolean {
  for (let at: Node | null | undefined = node; at; at = at.parent) {
    if (at.type === 'FunctionDeclaration' && hasPrefix(at.id)) return true;
  }
  if (node.type === 'CatchClause') return hasPrefix(node.param) && isRethrow(node);
  if (isFunction(node)) {
    if (takesGeneratedName(node)) return true;
    // An inner function is an argument, bare or as `{ name: function () {…} }.name`.
    const { parent } = wrapped(node);
    const holder = parent?.type === 'Property' ? parent.parent!.parent! : undefined;
    return isGeneratedCall(holder?.type === 'MemberExpression' ? holder.parent : node.parent);
  }
  if (node.type !== 'MemberExpression') return isGeneratedCall(node);
  const { object, parent } = node;
  return (
    hasPrefix(object) ||
    (object.type === 'ObjectExpression' && isGeneratedCall(parent)) ||
    (isFunction(parent) && isGeneratedCall(parent.parent)) ||
    (startsGenerated(object) && staticKey(node.property, node.computed) === 'v')
  );
}

/** Whether the earlier weave rewrote calls or field accesses, which hides them from a later one. */
export function hidesAccesses(module: SourceModule): boolean {
  return /function (?:\$pw|pw\$)\$*[CNGS]\(/.test(module.text);
}
