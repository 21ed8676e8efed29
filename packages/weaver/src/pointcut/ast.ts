import type { ModuleIdentity } from '../host.ts';
import type { Span } from '../problem.ts';

interface Negation<Operand> {
  kind: 'not';
  operand: Operand;
}

interface Junction<Operand> {
  kind: 'and' | 'or';
  left: Operand;
  right: Operand;
}

export type Combination<Operand> = Negation<Operand> | Junction<Operand>;

/** A name in which `*` stands for any part of a segment and `..` for any number of segments. */
export interface NamePattern {
  text: string;
  span: Span;
  isExact: boolean;
  regexp: RegExp;
}

export const typeCategories = [
  'ClassType',
  'InterfaceType',
  'EnumType',
  'AspectType',
  'InnerType',
  'AnonymousType',
  'ModuleType',
] as const;

export interface NamedTypePattern {
  kind: 'name';
  name: NamePattern;
  /** Written with `+`. */
  subtypes: boolean;
  typeArguments?: TypePattern[];
}

export type TypePattern =
  | Negation<TypePattern>
  | Junction<TypePattern>
  | NamedTypePattern
  /** `(pattern)+` */
  | { kind: 'subtypes'; of: TypePattern }
  | { kind: 'array'; element: TypePattern }
  | { kind: 'quoted'; text: string }
  | { kind: 'is'; category: (typeof typeCategories)[number] }
  | { kind: 'has'; member: MemberPattern }
  | { kind: 'annotated'; annotation: TypePattern };

export const modifiers = [
  'public',
  'protected',
  'private',
  'static',
  'abstract',
  'readonly',
  'async',
  'generator',
  'export',
  'anonymous',
] as const;

export type Modifier = (typeof modifiers)[number];

export interface AnnotationPattern {
  name: TypePattern;
  negated: boolean;
}

export type ParameterPattern =
  | '..'
  | {
      type: TypePattern;
      rest: boolean;
      /** The parameter's own, as in `@Valid (*)`. Those of its type are in `type`. */
      annotations?: AnnotationPattern[];
    };

export interface MemberPattern {
  kind: 'method' | 'constructor' | 'field';
  annotations: AnnotationPattern[];
  modifiers: { name: Modifier; negated: boolean }[];
  /** A method's return type or a field's type. */
  type?: TypePattern;
  declaringType?: TypePattern;
  name: NamePattern;
  parameters: ParameterPattern[];
}

export type CompoundMemberPattern =
  | MemberPattern
  | Negation<CompoundMemberPattern>
  | Junction<CompoundMemberPattern>;

export interface FlowPointcut {
  kind: 'cflow' | 'cflowbelow';
  entry: Pointcut;
  /** As written, with every named pointcut in it: equal texts mean the same flow. */
  text: string;
  span: Span;
}

export type Pointcut =
  | Negation<Pointcut>
  | Junction<Pointcut>
  | { kind: 'execution' | 'call' | 'get' | 'set' | 'withincode'; member: MemberPattern }
  | { kind: 'handler' | 'this' | 'target'; type: TypePattern; span: Span }
  | { kind: 'staticinitialization' | 'within'; type: TypePattern }
  | { kind: '@annotation' | '@within' | '@withincode'; annotation: TypePattern }
  | { kind: 'args'; parameters: ParameterPattern[]; span: Span }
  | { kind: 'if'; predicate: string; span: Span }
  | { kind: 'constant'; value: boolean }
  | { kind: 'file' | 'package'; matches: (identity: ModuleIdentity) => boolean }
  | { kind: 'adviceexecution'; span: Span }
  | FlowPointcut;

export function isCombination<Operand>(
  node: { kind: string } | Combination<Operand>,
): node is Combination<Operand> {
  return node.kind === 'not' || node.kind === 'and' || node.kind === 'or';
}

/** The operands of `!`, `&&` and `||`, all the way down. */
export function leavesOf<Node extends { kind: string }>(
  node: Node,
): Exclude<Node, Combination<unknown>>[] {
  if (!isCombination<Node>(node)) return [node as Exclude<Node, Combination<unknown>>];
  const combination: Combination<Node> = node;
  return combination.kind === 'not'
    ? leavesOf(combination.operand)
    : [...leavesOf(combination.left), ...leavesOf(combination.right)];
}

/** Whether the list is `(..)`. */
export function takesAnything(parameters: readonly ParameterPattern[]): boolean {
  return parameters.length > 0 && parameters.every((parameter) => parameter === '..');
}

/** The parts of a pointcut, with those inside its `cflow`s, inner ones first. */
export function allParts(pointcut: Pointcut): ReturnType<typeof leavesOf<Pointcut>> {
  return leavesOf(pointcut).flatMap((leaf) =>
    'entry' in leaf ? [...allParts(leaf.entry), leaf] : leaf,
  );
}
