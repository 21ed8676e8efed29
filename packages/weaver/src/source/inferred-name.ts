import { isField, type Node, staticKey, wrapped } from './nodes.ts';

/**
 * The `name` that the language gives an unnamed function or class for where it stands. It is
 * `undefined` where a computed key decides.
 */
export function inferredName(value: Node): string | undefined {
  const node = wrapped(value);
  const parent = node.parent!;
  if (parent.type === 'Property' || isField(parent)) {
    if (parent.value !== node) return '';
    const key = staticKey(parent.key, parent.computed);
    return key === '__proto__' && parent.type === 'Property' && !parent.computed ? '' : key;
  }
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' ? parent.id.name : '';
    case 'AssignmentExpression':
    case 'AssignmentPattern': {
      const names = !('operator' in parent) || /^(?:\|\||&&|\?\?)?=$/.test(parent.operator);
      return names && parent.left.type === 'Identifier' ? parent.left.name : '';
    }
    case 'ExportDefaultDeclaration':
      return 'default';
    default:
      return '';
  }
}
