import type { AspectDefinition } from '../aspects/definition.ts';
import type { Place } from '../match/place.ts';
import { kindsOfDesignator } from '../match/reach.ts';
import type { RuleBook } from '../match/rule-book.ts';
import type { Pointcut } from '../pointcut/ast.ts';
import { clauseOf } from '../pointcut/clauses.ts';
import type { Mismatch } from './explanation.ts';
import { memberMismatches } from './member-mismatches.ts';

export interface Trial {
  rules: RuleBook;
  aspect: AspectDefinition;
  place: Place;
}

/** A mismatch, and how far it is from a match. */
export type WeightedMismatch = Mismatch & { weight: number };

export function distance(mismatches: readonly WeightedMismatch[]): number {
  return mismatches.reduce((sum, { weight }) => sum + weight, 0);
}

/**
 * The clauses that would have to come out otherwise for the pointcut to hold. It is empty if the
 * pointcut holds, or if that is left to the running program.
 *
 * @param wanted False below a `!`, where it is a match that is in the way.
 */
export function mismatchesOf(pointcut: Pointcut, trial: Trial, wanted = true): WeightedMismatch[] {
  if (pointcut.kind === 'not') return mismatchesOf(pointcut.operand, trial, !wanted);
  if ('left' in pointcut) {
    const left = mismatchesOf(pointcut.left, trial, wanted);
    const right = mismatchesOf(pointcut.right, trial, wanted);
    if ((pointcut.kind === 'and') === wanted) return [...left, ...right];
    return distance(right) < distance(left) ? right : left;
  }
  const outcome = trial.rules.pointcuts.match(pointcut, trial.aspect, trial.place);
  if (outcome === wanted || Array.isArray(outcome)) return [];
  const { clause, span } = clauseOf(pointcut);
  const written = { clause: wanted ? clause : `!${clause}`, span };
  if (outcome === undefined)
    return [{ ...written, reason: 'it needs a type that is not known here', weight: 1 }];
  if (!wanted) return [{ ...written, reason: 'it is among what this leaves out', weight: 1 }];
  return reasonsAgainst(pointcut, trial).map((found) => ({ ...written, ...found }));
}

function reasonsAgainst(
  pointcut: Pointcut,
  { rules, place }: Trial,
): Omit<WeightedMismatch, 'clause'>[] {
  const { kind, signature } = place.shadow!;
  const kinds = kindsOfDesignator(pointcut);
  if (kinds && !kinds.some((each) => familyOf(each) === familyOf(kind)))
    return [{ reason: `it is of the kind ${kind}`, weight: 100 }];
  const reasons =
    kinds && 'member' in pointcut
      ? memberMismatches(pointcut.member, signature, rules.members)
      : [reasonAgainst(pointcut, place)];
  return reasons.map((reason) => ({ reason, weight: 1 }));
}

/** People take `execution(Cart.*(..))` to cover the constructor, so that is a near miss. */
export function familyOf(kind: string): string {
  return kind.replace(/^(?:method|constructor)-/, '');
}

function reasonAgainst(pointcut: Pointcut, place: Place): string {
  const { identity, shadow } = place;
  const holder = place.typesAround()[0]?.name ?? identity.name;
  switch (pointcut.kind) {
    case 'file':
      return `the file is ${identity.file}`;
    case 'package': {
      const { name, version } = identity.package ?? {};
      return name ? `the package is ${name}${version ? `@${version}` : ''}` : 'it is in no package';
    }
    case 'within':
    case 'staticinitialization':
      return `it is within ${holder}`;
    case '@within':
      return `${holder} has no such annotation`;
    case '@annotation': {
      const written = shadow!.signature.annotations?.() ?? [];
      const list = written.map((name) => `@${name}`).join(', ');
      return list ? `it is annotated only with ${list}` : 'it has no annotation';
    }
    case 'withincode':
    case '@withincode':
      return 'no function around it matches';
    case 'this':
    case 'target':
      return `it has no ${pointcut.kind}`;
    case 'args':
      return 'it has no arguments';
    default:
      return 'this never holds';
  }
}
