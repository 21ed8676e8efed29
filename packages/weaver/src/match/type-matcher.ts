import {
  isCombination,
  type MemberPattern,
  type NamedTypePattern,
  type TypePattern,
} from '../pointcut/ast.ts';
import { type Signature, writtenSignature } from '../shadows/shadow.ts';
import { anonymousName, simpleName, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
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
      case 'subtypes': {
        const { types, isComplete } = this.#types.ancestry(type);
        const found = some(types, (ancestor) => this.match(pattern.of, ancestor));
        return or<Truth>(found, () => (isComplete ? false : undefined));
      }
      case 'array':
        return type.name === 'Array';
      case 'quoted':
        return type.name === pattern.text;
      case 'is':
        return this.#is(pattern.category, this.#types.withSource(type));
      case 'has':
        return this.#has(pattern.member, type);
      case 'annotated':
        return matchesAnnotation(pattern.annotation, this.#types.annotations(type));
    }
  }

  /** Whether the code is within a type that matches. */
  within(pattern: TypePattern, typesAround: readonly TypeInfo[]): Truth {
    return some(typesAround, (type) => this.match(pattern, type, true));
  }

  isSubtype(type: TypeInfo, { name }: NamedTypePattern): Truth {
    if (name.text === 'Object') return true;
    const { types, isComplete } = this.#types.ancestry(type);
    if (types.some((ancestor) => matchesTypeName(name, ancestor, false))) return true;
    return isComplete ? false : undefined;
  }

  #is(category: (TypePattern & { kind: 'is' })['category'], type: TypeInfo): Truth {
    if (category === 'InnerType') return type.isInner === true;
    if (category === 'AnonymousType') return simpleName(type) === anonymousName;
    return type.category && type.category === categories[category];
  }

  /** Inherited members count, unless they are private. */
  #has(pattern: MemberPattern, type: TypeInfo): Truth {
    const { types, isComplete } = this.#types.ancestry(type);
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
