import { dottedPath, isClass, isFunction, type Node, unwrap } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { mergedDeclarations } from './declared-members.ts';
import { prototypeParents } from './prototype-parents.ts';
import type { Located, References, Target } from './references.ts';
import type { TypeInfo } from './type-info.ts';

/** The part of the type system that leads from a name to a type. */
interface Resolver {
  readonly references: References;
  typeOfTarget(target: Target): TypeInfo | undefined;
  resolveName(module: SourceModule, at: Node, path: string[]): TypeInfo[] | undefined;
  resolveWritten(module: SourceModule, at: Node, type: Node): TypeInfo[] | undefined;
}

type Supertypes = (TypeInfo | undefined)[];

/**
 * What a declaration extends and implements. `undefined` stands for each that cannot be followed.
 */
export function declaredSupertypes(types: Resolver, { module, node }: Located): Supertypes {
  const named = (name: Node): Supertypes =>
    types.resolveName(module, node, dottedPath(name) ?? []) ?? [undefined];
  const valueOf = (expression: Node): TypeInfo | undefined =>
    types.typeOfTarget(types.references.follow(module, expression));
  return mergedDeclarations(node).flatMap((part) => {
    if (part.type === 'TSInterfaceDeclaration') {
      return part.extends.flatMap((heritage) => named(heritage.expression));
    }
    if (part.type === 'ObjectExpression') return assertedTypes(types, module, part);
    const parent = isFunction(part) ? prototypeParents(module).get(part) : undefined;
    if (parent) return [valueOf(parent)];
    if (!isClass(part)) return [];
    const interfaces = (part.implements ?? []).flatMap((clause) => named(clause.expression));
    if (!part.superClass || unwrap(part.superClass).type === 'Literal') return interfaces;
    return [valueOf(part.superClass), ...interfaces];
  });
}

/** An object literal implements the type of its variable, and any that it `satisfies`. */
function assertedTypes(types: Resolver, module: SourceModule, literal: Node): Supertypes {
  const holder = literal.parent!;
  const id = holder.type === 'VariableDeclarator' ? holder.id : undefined;
  const isAssertion = holder.type === 'TSAsExpression' || holder.type === 'TSSatisfiesExpression';
  const written = isAssertion ? holder.typeAnnotation : id?.typeAnnotation?.typeAnnotation;
  if (!written || /^(?:const|any|unknown|object)$/.test(module.textOf(written))) return [];
  return types.resolveWritten(module, literal, written) ?? [undefined];
}
