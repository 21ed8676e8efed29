import { resolveShadows } from '../shadows/checker-answers.ts';
import { findShadows } from '../shadows/find-shadows.ts';
import { isInert } from '../shadows/inert.ts';
import type { Shadow, Signature } from '../shadows/shadow.ts';
import { SyntaxAnswers } from '../shadows/syntax-answers.ts';
import type { SourceModule } from '../source/source-module.ts';
import { anonymousName } from '../types/type-info.ts';
import { and, type Outcome } from './outcome.ts';
import { type Place, shadowPlace } from './place.ts';
import type { RuleBook, Selector } from './rule-book.ts';

export interface Selection {
  selector: Selector;
  /** `undefined` if it could not be decided. */
  outcome: Exclude<Outcome, false>;
  /** Whether the outcome is the best that can be done without a checker, and may not be its. */
  isGuess?: boolean;
}

export interface SelectedShadow {
  shadow: Shadow;
  /** In the order of nesting. */
  selections: Selection[];
}

/**
 * Matches in rounds. The first goes by names and written types. Only the shadows that it leaves
 * open cost a question to the checker, and those are asked in one batch. Where a checker is slow to
 * start, a round in between settles what syntax is sure of.
 */
export function matchShadows(
  module: SourceModule,
  selectors: readonly Selector[],
  rules: RuleBook,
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

  const again = ({ shadow, selections }: SelectedShadow, as: Shadow = shadow): Selection[] =>
    select(
      rules,
      shadowPlace(module, as),
      selections.map(({ selector }) => selector),
    );
  let open = candidates.filter(isOpen);
  if (module.isTypeScript && rules.types.oracleFor(module)?.isSlowToStart) {
    open = open.filter((candidate) => {
      const { shadow } = candidate;
      const signature = certainPart(syntax.signatureOf(shadow), shadow.signature);
      const selections = again(candidate, { ...shadow, signature, stage: 'syntax' });
      if (selections.some(isUndecided)) return true;
      candidate.selections = selections;
      return false;
    });
  }
  const shadowsOf = (list: SelectedShadow[]): Shadow[] => list.map(({ shadow }) => shadow);
  const remaining = candidates.filter(({ selections }) => selections.length > 0);
  resolveShadows(shadowsOf(remaining), shadowsOf(open), module, syntax, rules.types);
  for (const candidate of open) {
    candidate.selections = again(candidate);
    if (candidate.shadow.stage !== 'unchecked' || !candidate.selections.some(isUndecided)) continue;
    const guesses = again(candidate, { ...candidate.shadow, stage: 'final' });
    candidate.selections = candidate.selections.map((selection) => {
      const guess = guesses.find(({ selector }) => selector === selection.selector);
      return isUndecided(selection) && guess?.outcome ? { ...guess, isGuess: true } : selection;
    });
  }
  return remaining.filter(({ selections }) => selections.length > 0);
}

function isUndecided({ outcome }: Selection): boolean {
  return outcome === undefined;
}

function isOpen({ shadow, selections }: SelectedShadow): boolean {
  return shadow.stage === 'written' && selections.some(isUndecided);
}

/** What a checker's answer is sure to keep: at least, the types that syntax knows a receiver by. */
function certainPart(bySyntax: Signature, written: Signature): Signature {
  if (bySyntax.isSettled) return bySyntax;
  const { declaringType, receivers, kind } = bySyntax;
  const all = [...receivers, ...(declaringType?.platform ? [declaringType] : [])];
  const isKept = kind !== 'field' || all.every(({ platform }) => platform);
  return { ...written, receivers: isKept ? all : [], isUnion: receivers.length > 1 };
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
