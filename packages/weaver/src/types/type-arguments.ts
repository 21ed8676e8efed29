import type * as oxc from 'oxc-parser';
import { dottedPath, isClass, type Node } from '../source/nodes.ts';
import { typeText } from './members.ts';
import { isSameType, type TypeInfo } from './type-info.ts';
import type { TypeSystem } from './type-system.ts';

type Arguments = Map<string, string>;

/** What `extends` and `implements` give an ancestor's type parameters, as a subtype spells it. */
export function typeArgumentsFor(
  types: TypeSystem,
  subtype: TypeInfo,
  ancestor: TypeInfo,
  given: Arguments = new Map(),
  seen: TypeInfo[] = [],
): Arguments | undefined {
  if (isSameType(subtype, ancestor)) return given;
  const { module, node } = types.withSource(subtype).declaration ?? {};
  if (!module || !node || seen.some((type) => isSameType(type, subtype))) return undefined;
  for (const [name, written] of heritageOf(node)) {
    const [parent] = types.resolveName(module, node, dottedPath(name) ?? []) ?? [];
    const declared = parent?.declaration?.node;
    if (!declared) continue;
    const parameters = ('typeParameters' in declared && declared.typeParameters?.params) || [];
    const passed = parameters.flatMap((parameter, index): [string, string][] => {
      const text = typeText(module, written?.params[index]);
      return text === undefined ? [] : [[parameter.name.name, substitute(text, given)]];
    });
    const found = typeArgumentsFor(types, parent, ancestor, new Map(passed), [...seen, subtype]);
    if (found) return found;
  }
  return undefined;
}

export function substitute(text: string, given: Arguments): string {
  return text.replaceAll(/[\p{ID_Continue}$.]+/gu, (name) => given.get(name) ?? name);
}

type Heritage = [name: Node, written: oxc.TSTypeParameterInstantiation | null | undefined];

function heritageOf(node: Node): Heritage[] {
  const isInterface = node.type === 'TSInterfaceDeclaration';
  const clauses = isInterface ? node.extends : (isClass(node) && node.implements) || [];
  const named = clauses.map(({ expression, typeArguments }): Heritage => [
    expression,
    typeArguments,
  ]);
  return isClass(node) && node.superClass
    ? [[node.superClass, node.superTypeArguments], ...named]
    : named;
}
