import {
  isCombination,
  type MemberPattern,
  type NamedTypePattern,
  type TypePattern,
} from '../pointcut/ast.ts';
import { type Signature, writtenSignature } from '../shadows/shadow.ts';
import { anonymousName, simpleName, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { someAncestor } from './lineage.ts';
import { combine, or, some, type Truth } from './outcome.ts';
import { matchesAnnotation, matchesTypeName } from './type-names.ts';

type MatchMember = (pattern: MemberPattern, signature: Signature) => Truth;

const categories = {
  ClassType: 'class',
  InterfaceType: 'interface',
  EnumType: 'enum',
  AspectType: 'aspect',
  ModuleType: 'module',
} as const;

export class TypeMatcher {
  readonly #types: TypeSystem;
  readonly #matchMember: MatchMember;
  /** Lasts for one match, so that each file still records what it reads. */
  #known: Map<TypePattern, Map<TypeInfo, Truth>> | undefined;

  constructor(types: TypeSystem, matchMember: MatchMember) {
    this.#types = types;
    this.#matchMember = matchMember;
  }

  /** @param lexical Whether a type also goes by its module's name. */
  match(pattern: TypePattern, type: TypeInfo, lexical = false): Truth {
    if (isCombination<TypePattern>(pattern)) {
      return combine<TypePattern, Truth>(pattern, (operand) => this.match(operand, type, lexical));
    }
    switch (pattern.kind) {
      case 'name':
        if (matchesTypeName(pattern.name, type, lexical)) return true;
        return pattern.subtypes && this.isSubtype(type, pattern);
      case 'subtypes':
        return this.#once(pattern, type, () =>
          someAncestor(this.#types, type, pattern.of, (each) => this.match(pattern.of, each)),
        );
      case 'array':
        return type.name === 'Array';
      case 'quoted':
        return type.name === pattern.text;
      case 'is':
        return this.#is(pattern.category, this.#types.withSource(type));
      case 'has':
        return this.#once(pattern, type, () => this.#has(pattern.member, type));
      case 'annotated':
        return matchesAnnotation(pattern.annotation, this.#types.annotations(type));
    }
  }

  /** Whether the code is within a type that matches. */
  within(pattern: TypePattern, typesAround: readonly TypeInfo[]): Truth {
    return some(typesAround, (type) => this.match(pattern, type, true));
  }

  isSubtype(type: TypeInfo, pattern: NamedTypePattern): Truth {
    const { name } = pattern;
    if (name.text === 'Object') return true;
    return someAncestor(this.#types, type, pattern, (each) => matchesTypeName(name, each, false));
  }

  /** The same, as far as syntax shows it. */
  isWrittenSubtype(type: TypeInfo, { name }: NamedTypePattern): boolean {
    const isNamed = (ancestor: TypeInfo): boolean => matchesTypeName(name, ancestor, false);
    return name.text === 'Object' || this.#types.ancestry(type).types.some(isNamed);
  }

  /** Patterns that lead on to other types would take exponential time, nested in one another. */
  #once(pattern: TypePattern, type: TypeInfo, match: () => Truth): Truth {
    const outer = this.#known;
    const known = (this.#known ??= new Map());
    const byType = known.get(pattern) ?? new Map<TypeInfo, Truth>();
    known.set(pattern, byType);
    try {
      if (!byType.has(type)) byType.set(type, match());
      return byType.get(type);
    } finally {
      this.#known = outer;
    }
  }

  #is(category: (TypePattern & { kind: 'is' })['category'], type: TypeInfo): Truth {
    if (category === 'InnerType') return type.isInner === true;
    if (category === 'AnonymousType') return simpleName(type) === anonymousName;
    return type.category && type.category === categories[category];
  }

  /** Inherited members count, unless they are private. */
  #has(pattern: MemberPattern, type: TypeInfo): Truth {
    const written = this.#types.ancestry(type);
    const { types, isComplete } = written.isComplete ? written : this.#types.checkedAncestry(type);
    // An interface only promises a member; a class has it if the class or a superclass declares it.
    const owners = types.filter(
      (owner) =>
        owner === type ||
        type.category !== 'class' ||
        this.#types.withSource(owner).category !== 'interface',
    );
    const found = some(owners, (owner) =>
      some(this.#types.members(owner) ?? [], (member) => {
        const isInherited = owner !== type;
        if (isInherited && (member.modifiers.includes('private') || member.kind === 'constructor'))
          return false;
        return this.#matchMember(pattern, writtenSignature(member, owner));
      }),
    );
    return or<Truth>(found, () => (isComplete ? false : undefined));
  }
}
