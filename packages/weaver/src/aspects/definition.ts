import type { CompoundMemberPattern, Pointcut, TypePattern } from '../pointcut/ast.ts';
import type { Span } from '../problem.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { Member } from '../types/members.ts';
import type { Located } from '../types/references.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { AdviceReading } from './read-advice.ts';

export const adviceKinds = [
  'before',
  'after',
  'afterReturning',
  'afterThrowing',
  'around',
] as const;

/** An export of an aspect file that woven code imports: an aspect, or a predicate for `if`. */
export interface Binding {
  path: string;
  exportName: string;
  /** `Audit@audit`. It stays the same when the aspect is compiled, moved or published. */
  label: string;
  /** Set when the file gives `module.exports` a value, which is this export or holds it. */
  wholeExport?: 'is' | 'holds';
  source: SourceModule;
}

export interface AspectDefinition {
  name: string;
  qualifiedName: string;
  binding: Binding;
  module: SourceModule;
  span: Span;
  /** Code must be within all of them. */
  scopes: TypePattern[];
  requires: { text: string; span?: Span }[];
  members: MemberDefinition[];
  /** What each `if(name)` calls: a member of the aspect, or another export of its file. */
  predicates: Map<string, { binding: Binding; key?: string }>;
}

interface Placed {
  aspect: AspectDefinition;
  key: string;
  /** The file that holds the key, and where. */
  module: SourceModule;
  span: Span;
  /** The pointcut or pattern as a string, and where that is. */
  text: string;
  textSpan: Span;
}

export type Advice = Placed & {
  kind: (typeof adviceKinds)[number];
  pointcut: Pointcut;
  reading: AdviceReading;
};

export type Rule = Placed & { kind: 'declareWarning' | 'declareError'; message: string } & (
    | { pointcut: Pointcut; types?: undefined }
    | { pointcut?: undefined; types: TypePattern }
  );

export type Precedence = Placed & { kind: 'declarePrecedence'; order: TypePattern[] };

export type Annotation = Placed & {
  kind: 'declareAnnotation';
  annotation: string;
  isDecorator: boolean;
  /** The expression that gives the decorator. */
  reference?: Located;
} & (
    | { target: 'type'; types: TypePattern; members?: undefined }
    | { target: Member['kind']; types?: undefined; members: CompoundMemberPattern }
  );

export type Introduction = Placed & { kind: 'introduce'; types: TypePattern; added: Member[] };

export interface Parent {
  type: TypeInfo;
  /** Whether it is a class to extend, and not an interface to implement. */
  isValue: boolean;
  span: Span;
}

export type Parents = Placed & { kind: 'declareParents'; types: TypePattern; parents: Parent[] };

export type MemberDefinition = Advice | Rule | Precedence | Annotation | Introduction | Parents;

export function isAdvice(member: MemberDefinition): member is Advice {
  return (adviceKinds as readonly string[]).includes(member.kind);
}

export function membersOfKind<Kind extends MemberDefinition['kind']>(
  aspects: readonly AspectDefinition[],
  ...kinds: Kind[]
): (MemberDefinition & { kind: Kind })[] {
  return aspects
    .flatMap((aspect) => aspect.members)
    .filter((member): member is MemberDefinition & { kind: Kind } =>
      kinds.includes(member.kind as Kind),
    );
}

/** `Audit.guard` */
export function titleOf({ aspect, key }: Pick<Placed, 'aspect' | 'key'>): string {
  return `${aspect.name}.${key}`;
}
