// The names of a type's members, and whether those can be all of them.
import { exportsOf } from '../source/exports.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import { lexicalDeclarations } from '../source/scopes.ts';
import { declaringTypeOf } from '../types/declarations.ts';
import { mergedDeclarations } from '../types/declared-members.ts';
import { namingOf } from '../types/naming.ts';
import { platformMemberNames, platformValue } from '../types/platform.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';

/** Leaves out what it inherits, unless it is the platform's. */
export function memberNamesOf(types: TypeSystem, type: TypeInfo): string[] {
  const value = platformValue(type);
  if (value) return platformMemberNames(value);
  const members = types.members(type) ?? [];
  const names = members.flatMap(({ name, alias }) => (alias ? [name, alias] : name));
  const sourced = types.withSource(type);
  if (!sourced.declaration || sourced.category !== 'module') return names;
  const { module, node } = sourced.declaration;
  const locals = module.outline.functions
    .filter((fn) => declaringTypeOf(module, fn).name === sourced.name)
    .flatMap((fn) => namingOf(fn, module)?.name ?? []);
  const variables = lexicalDeclarations(statementsOf(node))
    .filter(([, { type: kind }]) => kind === 'Identifier' || kind === 'TSDeclareFunction')
    .map(([name]) => name);
  const exported = node.type === 'Program' ? exportsOf(module).named.keys() : [];
  return [...names, ...locals, ...variables, ...exported];
}

function statementsOf(node: Node): readonly Node[] {
  if (node.type === 'Program') return node.body;
  return node.type === 'TSModuleDeclaration' ? (node.body?.body ?? []) : [];
}

/** Whether its declaration shows that it may have members which it does not name. */
export function isOpenEnded({ module, node }: NonNullable<TypeInfo['declaration']>): boolean {
  if (node.type === 'Program') {
    const { stars, whole } = exportsOf(module);
    return stars.length > 0 || whole !== undefined;
  }
  if (node.type === 'TSTypeAliasDeclaration' && node.typeAnnotation.type !== 'TSTypeLiteral')
    return true;
  // What a constructor function inherits is set up at run time.
  if (isFunction(node) || node.type === 'Identifier') return true;
  if (isClass(node) && !module.isTypeScript) {
    const fillsThis = /\(\s*this\s*[,)]|\bthis\[|\bProxy\b/;
    if (node.decorators.length > 0 || fillsThis.test(module.textOf(node))) return true;
  }
  return mergedDeclarations(node)
    .flatMap(elementsOf)
    .some((element) => {
      if (element.type === 'TSIndexSignature' || element.type === 'SpreadElement') return true;
      // A key such as `[name]` may be any string. TypeScript's are mostly symbols.
      const isComputed = 'computed' in element && 'key' in element && element.computed;
      return isComputed && !module.isTypeScript && !module.textOf(element.key).includes('Symbol');
    });
}

function elementsOf(node: Node): readonly Node[] {
  if (isClass(node) || node.type === 'TSInterfaceDeclaration') return node.body.body;
  if (node.type === 'ObjectExpression') return node.properties;
  const aliased = node.type === 'TSTypeAliasDeclaration' ? node.typeAnnotation : undefined;
  return aliased?.type === 'TSTypeLiteral' ? aliased.members : [];
}

/** Whether it is an interface that TypeScript merges with any global one of its name. */
export function addsToGlobal({ category, localName, declaration }: TypeInfo): boolean {
  return (
    category === 'interface' && (localName.startsWith('global.') || !declaration?.module.isEsModule)
  );
}
