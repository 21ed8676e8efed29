import { memoize } from '../memoize.ts';
import {
  type CompoundMemberPattern,
  isCombination,
  type MemberPattern,
  type TypePattern,
} from '../pointcut/ast.ts';
import { inferSignature } from '../shadows/checker-answers.ts';
import { type Signature, type Stage, writtenSignature } from '../shadows/shadow.ts';
import type { Member } from '../types/members.ts';
import { anonymousName, isSameType, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { canOverride, DeclaringTypes, overridingPart } from './declaring-types.ts';
import { someAncestor } from './lineage.ts';
import { and, combine, every, not, or, some, type Truth } from './outcome.ts';
import { asksForTypes, SignatureTypes, sourceOf } from './signature-types.ts';
import { TypeMatcher } from './type-matcher.ts';
import { matchesAnnotation } from './type-names.ts';
import { isWildcard } from './value-types.ts';

export function selectsAnonymous({ modifiers }: MemberPattern): boolean {
  return modifiers.some(({ name, negated }) => name === 'anonymous' && !negated);
}

export class MemberMatcher {
  readonly typeMatcher: TypeMatcher;
  readonly #types: TypeSystem;
  readonly #declaringTypes: DeclaringTypes;
  readonly #signatureTypes: SignatureTypes;
  /** The annotations that aspects declare on a member. */
  declaredAnnotations: (signature: Signature) => string[] = () => [];

  constructor(types: TypeSystem) {
    this.#types = types;
    this.typeMatcher = new TypeMatcher(types, (pattern, signature) =>
      this.matchDeclared(pattern, signature),
    );
    this.#declaringTypes = new DeclaringTypes(types, this.typeMatcher);
    this.#signatureTypes = new SignatureTypes(types, this.typeMatcher);
  }

  match(pattern: CompoundMemberPattern, signature: Signature, stage: Stage = 'final'): Truth {
    if (isCombination<CompoundMemberPattern>(pattern)) {
      return combine<CompoundMemberPattern, Truth>(pattern, (operand) =>
        this.match(operand, signature, stage),
      );
    }
    const { name, alias } = signature;
    if (pattern.kind !== signature.kind) return false;
    if ((name === anonymousName) !== selectsAnonymous(pattern)) return false;
    const { regexp } = pattern.name;
    const isNamed = regexp.test(name) || (alias !== undefined && regexp.test(alias));
    if (!isNamed && pattern.kind !== 'constructor') return false;
    if (asksOnlyForName(pattern)) return true;

    const checks: (() => Truth)[] = [
      () => every(pattern.modifiers, (modifier) => hasModifier(signature, modifier)),
      () =>
        every(pattern.annotations, ({ name: annotation, negated }) => {
          const truth = this.hasAnnotation(annotation, signature);
          return negated ? not(truth) : truth;
        }),
      () => this.#matchSignatures(pattern, signature, stage),
    ];
    return every(checks, (check) => check());
  }

  /** For a signature with only its written types. Others are inferred if the match needs them. */
  matchDeclared(pattern: CompoundMemberPattern, written: Signature): Truth {
    return this.#withInference(written, (signature) => this.match(pattern, signature));
  }

  hasAnnotation(pattern: TypePattern, signature: Signature): Truth {
    const { member, annotations } = signature;
    if (!annotations) return undefined;
    // A checker gives decorators as they are spelt, and only their source shows what they are.
    const spelt = annotations();
    const source = spelt.length > 0 && (member ?? sourceOf(this.#types, signature)?.member);
    const known = source ? source.annotations() : [];
    return matchesAnnotation(pattern, [
      ...(source ? this.#types.annotationsAt(source.module, source.node) : []),
      ...spelt.filter((name) => !known.includes(name)),
      ...this.declaredAnnotations(signature),
    ]);
  }

  /** A method has its own signature, and that of each method which it overrides. */
  #matchSignatures(pattern: MemberPattern, signature: Signature, stage: Stage): Truth {
    const { declaringType: owners } = pattern;
    const isDeclared = (): Truth => !owners || this.#declaringTypes.match(owners, signature, stage);
    const hasTypes = this.#signatureTypes.match(pattern, signature, stage);
    const { declaringType } = signature;
    if (hasTypes !== false || !declaringType || !canOverride(signature))
      return and(hasTypes, isDeclared);
    const part = owners && overridingPart(owners);
    const isScript = signature.member?.module.isTypeScript === false;
    if (declaringType.category === 'module' || (isScript && !part)) return false;
    return and(isDeclared(), () =>
      someAncestor(this.#types, declaringType, undefined, (ancestor) => {
        if (isSameType(ancestor, declaringType)) return false;
        const overridden = this.#types
          .members(ancestor)
          ?.filter(({ name }) => name === signature.name);
        return some(overridden ?? [], (member) =>
          this.#matchOverridden(pattern, signature, writtenSignature(member, ancestor)),
        );
      }),
    );
  }

  #matchOverridden(pattern: MemberPattern, own: Signature, overridden: Signature): Truth {
    if (!canOverride(overridden)) return false;
    const owners = pattern.declaringType;
    const part = owners && overridingPart(owners);
    const isOwner = (candidates: TypePattern): Truth =>
      some(this.#between(own.declaringType!, overridden.declaringType!), (type) =>
        this.typeMatcher.match(candidates, type),
      );
    // An override may leave parameters out. Then only naming the type that has them selects it.
    const isAlike = own.parameters?.length === overridden.parameters?.length;
    const isSelected = or(part ? isOwner(part) : false, () =>
      isAlike ? !owners || isOwner(owners) : false,
    );
    return and(isSelected, () =>
      this.#withInference(overridden, (signature) =>
        this.#signatureTypes.match(pattern, signature, 'final'),
      ),
    );
  }

  /**
   * The ancestors of a type that have a member from `owner`: it, and those that inherit from it.
   */
  #between(type: TypeInfo, owner: TypeInfo): TypeInfo[] {
    const inherits = (each: TypeInfo): boolean =>
      this.#types.ancestry(each).types.some((ancestor) => isSameType(ancestor, owner));
    return [owner, ...this.#types.ancestry(type).types.slice(1).filter(inherits)];
  }

  #withInference(written: Signature, match: (signature: Signature) => Truth): Truth {
    const truth = match(written);
    if (truth !== undefined || !written.member) return truth;
    if (this.#types.oracleFor(written.member.module)) this.#types.program.dependOnAll();
    return match(this.#inferred(written.member, written));
  }

  readonly #inferred = memoize((_: Member, written: Signature) =>
    inferSignature(written, this.#types),
  );
}

/** As in `* save*(..)`. Such a pattern is tried on every function, so it gets a short way. */
const asksOnlyForName = memoize(
  (pattern: MemberPattern): boolean =>
    pattern.modifiers.length + pattern.annotations.length === 0 &&
    !asksForTypes(pattern) &&
    (!pattern.declaringType || isWildcard(pattern.declaringType)),
);

function hasModifier(
  signature: Signature,
  { name, negated }: MemberPattern['modifiers'][number],
): Truth {
  const truth =
    name === 'anonymous' ? signature.name === anonymousName : signature.modifiers?.includes(name);
  return negated ? not(truth) : truth;
}
