import { memoize } from '../memoize.ts';
import type { TypePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { platformMemberNames, platformValue } from '../types/platform.ts';
import { outsideType, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { isAugmentation, typesFor } from './lineage.ts';
import { or, type Truth } from './outcome.ts';
import type { TypeMatcher } from './type-matcher.ts';

/** Which names a type has members of. That settles much without the type of any receiver. */
export class MemberNames {
  readonly #types: TypeSystem;
  readonly #matcher: TypeMatcher;

  constructor(types: TypeSystem, matcher: TypeMatcher) {
    this.#types = types;
    this.#matcher = matcher;
  }

  /** Whether a type has or inherits a member that a subtype can override. */
  has(type: TypeInfo, name: string): Truth {
    const isIn = (owners: TypeInfo[]): boolean =>
      owners.some((owner) => this.#namesOf(owner, false).includes(name));
    return or<Truth>(isIn(this.#types.ancestry(type).types), () => {
      const { types, gaps } = this.#types.checkedAncestry(type);
      return isIn(types) || (gaps.length === 0 ? false : undefined);
    });
  }

  /**
   * Whether the pattern is one of the platform's lone objects: `x.push()` is no call on `console`.
   */
  isNotOnPlatform(pattern: TypePattern, name: string): boolean {
    const value = platformValueOf(pattern);
    const isClass = typeof value === 'function';
    if (!value || isClass || platformMemberNames(value).includes(name)) return false;
    return !this.#namesModule(pattern);
  }

  /** Whether every type that the pattern could mean is known, and none has such a member. */
  isNotOnAny(pattern: TypePattern, name: string): boolean {
    this.#types.program.dependOnAll();
    return name !== '[computed]' && this.#list(pattern)?.has(name) === false;
  }

  readonly #namesModule = memoize((pattern: TypePattern): boolean => {
    const { program } = this.#types;
    const text = pattern.kind === 'name' ? pattern.name.text : '';
    return program.files.some((path) => lastSegment(program.identify(path).name) === text);
  });

  readonly #list = memoize((pattern: TypePattern): Set<string> | undefined => {
    if (pattern.kind === 'or') {
      const [left, right] = [this.#list(pattern.left), this.#list(pattern.right)];
      return left && right && new Set([...left, ...right]);
    }
    const { program } = this.#types;
    const value = platformValueOf(pattern);
    const isPlain = pattern.kind === 'name' && !pattern.subtypes;
    const candidates = isPlain ? typesFor(program, pattern.name) : program.allTypes();
    const matching = candidates.filter((type) => this.#matcher.match(pattern, type) !== false);
    const ancestries = matching.map((type) => this.#types.ancestry(type));
    if (!value && matching.length === 0) return undefined;
    if (ancestries.some(({ isComplete }) => !isComplete)) return undefined;
    const owners = ancestries.flatMap(({ types }) => types);
    if (owners.some((owner) => isOpaque(owner) || isAugmentation(owner))) return undefined;
    return new Set([
      ...(value ? platformMemberNames(value) : []),
      ...owners.flatMap((owner) => this.#namesOf(owner, true)),
    ]);
  });

  #namesOf(type: TypeInfo, withPrivate: boolean): string[] {
    const value = platformValue(type);
    const members = this.#types.members(type) ?? [];
    return [
      ...(value ? platformMemberNames(value) : []),
      ...(type.facts?.memberNames ?? []),
      ...members
        .filter(({ modifiers }) => withPrivate || !modifiers.includes('private'))
        .map(({ name }) => name),
    ];
  }
}

function platformValueOf(pattern: TypePattern): object | undefined {
  if (pattern.kind !== 'name' || !pattern.name.isExact || pattern.subtypes) return undefined;
  const [first, ...rest] = pattern.name.text.split('.');
  return (
    platformValue(outsideType(undefined, [first!, ...rest])) ??
    platformValue(outsideType(first, rest))
  );
}

/** Whether a type has members that are not listed in its source, as an alias of others does. */
function isOpaque({ declaration }: TypeInfo): boolean {
  const node = declaration?.node;
  if (node?.type === 'TSTypeAliasDeclaration') return node.typeAnnotation.type !== 'TSTypeLiteral';
  if (node?.type !== 'ObjectExpression') return false;
  return node.properties.some(({ type }) => type === 'SpreadElement');
}
