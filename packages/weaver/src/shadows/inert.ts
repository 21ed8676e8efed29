import { isFunction, isIdentifier, type Node, staticKey, wrapped } from '../source/nodes.ts';
import { isExportWiring } from './export-wiring.ts';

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
    if (isExportWiring(node, at)) return true;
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
