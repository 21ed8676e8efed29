import { decoratorReference } from '../source/annotations.ts';
import { exportName } from '../source/exports.ts';
import { dottedPath, type Node } from '../source/nodes.ts';
import { findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { enclosingType } from './declarations.ts';
import { namingOf } from './naming.ts';
import type { Program } from './program.ts';
import type { References } from './references.ts';
import { namesIn, outsideType, type TypeInfo } from './type-info.ts';

const maxAliases = 8;

/**
 * Every name that a decorator goes by, from its spelling to its declaration. Each is qualified by
 * the module that gives it, so that `@auth.Admin` is not another module's `Admin`.
 *
 * @param references Must stop at declarations.
 */
export function decoratorNames(
  program: Program,
  references: References,
  module: SourceModule,
  expression: Node,
  aliases = 0,
): string[] {
  const reference = decoratorReference(expression);
  const path = dottedPath(reference);
  if (!path) return [];
  const spelling = path.join('.');
  const target = references.follow(module, reference);
  if (target.kind === 'outside') {
    const declared = outsideType(target.specifier, target.path).name;
    return [declared, ...qualified(namesIn(module.identity, ''), spelling)];
  }
  // Its declaration was not found, so it may be any module's.
  if (target.node === reference) return [spelling, ...importedNames(program, module, reference)];

  const { node } = target;
  const name = node.type === 'Identifier' ? node.name : namingOf(node, target.module)?.name;
  const value = node.parent?.type === 'VariableDeclarator' ? node.parent.init : undefined;
  const isAlias = value && dottedPath(value) && aliases < maxAliases;
  return [
    ...qualified(namesIn(module.identity, ''), spelling),
    ...(path.length > 1 ? [spelling] : []),
    ...importedNames(program, module, reference),
    ...(name && node.parent ? qualified(enclosingType(target.module, node), name) : []),
    ...(isAlias ? decoratorNames(program, references, target.module, value, aliases + 1) : []),
  ];
}

/** The name under which its module exports it, which may be an index that passes it on. */
function importedNames(program: Program, module: SourceModule, reference: Node): string[] {
  const [first, ...rest] = dottedPath(reference)!;
  const specifier = findDeclaration(reference, first!, 'value');
  if (specifier?.parent?.type !== 'ImportDeclaration') return [];
  const names =
    specifier.type === 'ImportSpecifier' ? [exportName(specifier.imported), ...rest] : rest;
  const file = program.host.resolve(specifier.parent.source.value, module.path, 'types');
  if (file === undefined || names.length === 0) return [];
  return qualified(namesIn(program.identify(file), ''), names.join('.'));
}

function qualified(owner: Pick<TypeInfo, 'name' | 'dependency'>, name: string): string[] {
  return [owner.name, owner.dependency].flatMap((prefix) => (prefix ? `${prefix}.${name}` : []));
}
