import { checksum } from '../libraries.ts';
import { memoize } from '../memoize.ts';
import { isCombination, type NamedTypePattern, type TypePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { isInert } from '../shadows/inert.ts';
import { isOptedOut } from '../source/annotations.ts';
import { isClass } from '../source/nodes.ts';
import { platformValue } from '../types/platform.ts';
import { outsideType, simpleName, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import type { TypeTest } from './outcome.ts';
import type { TypeMatcher } from './type-matcher.ts';

const anything = new Set(['*', 'any', 'unknown']);
const primitives = new Set([
  'string',
  'number',
  'boolean',
  'bigint',
  'symbol',
  'object',
  'function',
  'null',
  'undefined',
]);

/** A minifier may give any class a name as short as this. */
const minifiedLength = 3;

/**
 * Turns type patterns into the tests that the runtime makes of values. A woven class that a pattern
 * takes in is branded with that pattern's key, which outlives any renaming. Others go by name.
 */
export class RuntimeTypes {
  /** Simple names that classes share, only some of which match. Those classes get labelled. */
  readonly ambiguousNames: Set<string> = new Set();
  readonly #types: TypeSystem;
  readonly #matcher: TypeMatcher;
  /** A parent that an aspect declares is not always in the prototype chain. */
  readonly #hasDeclaredParents: boolean;
  readonly #isWoven: (type: TypeInfo) => boolean;
  readonly #tested = new Map<string, TypePattern>();

  /** @param isWoven Whether the settings let the file of a type be changed. */
  constructor(
    types: TypeSystem,
    matcher: TypeMatcher,
    hasDeclaredParents: boolean,
    isWoven: (type: TypeInfo) => boolean,
  ) {
    this.#types = types;
    this.#matcher = matcher;
    this.#hasDeclaredParents = hasDeclaredParents;
    this.#isWoven = isWoven;
  }

  get hasBrands(): boolean {
    return this.#tested.size > 0;
  }

  readonly testFor: (pattern: TypePattern) => TypeTest = memoize(
    (pattern: TypePattern): TypeTest => {
      if (pattern.kind === 'not') return ['!', this.testFor(pattern.operand)];
      if (isCombination<TypePattern>(pattern)) {
        return [
          pattern.kind === 'and' ? '&' : '|',
          this.testFor(pattern.left),
          this.testFor(pattern.right),
        ];
      }
      if (pattern.kind === 'array') return ['array', this.testFor(pattern.element)];
      if (pattern.kind === 'subtypes') return this.#subtypes(pattern);
      if (pattern.kind === 'name') return this.#named(pattern);
      return ['is', [this.#brand(pattern), ...this.#namesOf(this.#programClasses(pattern))]];
    },
  );

  /** Whether the pattern names an interface or an alias, of which a plain object shows no trace. */
  isStructural(pattern: TypePattern): boolean {
    if (pattern.kind !== 'name' || !pattern.name.isExact || primitives.has(pattern.name.text))
      return false;
    const named = this.#types.program.typesNamed(lastSegment(pattern.name.text));
    return named.some((type) => type.category !== 'class' && this.#matcher.match(pattern, type));
  }

  /** False if a text cannot hold a class to brand, so that it need not be parsed. */
  mayBrand(text: string): boolean {
    if (!this.hasBrands || !/\bclass\b|\bfunction\s+\p{Lu}/u.test(text)) return false;
    if (this.#hasDeclaredParents || /\bimplements\b/.test(text)) return true;
    return [...this.#tested.values()].some(
      (pattern) =>
        pattern.kind !== 'name' ||
        !pattern.name.isExact ||
        text.includes(lastSegment(pattern.name.text)),
    );
  }

  brandsOf(type: TypeInfo): string[] {
    return [...this.#tested].flatMap(([key, pattern]) => (this.#takesIn(pattern, type) ? key : []));
  }

  #takesIn(pattern: TypePattern, type: TypeInfo): boolean {
    return pattern.kind === 'name'
      ? this.#matcher.isWrittenSubtype(type, pattern)
      : this.#matcher.match(pattern, type) === true;
  }

  #programClasses(pattern: TypePattern, among = this.#types.program.allTypes()): TypeInfo[] {
    return among.filter((type) => type.category === 'class' && this.#takesIn(pattern, type));
  }

  /** The key is the same in every build, as a library's classes may meet a program's tests. */
  #brand(pattern: TypePattern): string {
    const withoutPlaces = (key: string, value: unknown): unknown =>
      key === 'span' || key === 'regexp' ? undefined : value;
    const text =
      pattern.kind === 'name'
        ? pattern.name.text
        : checksum(JSON.stringify(pattern, withoutPlaces));
    this.#tested.set(`=${text}`, pattern);
    return `=${text}`;
  }

  /**
   * A test of a value takes in subtypes anyway, but each operand could hold for another of them.
   */
  #subtypes(pattern: TypePattern & { kind: 'subtypes' }): TypeTest {
    const { of } = pattern;
    if (of.kind === 'name') return this.testFor(of);
    if (of.kind === 'or')
      return [
        '|',
        this.testFor({ ...pattern, of: of.left }),
        this.testFor({ ...pattern, of: of.right }),
      ];
    return ['is', [this.#brand(pattern), ...this.#namesOf(this.#programClasses(pattern))]];
  }

  #named(pattern: NamedTypePattern): TypeTest {
    const { text, isExact, regexp } = pattern.name;
    if (anything.has(text)) return ['any'];
    if (primitives.has(text) || text === 'Object') return ['is', [text]];
    const name = lastSegment(text);
    const isClassName = isExact && !this.#hasDeclaredParents && !this.isStructural(pattern);
    const classes = this.#programClasses(
      pattern,
      isClassName ? this.#types.program.typesNamed(name) : undefined,
    );
    const names = [this.#brand(pattern), ...this.#namesOf(classes)];
    if (!isExact) return text.includes('.') ? ['is', names] : ['is', names, regexp.source];
    // A class outside the weave, as `pg.Client` may be, has only its simple name to go by.
    const isOwn = classes.length > 0 && !platformValue(outsideType(undefined, [name]));
    const isOnlyOwn = isOwn && (text.includes('.') || name.length <= minifiedLength);
    return ['is', isOnlyOwn ? names : [...new Set([...names, name])]];
  }

  /** Of the classes that cannot be branded. */
  #namesOf(types: readonly TypeInfo[]): string[] {
    const classes = types.filter((type) => !this.#canBrand(type));
    const matching = new Set(types.map((type) => type.name));
    for (const name of classes.map(simpleName)) {
      const namesakes = this.#types.program
        .typesNamed(name)
        .filter((type) => type.category === 'class');
      if (namesakes.some((type) => !matching.has(type.name))) this.ambiguousNames.add(name);
    }
    return [...new Set(classes.flatMap((type) => [simpleName(type), type.name]))].toSorted();
  }

  #canBrand(type: TypeInfo): boolean {
    const { module, node } = type.declaration!;
    return isClass(node) && !isInert(node) && !isOptedOut(module, node) && this.#isWoven(type);
  }
}
