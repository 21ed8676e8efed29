// What functions and types are called, and whose they are, from the place where each stands.
import type * as oxc from 'oxc-parser';
import { memoize } from '../memoize.ts';
import { enclosingFunction, thisOwner } from '../source/context.ts';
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
import { anonymousName, type Category, namesIn, type TypeInfo } from './type-info.ts';

/** The name that a value is given by what holds it. */
export interface Place {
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

export const placeOf: (node: Node, module: SourceModule) => Place | undefined = memoize(
  (node: Node, module: SourceModule): Place | undefined => {
    const value = withFreeze(wrapped(node));
    const holder = value.parent!;
    if (holder.type === 'ExportDefaultDeclaration' || holder.type === 'TSExportAssignment') {
      return ownName(node, true) ?? { name: 'default', nameNode: node, isExport: true };
    }
    if (holder.type === 'AssignmentExpression' && holder.right === value) {
      const place = assignedPlace(module, holder);
      // `module.exports = function parse() {}` is better known as `parse`.
      return (place?.name === 'default' && ownName(node, true)) || place || ownName(node, false);
    }
    if (holder.type === 'VariableDeclarator' || holder.type === 'AssignmentPattern') {
      const target = holder.type === 'VariableDeclarator' ? holder.id : holder.left;
      if (target.type === 'Identifier') {
        return { name: target.name, nameNode: target, isVariable: true };
      }
    }
    if ('computed' in holder && 'value' in holder && holder.value === value) {
      return { name: keyName(module, holder.key, holder.computed), ...memberPlace(module, holder) };
    }
    return ownName(node, false);
  },
);

function withFreeze(value: Node): Node {
  const { parent } = value;
  return isObjectCall(parent, 'freeze') ? wrapped(parent) : value;
}

function ownName(node: Node, isExport: boolean): Place | undefined {
  const id = 'id' in node ? node.id : undefined;
  if (!id) return undefined;
  const name = dottedPath(id)?.join('.') ?? staticKey(id, false)!;
  return { name, nameNode: id, isExport, isVariable: !node.type.endsWith('Expression') };
}

function memberPlace(module: SourceModule, member: Node & { key: Node }): Omit<Place, 'name'> {
  const nameNode = member.key;
  const container = member.parent!;
  if (container.type === 'ClassBody') {
    return { nameNode, owner: container.parent!, isStatic: 'static' in member && member.static };
  }
  const filled = filledBy(wrapped(container));
  if (filled && exportPath(filled)?.length === 0) return { nameNode, isExport: true };
  const prototypeOwner = filled && ownerOfPrototype(filled);
  if (prototypeOwner) return { nameNode, owner: prototypeOwner };
  return { nameNode, owner: placeOf(container, module) && container };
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
function declaredValue(expression: Node): Node | undefined {
  const node = unwrap(expression);
  let value = node.type === 'Identifier' ? findDeclaration(node, node.name, 'value') : undefined;
  if (value?.type === 'Identifier' && value.parent?.type === 'VariableDeclarator') {
    value = value.parent.init ? unwrap(value.parent.init) : undefined;
  }
  return isClass(value) || isFunction(value) || value?.type === 'ObjectExpression'
    ? value
    : undefined;
}

function assignedPlace(
  module: SourceModule,
  assignment: oxc.AssignmentExpression,
): Place | undefined {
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
export function ownerOfThis(module: SourceModule, node: Node): Pick<Place, 'owner' | 'isStatic'> {
  const scope = thisOwner(node);
  if (!scope) return {};
  if (scope.type === 'StaticBlock') return { owner: scope.parent!.parent!, isStatic: true };
  if (isField(scope)) return { owner: scope.parent!.parent!, isStatic: scope.static };
  const place = placeOf(scope, module);
  if (place?.owner) return { owner: place.owner, isStatic: place.isStatic };
  return place && /^\p{Lu}/u.test(place.name) ? { owner: scope } : {};
}

const categories: Partial<Record<Node['type'], Category>> = {
  TSInterfaceDeclaration: 'interface',
  TSEnumDeclaration: 'enum',
  TSModuleDeclaration: 'module',
  ObjectExpression: 'object',
  TSTypeAliasDeclaration: 'object',
};

/** The type that a node declares; a `Program` declares its module. */
export const typeOfDeclaration: (node: Node, module: SourceModule) => TypeInfo = memoize(
  (node: Node, module: SourceModule): TypeInfo => {
    const declaration = { module, node };
    if (node.type === 'Program') {
      return { category: 'module', declaration, ...namesIn(module.identity, '') };
    }
    const place = placeOf(node, module);
    const name = dottedPath(node)?.at(-1) ?? place?.name ?? anonymousName;
    const outer = enclosingType(module, node);
    return {
      category: categories[node.type] ?? 'class',
      isInner: outer.category !== 'module' || enclosingFunction(node) !== undefined,
      declaration,
      ...namesIn(module.identity, outer.localName ? `${outer.localName}.${name}` : name),
    };
  },
);

/** Whether the node is a class, an interface, an enum, a namespace or a named object literal. */
export function declaresType(module: SourceModule, node: Node): boolean {
  if (node.type !== 'ObjectExpression') return isClass(node) || node.type in categories;
  const filled = filledBy(wrapped(node));
  const isPlain = !filled || (exportPath(filled)?.length !== 0 && !ownerOfPrototype(filled));
  const holder = withFreeze(wrapped(node)).parent!;
  // In `f({ options: {} })`, neither literal has a name that code could reach it by.
  const isReachable = holder.type !== 'Property' || declaresType(module, holder.parent!);
  return isPlain && isReachable && placeOf(node, module) !== undefined;
}

/** The nearest type whose text holds the node; in the end, its module. */
export function enclosingType(module: SourceModule, node: Node): TypeInfo {
  let at = node.parent!;
  while (at.parent && !declaresType(module, at)) at = at.parent;
  return typeOfDeclaration(at, module);
}

/** The type of which a function is a member. A local function is its module's or namespace's. */
export function declaringTypeOf(module: SourceModule, node: Node): TypeInfo {
  const place = placeOf(node, module);
  if (!place) return enclosingType(module, node);
  const { owner } = place;
  if (owner && (owner.type !== 'ObjectExpression' || declaresType(module, owner))) {
    return typeOfDeclaration(owner, module);
  }
  let at = node.parent!;
  while (at.parent && at.type !== 'TSModuleDeclaration') at = at.parent;
  return typeOfDeclaration(at, module);
}

/**
 * The types that the code at a node is within, innermost first. The module counts only for code
 * outside every other type, so that `within(!Cart)` leaves out the methods of `Cart`.
 */
export function typesAround(module: SourceModule, node: Node): TypeInfo[] {
  const types = new Set<TypeInfo>();
  let isInModule = true;
  for (let at: Node = node; at.parent; at = at.parent) {
    const isType = declaresType(module, at);
    if (!isType && !isFunction(at)) continue;
    const type = isType ? typeOfDeclaration(at, module) : declaringTypeOf(module, at);
    isInModule = type.localName === '';
    if (!isInModule) types.add(type);
  }
  return isInModule ? [...types, typeOfDeclaration(module.program, module)] : [...types];
}

/** Every type that a module declares, itself aside. */
export const typesIn: (module: SourceModule) => TypeInfo[] = memoize((module: SourceModule) => {
  const { classes, otherTypes, functions } = module.outline;
  const owners = functions.flatMap((fn) => placeOf(fn, module)?.owner ?? []).filter(isFunction);
  const nodes = [...classes, ...otherTypes.filter((node) => declaresType(module, node)), ...owners];
  return [...new Set(nodes)]
    .toSorted((a, b) => a.start - b.start)
    .map((node) => typeOfDeclaration(node, module));
});
