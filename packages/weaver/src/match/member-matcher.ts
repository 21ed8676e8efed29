import { memoize } from '../memoize.ts';
import {
  type CompoundMemberPattern,
  isCombination,
  type MemberPattern,
  type ParameterPattern,
  takesAnything,
  type TypePattern,
} from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { inferSignature } from '../shadows/checker-answers.ts';
import type { Signature } from '../shadows/shadow.ts';
import type { Member, Parameter } from '../types/members.ts';
import type { TypeOracle } from '../types/oracle.ts';
import { platformMemberNames, platformValue } from '../types/platform.ts';
import { anonymousName, outsideType, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { and, combine, every, not, or, some, type Truth } from './outcome.ts';
import { TypeMatcher } from './type-matcher.ts';
import { matchesAnnotation } from './type-names.ts';
import { isWildcard, matchValueType, type ValueContext } from './value-types.ts';

export function selectsAnonymous({ modifiers }: MemberPattern): boolean {
  return modifiers.some(({ name, negated }) => name === 'anonymous' && !negated);
}

/** An exact type also selects the members that override its own, as in AspectJ. */
export function selectsOverrides(pattern: TypePattern): boolean {
  return pattern.kind === 'name' && pattern.name.isExact;
}

export class MemberMatcher {
  readonly typeMatcher: TypeMatcher;
  readonly #types: TypeSystem;
  readonly #oracle: TypeOracle | undefined;
  /** The annotations that aspects declare on a member. */
  declaredAnnotations: (signature: Signature) => string[] = () => [];

  constructor(types: TypeSystem, oracle: TypeOracle | undefined) {
    this.#types = types;
    this.#oracle = oracle;
    this.typeMatcher = new TypeMatcher(types, (pattern, signature) =>
      this.matchDeclared(pattern, signature),
    );
  }

  /** @param isFinal Whether nothing more can be learnt of the signature. */
  match(pattern: CompoundMemberPattern, signature: Signature, isFinal = true): Truth {
    if (isCombination<CompoundMemberPattern>(pattern)) {
      return combine<CompoundMemberPattern, Truth>(pattern, (operand) =>
        this.match(operand, signature, isFinal),
      );
    }
    const { name, alias } = signature;
    if (pattern.kind !== signature.kind) return false;
    if ((name === anonymousName) !== selectsAnonymous(pattern)) return false;
    const { regexp } = pattern.name;
    const isNamed = regexp.test(name) || (alias !== undefined && regexp.test(alias));
    if (!isNamed && pattern.kind !== 'constructor') return false;
    if (asksOnlyForName(pattern)) return true;

    const context = this.#valueContext(signature);
    const checks: (() => Truth)[] = [
      () => every(pattern.modifiers, (modifier) => hasModifier(signature, modifier)),
      () =>
        every(pattern.annotations, ({ name: annotation, negated }) => {
          const truth = this.hasAnnotation(annotation, signature);
          return negated ? not(truth) : truth;
        }),
      () =>
        pattern.kind === 'field' ||
        matchParameters(
          pattern.parameters,
          signature.parameters ?? (isFinal ? signature.passed : undefined),
          context,
        ),
      () => !pattern.type || matchValueType(pattern.type, signature.type, context),
      () => !pattern.declaringType || this.#declaredBy(pattern.declaringType, signature, isFinal),
    ];
    return every(checks, (check) => check());
  }

  /** For a signature with only its written types. Others are inferred if the match needs them. */
  matchDeclared(pattern: CompoundMemberPattern, written: Signature): Truth {
    const truth = this.match(pattern, written);
    if (truth !== undefined || !written.member) return truth;
    if (this.#oracle) this.#types.program.dependOnAll();
    return this.match(pattern, this.#inferred(written.member, written));
  }

  readonly #inferred = memoize((_: Member, written: Signature) =>
    inferSignature(written, this.#oracle),
  );

  hasAnnotation(pattern: TypePattern, signature: Signature): Truth {
    const written = signature.annotations?.();
    return (
      written && matchesAnnotation(pattern, [...written, ...this.declaredAnnotations(signature)])
    );
  }

  #declaredBy(pattern: TypePattern, signature: Signature, isFinal: boolean): Truth {
    if (isWildcard(pattern)) return true;
    const { declaringType, receivers, name, kind } = signature;
    if (!declaringType) {
      const names = isFinal && kind !== 'constructor' ? this.#memberNames(pattern) : undefined;
      return names && !names.has(name) && name !== '[computed]' ? false : undefined;
    }
    const types = [declaringType, ...receivers];
    const direct = some(types, (type) => this.typeMatcher.match(pattern, type));
    const isInheritable = kind === 'method' && !signature.modifiers?.includes('static');
    if (!isInheritable || !selectsOverrides(pattern)) return direct;
    return or(direct, () =>
      types
        .flatMap((type) => this.#types.ancestry(type).types)
        .some(
          (ancestor) =>
            this.typeMatcher.match(pattern, ancestor) && this.#hasMember(ancestor, name),
        ),
    );
  }

  #hasMember(type: TypeInfo, name: string): boolean {
    return this.#types.ancestry(type).types.some((owner) => this.#namesOf(owner)?.includes(name));
  }

  #namesOf(type: TypeInfo): string[] | undefined {
    const value = platformValue(type);
    if (value) return platformMemberNames(value);
    const members = this.#types.members(type);
    return members
      ?.filter(({ modifiers }) => !modifiers.includes('private'))
      .map(({ name }) => name);
  }

  /**
   * Every member name of every type that the pattern could mean, if those can all be listed. It
   * settles most calls on receivers of unknown type: `x.push()` is no call on `console`.
   */
  #memberNames(pattern: TypePattern): Set<string> | undefined {
    const { names, isFromProgram } = this.#listMemberNames(pattern);
    if (isFromProgram) this.#types.program.dependOnAll();
    return names;
  }

  readonly #listMemberNames = memoize(
    (pattern: TypePattern): { names?: Set<string>; isFromProgram: boolean } => {
      const path =
        pattern.kind === 'name' && pattern.name.isExact && !pattern.subtypes
          ? pattern.name.text.split('.')
          : [];
      const value =
        path[0] &&
        (platformValue(outsideType(undefined, path)) ??
          platformValue(outsideType(path[0], path.slice(1))));
      if (value) return { names: new Set(platformMemberNames(value)), isFromProgram: false };
      const matching = this.#types.program
        .allTypes()
        .filter((type) => this.typeMatcher.match(pattern, type));
      const ancestries = matching.map((type) => this.#types.ancestry(type));
      const isListable = matching.length > 0 && ancestries.every(({ isComplete }) => isComplete);
      const owners = ancestries.flatMap(({ types }) => types);
      const names = owners.flatMap(
        (owner) =>
          this.#types.members(owner)?.map(({ name }) => name) ?? this.#namesOf(owner) ?? [],
      );
      return { names: isListable ? new Set(names) : undefined, isFromProgram: true };
    },
  );

  #valueContext({ member }: Signature): ValueContext {
    return {
      match: (pattern, type) => this.typeMatcher.match(pattern, type),
      resolve: (name) => {
        const inScope =
          member && this.#types.resolveName(member.module, member.node, name.split('.'));
        if (inScope?.every((type) => type.module !== undefined || platformValue(type)))
          return inScope;
        // The checker prints types by their names, whether or not the file imports them.
        const named = this.#types.program.typesNamed(lastSegment(name));
        return named.length > 0 ? named : (inScope ?? [outsideType(undefined, name.split('.'))]);
      },
    };
  }
}

