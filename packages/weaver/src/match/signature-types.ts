import {
  type AnnotationPattern,
  type MemberPattern,
  type ParameterPattern,
  takesAnything,
} from '../pointcut/ast.ts';
import type { Signature, Stage } from '../shadows/shadow.ts';
import { findMember, type FoundMember } from '../types/member-lookup.ts';
import type { Member } from '../types/members.ts';
import type { Located } from '../types/references.ts';
import { substitute, typeArgumentsFor } from '../types/type-arguments.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { and, every, not, type Truth } from './outcome.ts';
import { matchList } from './parameter-lists.ts';
import type { TypeMatcher } from './type-matcher.ts';
import { matchesAnnotation } from './type-names.ts';
import { scopeAt } from './type-scope.ts';
import { isWildcard, matchValueType, type ValueType } from './value-types.ts';

/** Whether a pattern says anything of a member's return, parameter or field types. */
export function asksForTypes({ kind, type, parameters }: MemberPattern): boolean {
  return (!!type && !isWildcard(type)) || (kind !== 'field' && !takesAnything(parameters));
}

/** The source of a signature's member, which a checker's answer only names. */
export function sourceOf(types: TypeSystem, signature: Signature): FoundMember | undefined {
  const { declaringType, name, modifiers } = signature;
  return declaringType && findMember(types, [declaringType], name, modifiers?.includes('static'));
}

/** Matches the return type and parameters of one signature, or the type of a field. */
export class SignatureTypes {
  readonly #types: TypeSystem;
  readonly #matcher: TypeMatcher;

  constructor(types: TypeSystem, matcher: TypeMatcher) {
    this.#types = types;
    this.#matcher = matcher;
  }

  match(pattern: MemberPattern, signature: Signature, stage: Stage): Truth {
    if (!asksForTypes(pattern)) return true;
    const member = signature.member ?? sourceOf(this.#types, signature)?.member;
    // A checker is never asked about a declaration's written types, but it is about a call's.
    const isUse = signature.receivers.length > 0 || 'passed' in signature;
    const isProvisional = isUse && (stage === 'syntax' || stage === 'unchecked');
    const spell = (place: Located | undefined, text: string | undefined): ValueType => ({
      text,
      scope: scopeAt(this.#types, this.#matcher, place, isProvisional),
    });
    const isAsDeclared =
      isUse && member?.kind === signature.kind && !sourceOf(this.#types, signature)?.isOverloaded;
    const spellings = (known: string | undefined, written: string | undefined): ValueType[] => {
      const isOther = isAsDeclared && written !== undefined && known !== undefined;
      const texts = isOther && written !== known ? [known, written] : [known];
      return [
        ...texts.map((text) => spell(member, text)),
        ...this.#instantiated(signature, known).map(([place, text]) => spell(place, text)),
      ];
    };
    return and(
      pattern.kind === 'field' ||
        this.#parameters(pattern.parameters, signature, member, stage, spellings),
      () => !pattern.type || matchValueType(pattern.type, spellings(signature.type, member?.type)),
    );
  }

  #parameters(
    patterns: readonly ParameterPattern[],
    signature: Signature,
    member: Member | undefined,
    stage: Stage,
    spellings: (known: string | undefined, written: string | undefined) => ValueType[],
  ): Truth {
    if (takesAnything(patterns)) return true;
    const parameters = signature.parameters ?? (stage === 'final' ? signature.passed : undefined);
    if (!parameters) return undefined;
    return matchList(patterns, parameters.length, ({ type, rest, annotations = [] }, index) => {
      const parameter = parameters[index]!;
      const declared = member?.parameters[index];
      if (rest ? !parameter.rest : parameter.rest && type.kind === 'array') return false;
      return and(
        every(annotations, (annotation) => this.#isAnnotated(annotation, member, index)),
        () => matchValueType(type, spellings(parameter.type, declared?.type)),
      );
    });
  }

  #isAnnotated(
    { name, negated }: AnnotationPattern,
    member: Member | undefined,
    at: number,
  ): Truth {
    const node = member?.parameters[at]?.node;
    const names = node ? this.#types.annotationsAt(member.module, node) : [];
    const truth = matchesAnnotation(name, names);
    return negated ? not(truth) : truth;
  }

  /** For `Orders extends Dao<Order>`, the `T` of an inherited member is also `Order`. */
  #instantiated(
    { receivers, declaringType }: Signature,
    text: string | undefined,
  ): [Located | undefined, string][] {
    if (text === undefined || !declaringType || !/\p{Lu}/u.test(text)) return [];
    return receivers.flatMap((receiver): [Located | undefined, string][] => {
      const given = typeArgumentsFor(this.#types, receiver, declaringType);
      const spelt = given?.size ? substitute(text, given) : text;
      return spelt === text ? [] : [[this.#types.withSource(receiver).declaration, spelt]];
    });
  }
}
