// Return, parameter and field types are matched as they are written, and by what a name stands for.
import { isCombination, type NamedTypePattern, type TypePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import type { TypeInfo } from '../types/type-info.ts';
import { readReference } from '../types/type-text.ts';
import { and, combine, every, or, some, type Truth } from './outcome.ts';

/** A type as text, and the place that gives its names their meaning. */
export interface ValueType {
  /** Absent where it is not known. */
  text: string | undefined;
  scope: TypeScope;
}

export interface TypeScope {
  /** The types that a name means. */
  resolve(name: string): TypeInfo[] | undefined;
  /** What else a name stands for: an import's own name, an alias's type, a parameter's bound. */
  expand(name: string): ValueType[];
  match(pattern: TypePattern, type: TypeInfo): Truth;
  /** Whether a checker is still to be asked, which works out types that syntax can only quote. */
  isProvisional: boolean;
}

export function isWildcard(pattern: TypePattern): boolean {
  return pattern.kind === 'name' && pattern.name.text === '*' && !pattern.typeArguments;
}

const keyword =
  /^(?:string|number|boolean|bigint|symbol|object|void|null|undefined|never|any|unknown|this)$/;
/** An operator, an indexed access, or one of the types that compute another. */
const computed = new RegExp(
  String.raw`\b(?:typeof|keyof|extends|import)\b|[\w>\]]\[[^\]]|` +
    '^(?:ReturnType|InstanceType|Awaited|NonNullable|Extract|Exclude)<',
);

/** @param spellings One type, as the source and a checker each give it. */
export function matchValueType(pattern: TypePattern, spellings: readonly ValueType[]): Truth {
  if (isWildcard(pattern)) return true;
  if (isCombination<TypePattern>(pattern))
    return combine<TypePattern, Truth>(pattern, (operand) => matchValueType(operand, spellings));
  return some(spellings, (spelling) => matchSpelling(pattern, spelling));
}

function matchSpelling(pattern: TypePattern, { text, scope }: ValueType): Truth {
  if (text === undefined) return undefined;
  if (pattern.kind === 'quoted') {
    const isSame = pattern.text.replaceAll(/\s/g, '') === text.replaceAll(/\s/g, '');
    return isSame || (scope.isProvisional && !keyword.test(text) ? undefined : false);
  }
  const reference = readReference(text);
  const truth = reference ? matchReference(pattern, reference, scope) : false;
  return truth || (scope.isProvisional && computed.test(text) ? undefined : truth);
}

function matchReference(
  pattern: TypePattern,
  { name, typeArguments }: NonNullable<ReturnType<typeof readReference>>,
  scope: TypeScope,
): Truth {
  const matchArgument = (argument: TypePattern, index: number): Truth =>
    matchValueType(argument, [{ text: typeArguments[index], scope }]);
  const isKeyword = keyword.test(name);
  const byMeaning = (): Truth =>
    !isKeyword && some(scope.expand(name), (meant) => matchSpelling(pattern, meant));
  if (pattern.kind === 'array')
    return /^(?:Readonly)?Array$/.test(name) ? matchArgument(pattern.element, 0) : byMeaning();
  const byDeclaration = (): Truth => {
    const types = isKeyword ? [] : scope.resolve(name);
    return types && some(types, (type) => scope.match(pattern, type));
  };
  if (pattern.kind !== 'name') return byDeclaration();
  if (
    pattern.subtypes &&
    pattern.name.text === 'Object' &&
    /^(?:string|object|any|unknown)$/.test(name)
  )
    return true;
  const isQualified = pattern.subtypes || pattern.name.text.includes('.');
  const isNamed = matchesAsWritten(pattern, name) || (isQualified && byDeclaration());
  const wanted = pattern.typeArguments;
  if (!wanted) return or(isNamed, byMeaning);
  const isRenamed = (): boolean =>
    !isKeyword && scope.expand(name).some(({ text }) => matchesAsWritten(pattern, text ?? ''));
  const truth = and(or(isNamed, isRenamed), () =>
    wanted.length === typeArguments.length
      ? every([...wanted.entries()], ([index, argument]) => matchArgument(argument, index))
      : false,
  );
  return or(truth, byMeaning);
}

function matchesAsWritten({ name: { regexp } }: NamedTypePattern, name: string): boolean {
  return regexp.test(name) || regexp.test(lastSegment(name));
}
