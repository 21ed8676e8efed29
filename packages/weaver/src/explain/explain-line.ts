import { type Advice, isAdvice, type Rule } from '../aspects/definition.ts';
import type { Match } from '../contract.ts';
import { type Place, shadowPlace } from '../match/place.ts';
import { asksForAnonymous, kindsOf } from '../match/reach.ts';
import { isExecution, printJoinPoint } from '../shadows/shadow.ts';
import { isOptedOut } from '../source/annotations.ts';
import { anonymousName } from '../types/type-info.ts';
import { Report } from '../weave/report.ts';
import { openModule, type ExplainContext } from './explain-context.ts';
import type { ExplainedJoinPoint, ExplainInput, NearMiss } from './explanation.ts';
import { unnamedReason } from './member-mismatches.ts';
import { distance, familyOf, mismatchesOf, type WeightedMismatch } from './mismatches.ts';
import { shadowsAt } from './shadows-at.ts';

/** @param woven The matches of the file's real weave, which alone say what applies. */
export function explainLine(
  context: ExplainContext,
  input: ExplainInput,
  line: number,
  woven: readonly Match[],
): ExplainedJoinPoint[] {
  const module = openModule(context, input);
  if (module.problems.length > 0 || !context.isWeavable(input.path)) return [];
  const report = new Report(module, undefined);
  const members = context.aspects
    .flatMap((aspect) => aspect.members)
    .filter((member): member is Advice | Rule => 'pointcut' in member && !!member.pointcut);
  const unplaced = new Set(woven.filter((match) => match.line === line));

  const shadows = shadowsAt(module, line, context.rules.types);
  const points = shadows.flatMap((shadow): ExplainedJoinPoint | [] => {
    const span = report.spanOf(shadow.anchor);
    const matches = woven.filter(
      (match) => match.span.start === span.start && match.joinPoint.startsWith(`${shadow.kind}(`),
    );
    for (const match of matches) unplaced.delete(match);
    const others = members.filter(
      ({ aspect, key, pointcut }) =>
        [...kindsOf(pointcut!)].some((kind) => familyOf(kind) === familyOf(shadow.kind)) &&
        !matches.some((match) => match.aspect === aspect.qualifiedName && match.member === key),
    );
    if (matches.length + others.length === 0 && !isExecution(shadow)) return [];
    return {
      joinPoint: matches[0]?.joinPoint ?? printJoinPoint(shadow),
      span,
      ...module.position(shadow.anchor.start),
      matches,
      nearMisses: nearMisses(context, others, shadowPlace(module, shadow)),
    };
  });
  return [...points, ...declarationsAmong([...unplaced])].toSorted(
    (a, b) => a.span.start - b.span.start,
  );
}

/** Introductions and other declarations match types and members, which are no shadows. */
function declarationsAmong(matches: readonly Match[]): ExplainedJoinPoint[] {
  const subjects = new Map(matches.map((match) => [match.joinPoint, match]));
  return Array.from(subjects.values(), ({ joinPoint, span, line, column }) => ({
    joinPoint,
    span,
    line,
    column,
    matches: matches.filter((match) => match.joinPoint === joinPoint),
    nearMisses: [],
  }));
}

function nearMisses(
  context: ExplainContext,
  members: readonly (Advice | Rule)[],
  place: Place,
): NearMiss[] {
  return members
    .map((member) => ({ member, found: allMismatches(context, member, place) }))
    .toSorted((a, b) => distance(a.found) - distance(b.found))
    .map(({ member, found }) => ({
      aspect: member.aspect.qualifiedName,
      member: member.key,
      kind: member.kind,
      mismatches: found.map(({ clause, span, reason }) => ({ clause, span, reason })),
    }));
}

function allMismatches(
  { rules, active }: ExplainContext,
  member: Advice | Rule,
  place: Place,
): WeightedMismatch[] {
  const { aspect, pointcut } = member;
  const { node, signature } = place.shadow!;
  const around = place.typesAround();
  const inPointcut = mismatchesOf(pointcut!, { rules, aspect, place });
  const isLimited = rules.isInScope(undefined, place.typesAround) === false;
  const needs = aspect.requires.map(({ text }) => text).join(' and ');
  const reasons = [
    !active.includes(aspect) &&
      `${aspect.name} is switched off${needs ? `: it requires ${needs}` : ' by aop.xml'}`,
    isLimited && `the weaver's "include" or "exclude" leaves out ${around[0]?.name}`,
    !isLimited &&
      rules.isInScope(aspect, place.typesAround) === false &&
      `${around[0]?.name} is outside the scope of ${aspect.name}`,
    isAdvice(member) && isOptedOut(place.module, node) && 'it is under a @noweave tag',
    inPointcut.length === 0 &&
      signature.name === anonymousName &&
      !asksForAnonymous(pointcut!) &&
      unnamedReason,
  ].filter((reason) => reason !== false);
  if (inPointcut.length + reasons.length === 0) reasons.push('a type that it needs is not known');
  return [...inPointcut, ...reasons.map((reason) => ({ reason, weight: 1 }))];
}
