// What functions, classes and objects are called, and whose they are, from where each stands.
import type * as oxc from 'oxc-parser';
import { memoize } from '../memoize.ts';
import { thisOwner } from '../source/context.ts';
import { exportPath } from '../source/exports.ts';
import {
  dottedPath,
  isClass,
  isField,
  isFunction,
  isObjectCall,
  type Node,
  staticKey,
  unwrap,
  wrapped,
} from '../source/nodes.ts';
import { findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';

/** The name that a value is given by what holds it. */
export interface Naming {
  name: string;
  nameNode: Node;
  /** The class, object literal or constructor function whose member the value is. */
  owner?: Node;
  isStatic?: boolean;
  /** Given straight to an export, and not by way of a variable. */
  isExport?: boolean;
  /** The value is a variable's, which `export { name }` may export. */
  isVariable?: boolean;
}

export function keyName(module: SourceModule, key: Node, computed: boolean): string {
  return staticKey(key, computed) ?? `[${dottedPath(key)?.join('.') ?? module.textOf(key)}]`;
}

export const namingOf: (node: Node, module: SourceModule) => Naming | undefined = memoize(
  (node: Node, module: SourceModule): Naming | undefined => {
    const value = withFreeze(wrapped(node));
    const holder = value.parent!;
    if (holder.type === 'ExportDefaultDeclaration' || holder.type === 'TSExportAssignment') {
      return ownName(node, true) ?? { name: 'default', nameNode: node, isExport: true };
    }
    if (holder.type === 'AssignmentExpression' && holder.right === value) {
      const naming = assignedNaming(module, holder);
      // `module.exports = function parse() {}` is better known as `parse`.
      return (naming?.name === 'default' && ownName(node, true)) || naming || ownName(node, false);
    }
    if (holder.type === 'VariableDeclarator' || holder.type === 'AssignmentPattern') {
      const target = holder.type === 'VariableDeclarator' ? holder.id : holder.left;
      if (target.type === 'Identifier') {
        return { name: target.name, nameNode: target, isVariable: true };
      }
    }
    if ('computed' in holder && 'value' in holder && holder.value === value) {
      return {
        name: keyName(module, holder.key, holder.computed),
        ...memberNaming(module, holder),
      };
    }
    return ownName(node, false);
  },
);

/** The value with the `Object.freeze(…)` around it, if there is one. */
export function withFreeze(value: Node): Node {
  const { parent } = value;
  return isObjectCall(parent, 'freeze') ? wrapped(parent) : value;
}

function ownName(node: Node, isExport: boolean): Naming | undefined {
  const id = 'id' in node ? node.id : undefined;
  if (!id) return undefined;
  const name = dottedPath(id)?.join('.') ?? staticKey(id, false)!;
  return { name, nameNode: id, isExport, isVariable: !node.type.endsWith('Expression') };
}

function memberNaming(module: SourceModule, member: Node & { key: Node }): Omit<Naming, 'name'> {
  const nameNode = member.key;
  const container = member.parent!;
  if (container.type === 'ClassBody') {
    return { nameNode, owner: container.parent!, isStatic: 'static' in member && member.static };
  }
  const filled = filledBy(wrapped(container));
  if (filled && exportPath(filled)?.length === 0) return { nameNode, isExport: true };
  const prototypeOwner = filled && ownerOfPrototype(filled);
  if (prototypeOwner) return { nameNode, owner: prototypeOwner };
  return { nameNode, owner: namingOf(container, module) && container };
}

/** Whether an object literal only lists members for a prototype or for a module's exports. */
export function lendsMembers(literal: Node): boolean {
  const filled = filledBy(wrapped(literal));
  return !!filled && (exportPath(filled)?.length === 0 || !!ownerOfPrototype(filled));
}

/** The `target` of `target = literal` or `Object.assign(target, literal)`. */
function filledBy(literal: Node): Node | undefined {
  const { parent } = literal;
  if (parent?.type === 'AssignmentExpression') return parent.left;
  return isObjectCall(parent, 'assign') && parent.arguments[0] !== literal
    ? parent.arguments[0]
    : undefined;
}

/** For `A.prototype`, the declaration of `A`, or the mention itself if it is not in this file. */
function ownerOfPrototype(expression: Node): Node | undefined {
  const node = unwrap(expression);
  if (node.type !== 'MemberExpression' || dottedPath(node)?.at(-1) !== 'prototype')
    return undefined;
  return declaredValue(node.object) ?? unwrap(node.object);
}

/** The class, function or object literal that an identifier is declared as. */
export function declaredValue(expression: Node): Node | undefined {
  const node = unwrap(expression);
  let value = node.type === 'Identifier' ? findDeclaration(node, node.name, 'value') : undefined;
  if (value?.type === 'Identifier' && value.parent?.type === 'VariableDeclarator') {
    value = value.parent.init ? unwrap(value.parent.init) : undefined;
  }
  return isClass(value) || isFunction(value) || value?.type === 'ObjectExpression'
    ? value
    : undefined;
}

function assignedNaming(
  module: SourceModule,
  assignment: oxc.AssignmentExpression,
): Naming | undefined {
  const target = unwrap(assignment.left);
  if (target.type === 'Identifier')
    return { name: target.name, nameNode: target, isVariable: true };
  if (target.type !== 'MemberExpression') return undefined;
  const nameNode = target.property;
  const name = keyName(module, nameNode, target.computed);
  const exported = exportPath(target);
  if (exported && exported.length <= 1) {
    return { name: exported[0] ?? 'default', nameNode, isExport: true };
  }
  if (unwrap(target.object).type === 'ThisExpression') {
    return { name, nameNode, ...ownerOfThis(module, target) };
  }
  const prototypeOwner = ownerOfPrototype(target.object);
  if (prototypeOwner) return { name, nameNode, owner: prototypeOwner };
  const owner = declaredValue(target.object);
  return { name, nameNode, owner, isStatic: owner && owner.type !== 'ObjectExpression' };
}

/** The class, object literal or constructor function that `this` belongs to at a node. */
export function ownerOfThis(module: SourceModule, node: Node): Pick<Naming, 'owner' | 'isStatic'> {
  const scope = thisOwner(node);
  if (!scope) return {};
  if (scope.type === 'StaticBlock') return { owner: scope.parent!.parent!, isStatic: true };
  if (isField(scope)) return { owner: scope.parent!.parent!, isStatic: scope.static };
  const naming = namingOf(scope, module);
  if (naming?.owner) return { owner: naming.owner, isStatic: naming.isStatic };
  return naming && /^\p{Lu}/u.test(naming.name) ? { owner: scope } : {};
}
