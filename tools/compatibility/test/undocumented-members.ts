import type { Declared } from './declaration-file.ts';
import { isHidden, isMember } from './public-exports.ts';
import { walk } from './walk.ts';

/** The members in a declaration, and those of the options objects that its functions take. */
function membersOf({ file, statements }: Declared): { name: string; isDocumented: boolean }[] {
  const members = [];
  const visit = (node): 'skip' | void => {
    // The declaration's comment covers an object that is written out with a single key.
    if (node.type === 'TSTypeLiteral' && node.members.length === 1) return 'skip';
    if (!isMember(node)) return;
    if (isHidden(file, node)) return 'skip';
    // The class speaks for its constructor, and a constant, as a union's tag, for itself.
    const isConstant =
      node.value?.type === 'Literal' ||
      node.typeAnnotation?.typeAnnotation.type === 'TSLiteralType';
    if (node.key && node.kind !== 'constructor' && !isConstant) {
      const name = file.text.slice(node.key.start, node.key.end);
      members.push({ name, isDocumented: file.docOf(node) !== undefined });
    }
    // A member's comment covers the keys of an object that is written out as its type.
    walk(node.params ?? node.value?.params, visit);
    return 'skip';
  };
  walk(statements, visit);
  return members;
}

/** An editor shows the comment of an overload, of the other accessor, or of a supertype. */
function documentedNames(declared: Declared): string[] {
  const supertypes = declared.statements
    .map((statement) => statement.declaration ?? statement)
    .flatMap((node) => [node.superClass, ...(node.extends ?? []), ...(node.implements ?? [])])
    .flatMap((node) => declared.file.lookUp((node?.expression ?? node)?.name) ?? []);
  return [
    ...membersOf(declared).flatMap(({ name, isDocumented }) => (isDocumented ? name : [])),
    ...supertypes.flatMap(documentedNames),
  ];
}

/** The members of a declaration for which an editor has no comment to show, as `Type.member`. */
export function undocumentedMembers(declared: Declared): string[] {
  const documented = documentedNames(declared);
  const names = new Set(membersOf(declared).map(({ name }) => name));
  return [...names].flatMap((name) =>
    documented.includes(name) ? [] : `${declared.name}.${name}`,
  );
}
