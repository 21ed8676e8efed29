import {
  type Advice,
  type AspectDefinition,
  isAdvice,
  membersOfKind,
  type Rule,
} from '../aspects/definition.ts';
import type { ModuleIdentity } from '../host.ts';
import { allParts, type FlowPointcut, type Pointcut, type TypePattern } from '../pointcut/ast.ts';
import type { JoinPointKind } from '../shadows/shadow.ts';
import { typesAround } from '../types/declarations.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { DeclaredTypes } from './declared-types.ts';
import type { MemberMatcher } from './member-matcher.ts';
import { and, every, not, some, type Truth } from './outcome.ts';
import { advicePlace } from './place.ts';
import { flowId, PointcutMatcher } from './pointcut-matcher.ts';
import { asksForAnonymous, kindsOf, mayMatchIn } from './reach.ts';
import { RuntimeTypes } from './runtime-types.ts';
import { matchesInFile } from './type-names.ts';

/** A pointcut, and what a match of it leads to. */
export interface Selector {
  member: Advice | Rule;
  pointcut: Pointcut;
  /** Set when this is the inside of one of the member's `cflow`s, whose matches enter that flow. */
  flow?: string;
  kinds: Set<JoinPointKind>;
  takesAnonymous: boolean;
}

export interface Limits {
  include: TypePattern[];
  exclude: TypePattern[];
  dump: TypePattern[];
  /** False for a file that is never woven, such as an aspect's. */
  isWeavable(path: string): boolean;
}

/** Everything that the active aspects ask for, made ready to match. */
export class RuleBook {
  /** In the order of nesting, from the outermost in. */
  readonly selectors: Selector[];
  readonly typeRules: Rule[];
  readonly types: TypeSystem;
  readonly members: MemberMatcher;
  readonly pointcuts: PointcutMatcher;
  readonly declared: DeclaredTypes;
  readonly runtimeTypes: RuntimeTypes;
  /** The flows that running an aspect's advice enters, for `cflow(adviceexecution())`. */
  readonly adviceFlows: Map<AspectDefinition, string[]>;
  readonly #limits: Limits;

  constructor(
    aspects: readonly AspectDefinition[],
    limits: Limits,
    types: TypeSystem,
    members: MemberMatcher,
  ) {
    this.types = types;
    this.members = members;
    this.#limits = limits;
    this.declared = new DeclaredTypes(
      aspects,
      types,
      members,
      (aspect, around) => this.isInScope(aspect, () => around) === true,
    );
    types.additions = this.declared;
    members.declaredAnnotations = (signature) =>
      this.declared.annotationsForMember(signature).flatMap((each) => this.declared.namesOf(each));
    this.runtimeTypes = new RuntimeTypes(
      types,
      members.typeMatcher,
      this.declared.parentDeclarations.length > 0,
      (type) => this.mayChangeType(type),
    );
    this.pointcuts = new PointcutMatcher(types, members, this.runtimeTypes);

    const advice = aspects.flatMap((aspect) => aspect.members).filter(isAdvice);
    const rules = membersOfKind(aspects, 'declareWarning', 'declareError');
    const [outer, inner] = [flowSelectors(advice, 'cflow'), flowSelectors(advice, 'cflowbelow')];
    this.typeRules = rules.filter((rule) => rule.types);
    // A join point is in its own `cflow`, but only what it runs is in its `cflowbelow`.
    this.selectors = [
      ...outer,
      ...[...rules, ...advice].flatMap((member) =>
        member.pointcut ? selector(member, member.pointcut) : [],
      ),
      ...inner.toReversed(),
    ];
    const enteredBy = (aspect: AspectDefinition): string[] =>
      [...outer, ...inner]
        .filter(({ pointcut }) =>
          allParts(pointcut).some((part) => part.kind === 'adviceexecution'),
        )
        .filter(({ pointcut, member }) =>
          this.pointcuts.match(pointcut, member.aspect, advicePlace(aspect)),
        )
        .map(({ flow }) => flow!);
    this.adviceFlows = new Map(aspects.map((aspect) => [aspect, enteredBy(aspect)]));

    // Before any file is woven, since these tests decide which classes need a brand.
    for (const part of advice.flatMap(({ pointcut }) => allParts(pointcut))) {
      const isTested = part.kind === 'this' || part.kind === 'target' || part.kind === 'handler';
      if (isTested) this.runtimeTypes.testFor(part.type);
      if (part.kind !== 'args') continue;
      for (const parameter of part.parameters)
        if (parameter !== '..') this.runtimeTypes.testFor(parameter.type);
    }
  }

  /** With no aspect, only `include` and `exclude` count. */
  isInScope(aspect: AspectDefinition | undefined, around: () => TypeInfo[]): Truth {
    return this.#scope(aspect, (pattern) => this.members.typeMatcher.within(pattern, around()));
  }

  selectorsFor(identity: ModuleIdentity): Selector[] {
    return this.selectors.filter(
      ({ member, pointcut, flow }) =>
        this.#mayBeInScope(flow ? undefined : member.aspect, identity) &&
        mayMatchIn(pointcut, identity),
    );
  }

  /** Whether a declaration, or the need for a label, might touch a type in the file. */
  mayDeclareIn(identity: ModuleIdentity): boolean {
    if (this.runtimeTypes.ambiguousNames.size > 0) return this.#mayBeInScope(undefined, identity);
    return [...this.declared.all, ...this.typeRules].some(({ aspect }) =>
      this.#mayBeInScope(aspect, identity),
    );
  }

  /** Whether `include` and `exclude` may leave some of the file in. */
  mayChange(identity: ModuleIdentity): boolean {
    return this.#mayBeInScope(undefined, identity);
  }

  /** Whether they leave a type in. */
  mayChangeType({ declaration }: TypeInfo): boolean {
    const { module, node } = declaration!;
    const isInScope = this.isInScope(undefined, () => typesAround(module, node)) === true;
    return isInScope && this.#limits.isWeavable(module.path);
  }

  /** Whether `dump` selects one of a file's types. */
  isDumped(types: () => TypeInfo[]): boolean {
    const { dump } = this.#limits;
    return dump.some((pattern) => this.members.typeMatcher.within(pattern, types()) === true);
  }

  #mayBeInScope(aspect: AspectDefinition | undefined, identity: ModuleIdentity): boolean {
    return this.#scope(aspect, (pattern) => matchesInFile(pattern, identity, true)) !== false;
  }

  #scope(aspect: AspectDefinition | undefined, isWithin: (pattern: TypePattern) => Truth): Truth {
    const { include, exclude } = this.#limits;
    const scopes = aspect?.scopes ?? [];
    if (include.length + exclude.length + scopes.length === 0) return true;
    const isIncluded = include.length === 0 || some(include, isWithin);
    return and(
      and(isIncluded, () => not(some(exclude, isWithin))),
      () => every(scopes, isWithin),
    );
  }
}

export function selector(member: Advice | Rule, pointcut: Pointcut, flow?: string): Selector {
  return {
    member,
    pointcut,
    flow,
    kinds: kindsOf(pointcut),
    takesAnonymous: asksForAnonymous(pointcut),
  };
}

function flowSelectors(advice: readonly Advice[], kind: FlowPointcut['kind']): Selector[] {
  const byId = new Map<string, Selector>();
  for (const member of advice) {
    for (const part of allParts(member.pointcut)) {
      if (part.kind !== kind) continue;
      const id = flowId(member.aspect, part);
      if (!byId.has(id)) byId.set(id, selector(member, part.entry, id));
    }
  }
  return [...byId.values()];
}
