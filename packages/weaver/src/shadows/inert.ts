import { definesExports } from '../source/exports.ts';
import {
  containsNode,
  dottedPath,
  isFunction,
  isIdentifier,
  isObjectCall,
  type Node,
  staticKey,
  wrapped,
} from '../source/nodes.ts';

const withoutCode =
  /^TS(?:InterfaceDeclaration|TypeAliasDeclaration|ClassImplements|EnumDeclaration)$/;

/**
 * Whether the node is not part of the running program's own work: a type, a constant that the
 * compiler folds, a function that is only turned into text, or the export wiring by which Node
 * finds the names in a CommonJS module.
 */
export function isInert(node: Node): boolean {
  for (let at: Node = node; at.parent; at = at.parent) {
    if (withoutCode.test(at.type) || ('declare' in at && at.declare)) return true;
    if (isFunction(at) && isOnlyText(at)) return true;
    if (definesExports(at) && (at === node || isExportGetter(node, at))) return true;
    if (at.parent.type === 'Program' && isExportLoop(at)) return true;
  }
  return false;
}

/** As in `` `(${() => {…}})()` ``, which makes the source of a worker. Nothing here calls it. */
function isOnlyText(fn: Node): boolean {
  const value = wrapped(fn);
  const user = value.parent!;
  switch (user.type) {
    case 'TemplateLiteral':
      return user.parent?.type !== 'TaggedTemplateExpression';
    case 'BinaryExpression':
      return user.operator === '+';
    case 'CallExpression':
      return user.callee !== value && isIdentifier(user.callee, 'String');
    case 'MemberExpression':
      return user.property === value || staticKey(user.property, user.computed) === 'toString';
    default:
      return 'computed' in user && 'key' in user && user.key === value;
  }
}

/** The `get() { return a.b; }` of an export. A getter that does more is the program's own code. */
function isExportGetter(node: Node, call: Node): boolean {
  let fn: Node = node;
  while (fn !== call && !isFunction(fn)) fn = fn.parent!;
  if (!isFunction(fn)) return true;
  const [only, ...rest] = fn.body?.type === 'BlockStatement' ? fn.body.body : [];
  const value = only?.type === 'ReturnStatement' && rest.length === 0 ? only.argument : fn.body;
  return fn.params.length === 0 && !!value && dottedPath(value) !== undefined;
}

/** Babel's `export *`: `Object.keys(other).forEach(function (key) { … exports … })`. */
function isExportLoop(statement: Node): boolean {
  const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const callee = call?.type === 'CallExpression' ? call.callee : undefined;
  const keys = callee?.type === 'MemberExpression' ? callee.object : undefined;
  if (!isObjectCall(keys, 'keys')) return false;
  return containsNode(
    statement,
    (inner) => inner.type === 'Literal' && inner.value === '__esModule',
  );
}
