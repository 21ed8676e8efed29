// The types that a module declares, and which of them a piece of code belongs to.
import { memoize } from '../memoize.ts';
import { enclosingFunction } from '../source/context.ts';
import { dottedPath, isClass, isFunction, type Node, wrapped } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { lendsMembers, namingOf, withFreeze } from './naming.ts';
import { anonymousName, type Category, namesIn, type TypeInfo } from './type-info.ts';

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
    const naming = namingOf(node, module);
    const name = dottedPath(node)?.at(-1) ?? naming?.name ?? anonymousName;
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
  const holder = withFreeze(wrapped(node)).parent!;
  // In `f({ options: {} })`, neither literal has a name that code could reach it by.
  const isReachable = holder.type !== 'Property' || declaresType(module, holder.parent!);
  return !lendsMembers(node) && isReachable && namingOf(node, module) !== undefined;
}

/** The nearest type whose text holds the node; in the end, its module. */
export function enclosingType(module: SourceModule, node: Node): TypeInfo {
  let at = node.parent!;
  while (at.parent && !declaresType(module, at)) at = at.parent;
  return typeOfDeclaration(at, module);
}

/** The type of which a function is a member. A local function is its module's or namespace's. */
export function declaringTypeOf(module: SourceModule, node: Node): TypeInfo {
  const naming = namingOf(node, module);
  if (!naming) return enclosingType(module, node);
  const { owner } = naming;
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
  const owners = functions.flatMap((fn) => namingOf(fn, module)?.owner ?? []).filter(isFunction);
  const nodes = [...classes, ...otherTypes.filter((node) => declaresType(module, node)), ...owners];
  return [...new Set(nodes)]
    .toSorted((a, b) => a.start - b.start)
    .map((node) => typeOfDeclaration(node, module));
});
