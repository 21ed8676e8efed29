import { askAbout, resolve } from '../shadows/checker-answers.ts';
import { findShadows } from '../shadows/find-shadows.ts';
import { isInert } from '../shadows/inert.ts';
import type { Shadow } from '../shadows/shadow.ts';
import { SyntaxAnswers } from '../shadows/syntax-answers.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { TypeOracle } from '../types/oracle.ts';
import { anonymousName } from '../types/type-info.ts';
import { and, type Outcome } from './outcome.ts';
import { type Place, shadowPlace } from './place.ts';
import type { RuleBook, Selector } from './rule-book.ts';

export interface Selection {
  selector: Selector;
  /** `undefined` if it could not be decided. */
  outcome: Exclude<Outcome, false>;
}

export interface SelectedShadow {
  shadow: Shadow;
  /** In the order of nesting. */
  selections: Selection[];
}

/**
 * Matches in two rounds. The first goes by names and written types. Only the shadows that it
 * leaves open cost a question to the checker, and those are asked in one batch.
 */
export function matchShadows(
  module: SourceModule,
  selectors: readonly Selector[],
  rules: RuleBook,
  oracle: TypeOracle | undefined,
): SelectedShadow[] {
  const syntax = new SyntaxAnswers(rules.types, module);
  const wanted = new Set(selectors.flatMap(({ kinds }) => [...kinds]));
  const withAnonymous = selectors.some(({ takesAnonymous }) => takesAnonymous);
  const candidates: SelectedShadow[] = [];
  for (const shadow of findShadows(module, wanted, withAnonymous)) {
    syntax.addAlias(shadow);
    const selections = select(rules, shadowPlace(module, shadow), selectors);
    if (selections.length > 0 && !isInert(shadow.node) && syntax.isField(shadow)) {
      candidates.push({ shadow, selections });
    }
  }

  const open = candidates.filter(isOpen);
  const answers = askAbout(
    open.map(({ shadow }) => shadow),
    module,
    oracle,
  );
  if (answers.size > 0) rules.types.program.dependOnAll();
  for (const { shadow } of candidates) resolve(shadow, syntax, answers.get(shadow), rules.types);
  for (const candidate of open) {
    const among = candidate.selections.map(({ selector }) => selector);
    candidate.selections = select(rules, shadowPlace(module, candidate.shadow), among);
  }
  return candidates.filter(({ selections }) => selections.length > 0);
}

function isOpen({ shadow, selections }: SelectedShadow): boolean {
  return !shadow.isResolved && selections.some(({ outcome }) => outcome === undefined);
}

function select(rules: RuleBook, place: Place, among: readonly Selector[]): Selection[] {
  const { kind, signature } = place.shadow!;
  const selections: Selection[] = [];
  for (const selector of among) {
    const { member, pointcut, flow, kinds, takesAnonymous } = selector;
    if (!kinds.has(kind) || (signature.name === anonymousName && !takesAnonymous)) continue;
    const outcome = and<Outcome>(rules.pointcuts.match(pointcut, member.aspect, place), () =>
      rules.isInScope(flow ? undefined : member.aspect, place.typesAround),
    );
    if (outcome !== false) selections.push({ selector, outcome });
  }
  return selections;
}
