import type { MemberDefinition } from '../aspects/definition.ts';
import {
  type CompoundMemberPattern,
  isCombination,
  type MemberPattern,
  type NamePattern,
  type ParameterPattern,
  type Pointcut,
  type TypePattern,
} from '../pointcut/ast.ts';

/** Where a name stands in a pattern, which decides what may answer to it. */
export interface Position {
  /** In `exclude`, which often names code that a project does not have yet. */
  isExclusion?: boolean;
  /**
   * - `declared`: code that is woven, as in `execution`, `within` or a declaration.
   * - `used`: what such code calls, reads or writes.
   * - `written`: a return, parameter or field type.
   * - `this`, `target`, `args`, `handler`: a value that is tested at run time.
   * - `aspect`: in a list of aspects.
   */
  site: 'declared' | 'used' | 'written' | 'this' | 'target' | 'args' | 'handler' | 'aspect';
  /** Whether the pattern matched something, which it could not have done without this name. */
  isProven: boolean;
  isNegated?: boolean;
  /** Whether it says what a rule forbids, which is meant to be missing from the program. */
  isBanned?: boolean;
}

export type TypeUse = Position & {
  kind: 'type';
  name: NamePattern;
  subtypes: boolean;
  /** The member that is asked of it. */
  member?: MemberPattern;
};
export type MemberUse = Position & { kind: 'member'; name: NamePattern; member: MemberPattern };
export type AnnotationUse = Position & { kind: 'annotation'; name: NamePattern };
export type NameUse = TypeUse | MemberUse | AnnotationUse;

/** The names in a member's pattern, in the order in which they are best reported. */
export function namesUsedBy(member: MemberDefinition, hasMatched: boolean): NameUse[] {
  const isBanned = member.kind === 'declareWarning' || member.kind === 'declareError';
  const at: Position = { site: 'declared', isProven: hasMatched, isBanned };
  if (member.kind === 'declarePrecedence') {
    return member.order.flatMap((type) => namesInType(type, { site: 'aspect', isProven: false }));
  }
  if ('pointcut' in member && member.pointcut) return inPointcut(member.pointcut, at);
  if ('members' in member && member.members) return inMember(member.members, at);
  return 'types' in member && member.types ? namesInType(member.types, at) : [];
}

/** Visits the operands of `!`, `&&` and `||`. */
function inLeaves<Node extends { kind: string }>(
  node: Node,
  at: Position,
  visit: (leaf: Node, at: Position) => NameUse[],
): NameUse[] {
  if (!isCombination<Node>(node)) return visit(node, at);
  if (node.kind === 'not') return inLeaves(node.operand as Node, negated(at), visit);
  const inner = node.kind === 'or' ? { ...at, isProven: false } : at;
  const { left, right } = node as unknown as { left: Node; right: Node };
  return [...inLeaves(left, inner, visit), ...inLeaves(right, inner, visit)];
}

function negated(at: Position): Position {
  return { ...at, isProven: false, isNegated: !at.isNegated };
}

export function inPointcut(pointcut: Pointcut, outer: Position): NameUse[] {
  return inLeaves(pointcut, outer, (part, at) => {
    switch (part.kind) {
      case 'execution':
        return inMember(part.member, at);
      case 'withincode':
        return inMember(part.member, { ...at, isBanned: false });
      case 'call':
      case 'get':
      case 'set':
        return inMember(part.member, { ...at, site: 'used' });
      case 'within':
        return namesInType(part.type, { ...at, isBanned: false });
      case 'staticinitialization':
        return namesInType(part.type, at);
      case 'this':
      case 'target':
      case 'handler':
        return namesInType(part.type, { ...at, site: part.kind, isProven: false });
      case 'args':
        return inParameters(part.parameters, { ...at, site: 'args', isProven: false });
      case '@annotation':
      case '@within':
      case '@withincode':
        return inAnnotation(part.annotation, at);
      case 'cflow':
      case 'cflowbelow':
        return inPointcut(part.entry, { ...at, isProven: false });
      default:
        return [];
    }
  });
}

export function namesInType(type: TypePattern, outer: Position, member?: MemberPattern): NameUse[] {
  return inLeaves(type, outer, (part, at) => {
    switch (part.kind) {
      case 'name': {
        const { name, subtypes, typeArguments = [] } = part;
        const written: Position = { ...at, site: 'written', isProven: false };
        return [
          { ...at, kind: 'type', name, subtypes, member },
          ...typeArguments.flatMap((argument) => namesInType(argument, written)),
        ];
      }
      case 'subtypes':
        return namesInType(part.of, at, member).map((use) => ({ ...use, subtypes: true }));
      case 'array':
        return namesInType(part.element, at);
      case 'has':
        return inMember(part.member, { ...at, site: 'declared' });
      case 'annotated':
        return inAnnotation(part.annotation, at);
      default:
        return [];
    }
  });
}

export function inMember(pattern: CompoundMemberPattern, outer: Position): NameUse[] {
  return inLeaves(pattern, outer, (member, at) => {
    if (!('name' in member)) return [];
    const written: Position = { ...at, site: 'written' };
    const { name, declaringType, type } = member;
    return [
      ...inAnnotations(member.annotations, at),
      ...(declaringType ? namesInType(declaringType, at, member) : []),
      ...(type ? namesInType(type, written) : []),
      ...inParameters(member.parameters, written),
      ...(member.kind === 'constructor' ? [] : [{ ...at, kind: 'member', name, member } as const]),
    ];
  });
}

function inParameters(parameters: readonly ParameterPattern[], at: Position): NameUse[] {
  return parameters.flatMap((parameter) =>
    parameter === '..'
      ? []
      : [...inAnnotations(parameter.annotations ?? [], at), ...namesInType(parameter.type, at)],
  );
}

function inAnnotations(annotations: MemberPattern['annotations'], at: Position): NameUse[] {
  return annotations.flatMap((each) => inAnnotation(each.name, each.negated ? negated(at) : at));
}

function inAnnotation(pattern: TypePattern, outer: Position): NameUse[] {
  return inLeaves(pattern, outer, (part, at) =>
    part.kind === 'name' ? [{ ...at, kind: 'annotation', name: part.name }] : [],
  );
}

/** Names that between them take in every type that the pattern does, if there are such. */
export function namedTypes(
  pattern: TypePattern,
  use: MemberUse,
  subtypes: boolean,
): TypeUse[] | undefined {
  switch (pattern.kind) {
    case 'name':
      if (/^(?:[*.]+|any)$/.test(pattern.name.text)) return undefined;
      if (pattern.name.text === 'Object' && (subtypes || pattern.subtypes)) return undefined;
      return [{ ...use, kind: 'type', name: pattern.name, subtypes: subtypes || pattern.subtypes }];
    case 'subtypes':
      return namedTypes(pattern.of, use, true);
    case 'and':
      return namedTypes(pattern.left, use, subtypes) ?? namedTypes(pattern.right, use, subtypes);
    case 'or': {
      const [left, right] = [pattern.left, pattern.right].map((part) =>
        namedTypes(part, use, subtypes),
      );
      return left && right && [...left, ...right];
    }
    default:
      return undefined;
  }
}