/** As in `* save*(..)`. Such a pattern is tried on every function, so it gets a short way. */
const asksOnlyForName = memoize(
  ({ kind, modifiers, annotations, parameters, type, declaringType }: MemberPattern): boolean =>
    modifiers.length + annotations.length === 0 &&
    (kind === 'field' || takesAnything(parameters)) &&
    [type, declaringType].every((pattern) => !pattern || isWildcard(pattern)),
);

function hasModifier(
  signature: Signature,
  { name, negated }: MemberPattern['modifiers'][number],
): Truth {
  const truth =
    name === 'anonymous' ? signature.name === anonymousName : signature.modifiers?.includes(name);
  return negated ? not(truth) : truth;
}

function matchParameters(
  patterns: readonly ParameterPattern[],
  parameters: readonly Parameter[] | undefined,
  context: ValueContext,
): Truth {
  if (takesAnything(patterns)) return true;
  if (!parameters) return undefined;
  const [pattern, ...rest] = patterns;
  if (pattern === undefined) return parameters.length === 0;
  if (pattern === '..') {
    const tails = [...parameters.keys(), parameters.length].map((index) => parameters.slice(index));
    return some(tails, (tail) => matchParameters(rest, tail, context));
  }
  const [first, ...others] = parameters;
  if (!first || (pattern.rest && !first.rest)) return false;
  return and(matchValueType(pattern.type, first.type, context), () =>
    matchParameters(rest, others, context),
  );
}
