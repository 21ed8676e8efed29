import type * as oxc from 'oxc-parser';
import { memoize } from '../memoize.ts';
import { enclosingFunction } from '../source/context.ts';
import {
  constructorOf,
  isClass,
  isFunction,
  type Node,
  staticKey,
  unwrap,
} from '../source/nodes.ts';
import { declarationsIn } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { declaringTypeOf } from './declarations.ts';
import { elementMember, fieldMember, functionMember, type Member } from './members.ts';
import { namingOf, ownerOfThis } from './naming.ts';
import type { TypeInfo } from './type-info.ts';

function elementsOf(node: Node): readonly Node[] {
  if (isClass(node) || node.type === 'TSInterfaceDeclaration') return node.body.body;
  if (node.type === 'TSEnumDeclaration') return node.body.members;
  if (node.type === 'ObjectExpression') return node.properties;
  const aliased = node.type === 'TSTypeAliasDeclaration' ? node.typeAnnotation : undefined;
  if (aliased?.type !== 'TSTypeLiteral') return [];
  for (const member of aliased.members) member.parent = node;
  return aliased.members;
}

/** The declarations that TypeScript merges with this one, itself included. */
export function mergedDeclarations(node: Node): Node[] {
  const id = 'id' in node && node.id?.type === 'Identifier' ? node.id : undefined;
  const holder = node.parent?.type.startsWith('Export') ? node.parent.parent : node.parent;
  const all = id && holder ? declarationsIn(holder, id.name) : [];
  return all.includes(node) ? all : [node];
}

/** Functions and `this.x =` assignments, by the qualified name of the type that gets them. */
const assignedMembers = memoize((module: SourceModule): Map<unknown, Member[]> => {
  const byOwner = new Map<unknown, Member[]>();
  const add = (owner: unknown, member: Member): void => {
    if (!byOwner.get(owner)?.push(member)) byOwner.set(owner, [member]);
  };
  for (const fn of module.outline.functions) {
    const naming = namingOf(fn, module);
    if (!naming || (!naming.owner && enclosingFunction(fn))) continue;
    add(declaringTypeOf(module, fn).declaration!.node, functionMember(fn, module));
  }
  for (const target of module.outline.members) {
    const { parent, object, property, computed } = target;
    const isAssigned = parent?.type === 'AssignmentExpression' && parent.left === target;
    const name = staticKey(property, computed);
    if (!isAssigned || object.type !== 'ThisExpression' || name === undefined) continue;
    if (isFunction(unwrap(parent.right))) continue;
    const { owner, isStatic } = ownerOfThis(module, target);
    // TypeScript declares its fields, so this one is inherited.
    if (module.isTypeScript && isClass(owner) && owner.superClass) continue;
    const field = fieldMember(module, name, parent, parent.right);
    add(owner, isStatic ? { ...field, modifiers: [...field.modifiers, 'static'] } : field);
  }
  return byOwner;
});

export function parameterProperties(module: SourceModule, node: oxc.Class): Member[] {
  return (constructorOf(node)?.value.params ?? []).flatMap((parameter) => {
    if (parameter.type !== 'TSParameterProperty') return [];
    const inner = parameter.parameter;
    const id = inner.type === 'AssignmentPattern' ? inner.left : inner;
    return id.type === 'Identifier' ? fieldMember(module, id.name, parameter) : [];
  });
}

/** The members that a type's own source gives it. */
export const declaredMembers: (declaration: NonNullable<TypeInfo['declaration']>) => Member[] =
  memoize(({ module, node }) => {
    const written = [
      ...mergedDeclarations(node)
        .flatMap(elementsOf)
        .flatMap((element) => elementMember(module, element) ?? []),
      ...(isClass(node) ? parameterProperties(module, node) : []),
    ];
    const names = new Set(written.map((member) => member.name));
    const assigned = (assignedMembers(module).get(node) ?? []).filter(
      ({ name }) => !names.has(name) && names.add(name),
    );
    return [...written, ...assigned];
  });
