import type { MemberDefinition } from '../aspects/definition.ts';
import {
  allParts,
  leavesOf,
  type MemberPattern,
  type NamePattern,
  type ParameterPattern,
  type TypePattern,
} from '../pointcut/ast.ts';

/** The names that a member's pattern holds. */
export interface NamesUsed {
  types: NamePattern[];
  members: NamePattern[];
}

export function namesUsedBy(member: MemberDefinition): NamesUsed {
  const used: NamesUsed = { types: [], members: [] };
  const inType = (pattern: TypePattern | undefined): void => {
    for (const part of pattern ? leavesOf(pattern) : []) {
      if (part.kind === 'array') inType(part.element);
      if (part.kind === 'subtypes') inType(part.of);
      if (part.kind === 'has') inMember(part.member);
      if (part.kind !== 'name') continue;
      used.types.push(part.name);
      part.typeArguments?.forEach(inType);
    }
  };
  const inParameters = (parameters: ParameterPattern[]): void => {
    for (const parameter of parameters) if (parameter !== '..') inType(parameter.type);
  };
  const inMember = (pattern: MemberPattern): void => {
    inType(pattern.declaringType);
    inType(pattern.type);
    inParameters(pattern.parameters);
    if (pattern.kind !== 'constructor') used.members.push(pattern.name);
  };
  for (const part of 'pointcut' in member && member.pointcut ? allParts(member.pointcut) : []) {
    if ('member' in part) inMember(part.member);
    if ('type' in part) inType(part.type);
    if (part.kind === 'args') inParameters(part.parameters);
  }
  if ('types' in member) inType(member.types);
  if ('members' in member && member.members) leavesOf(member.members).forEach(inMember);
  if (member.kind === 'declarePrecedence') member.order.forEach(inType);
  return used;
}
