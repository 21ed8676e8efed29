// Node finds the names that a CommonJS module exports by looking for certain runs of tokens in its
// text (cjs-module-lexer has the grammar), so nothing may be woven into those. The forms here are a
// little wider than the grammar, which differs between versions of Node.
import type * as oxc from 'oxc-parser';
import { memoize } from '../memoize.ts';
import { calleeName, definesExports, exportPath, opensWithRequire } from '../source/exports.ts';
import {
  containsNode,
  dottedPath,
  isFunction,
  isIdentifier,
  isObjectCall,
  type Node,
  staticKey,
} from '../source/nodes.ts';

/** Whether `outer`, which is the node or lies around it, makes it part of the exports' wiring. */
export function isExportWiring(node: Node, outer: Node): boolean {
  if (outer.type !== 'CallExpression') return false;
  if (definesExports(outer)) return !isOwnCode(node, outer);
  if (copiedModule(outer) !== undefined) return true;
  return calleeName(outer) === '_interopRequireWildcard' && isReexported(outer);
}

/** As in `module.exports = require('a').b`, which Node takes for a re-export of `a`. */
export function opensWithReexport(node: Node): boolean {
  return isReexported(node) && opensWithRequire(node);
}

/** An export's `value` is the program's own code, and so is a getter that does some work. */
function isOwnCode(node: Node, call: oxc.CallExpression): boolean {
  for (let at = node; at !== call; at = at.parent!) {
    if (isFunction(at) && !onlyForwards(at)) return true;
    if (at.type !== 'Property' || at.parent !== call.arguments[2]) continue;
    if (staticKey(at.key, at.computed) !== 'get') return true;
  }
  return false;
}

/** Node takes any word for a name here, `this` and `true` as well. */
function onlyForwards({ params, body }: oxc.Function | oxc.ArrowFunctionExpression): boolean {
  const [only, ...rest] = body?.type === 'BlockStatement' ? body.body : [];
  const value = only?.type === 'ReturnStatement' && rest.length === 0 ? only.argument : body;
  if (params.length > 0 || !value) return false;
  const head = value.type === 'MemberExpression' ? value.object : value;
  const isWord =
    head.type === 'ThisExpression' || (head.type === 'Literal' && /^[a-z]+$/.test(head.raw!));
  return isWord || dottedPath(value) !== undefined;
}

/**
 * The `other` of the `export *` that Babel and Rollup write:
 *
 *   Object.keys(other).forEach(function (key) { if (key !== 'default') exports[key] = other[key]; })
 */
function copiedModule(call: Node): string | undefined {
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  const { object: keys, property } = call.callee;
  if (!isIdentifier(property, 'forEach') || !isObjectCall(keys, 'keys')) return undefined;
  const [[other], [copy]] = [keys.arguments, call.arguments];
  if (other?.type !== 'Identifier' || !isFunction(copy) || copy.body?.type !== 'BlockStatement')
    return undefined;
  const statements = copy.body.body;
  const last = statements.at(-1);
  const isGuard = (statement: Node): boolean =>
    statement.type === 'IfStatement' && statement.consequent.type === 'ReturnStatement';
  const isCopying =
    statements[0]?.type === 'IfStatement' &&
    containsNode(
      statements[0].test,
      (node) => node.type === 'Literal' && node.value === 'default',
    ) &&
    statements.slice(0, -1).every(isGuard) &&
    addsExport(last?.type === 'IfStatement' ? last.consequent : last);
  return isCopying ? other.name : undefined;
}

function addsExport(statement: Node | undefined): boolean {
  if (statement?.type !== 'ExpressionStatement') return false;
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression') return definesExports(expression);
  return expression.left.type === 'MemberExpression' && isExportsObject(expression.left.object);
}

const isExportsObject = (node: Node): boolean => exportPath(node)?.length === 0;

const copiedModules = memoize((program: Node) => {
  const names = new Set<string | undefined>();
  containsNode(program, (node) => {
    names.add(copiedModule(node));
    return isFunction(node) ? 'skip' : false;
  });
  return names;
});

/** Whether the node's text starts where Node looks for the `require` of a re-export. */
function isReexported(node: Node): boolean {
  let value = node;
  while (value.parent?.start === node.start && value.parent.parent) value = value.parent;
  const user = value.parent!;
  if (user.type === 'VariableDeclarator') {
    const program = user.parent!.parent!;
    if (program.type !== 'Program' || user.id.type !== 'Identifier') return false;
    return copiedModules(program).has(user.id.name);
  }
  const assignment = user.type === 'SpreadElement' ? user.parent!.parent! : user;
  return assignment.type === 'AssignmentExpression' && isExportsObject(assignment.left);
}
