import { leavesOf, type NamePattern, type TypePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import type { Program } from '../types/program.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { or, some, type Truth } from './outcome.ts';
import { matchesTypeName } from './type-names.ts';

/**
 * Whether a type or one that it inherits from passes a test. A checker is asked only where syntax
 * leaves a gap that could hide one.
 *
 * @param pattern What the test is looking for. With none, only a type that has source can pass.
 */
export function someAncestor(
  types: TypeSystem,
  type: TypeInfo,
  pattern: TypePattern | undefined,
  test: (ancestor: TypeInfo) => Truth,
): Truth {
  const written = types.ancestry(type);
  const found = some(written.types, test);
  if (found || written.gaps.length === 0) return found;
  // Nothing that a program imports inherits from the program.
  const isBeyondProgram = written.gaps.every(isOutside);
  if (isBeyondProgram && (!pattern || isAboutProgram(types.program, pattern))) return found;
  const checked = types.checkedAncestry(type);
  const truth = checked === written ? found : some(checked.types, test);
  return or<Truth>(truth, () => (checked.gaps.length === 0 ? false : undefined));
}

function isOutside({ platform, dependency }: TypeInfo): boolean {
  const isOwnFile = platform?.builtin?.startsWith('.') === true;
  return (platform !== undefined && !isOwnFile) || dependency !== undefined;
}

/** Whether each name in a pattern is that of one of the program's own types. */
export function isAboutProgram(program: Program, pattern: TypePattern): boolean {
  return leavesOf(pattern).every((leaf) => {
    if (leaf.kind === 'subtypes') return isAboutProgram(program, leaf.of);
    // Only a type that has source can have an annotation, or a member to look at.
    if (leaf.kind !== 'name' || leaf.name.text === '*') return true;
    const { name } = leaf;
    return program.declares(
      () => typesFor(program, name),
      (type) => matchesTypeName(name, type, false) && !isAugmentation(type),
    );
  });
}

/** Whether a declaration only adds to a type from outside, as in `declare global`. */
export function isAugmentation({ declaration }: TypeInfo): boolean {
  for (let at = declaration?.node.parent; at; at = at.parent) {
    if (at.type === 'TSModuleDeclaration' && (at.global || at.id.type === 'Literal')) return true;
  }
  return false;
}

/** The program's types that a name pattern could mean, and perhaps more. */
export function typesFor(program: Program, { text, isExact }: NamePattern): TypeInfo[] {
  return isExact ? program.typesNamed(lastSegment(text)) : program.allTypes();
}
