import type { AspectDefinition } from '../aspects/definition.ts';
import type { WeaverOptions } from '../contract.ts';
import { aspectType } from '../match/place.ts';
import type { RuleBook } from '../match/rule-book.ts';
import { KnownTypes } from './known-types.ts';
import type { NameUse } from './name-uses.ts';
import { Sources } from './sources.ts';
import { UnknownAnnotations } from './unknown-annotations.ts';
import { UnknownMembers } from './unknown-members.ts';
import { UnknownTypes } from './unknown-types.ts';

/** The program as the lint sees it. */
export interface LintContext {
  rules: RuleBook;
  options: WeaverOptions;
  /** Those that are switched off too. */
  aspects: readonly AspectDefinition[];
}

export interface DeadName {
  use: NameUse;
  /** What is missing, and what may have been meant. */
  notes: string[];
}

/** Gives a function that picks out the names that nothing answers to. In doubt, a name is alive. */
export function deadNameFinder({
  rules,
  options,
  aspects,
}: LintContext): (uses: NameUse[]) => DeadName[] {
  const {
    types,
    members: { typeMatcher },
  } = rules;
  const sources = new Sources(types.program, options);
  const known = new KnownTypes(types, sources, aspects.map(aspectType));
  const unknownTypes = new UnknownTypes(types.program, sources, known);
  const unknownMembers = new UnknownMembers(types, typeMatcher, sources, known);
  const unknownAnnotations = new UnknownAnnotations(types, sources, aspects);
  const check = (use: NameUse): string[] | undefined => {
    if (use.kind === 'type') return unknownTypes.check(use);
    return use.kind === 'member' ? unknownMembers.check(use) : unknownAnnotations.check(use);
  };
  // A named pointcut brings the same name to each place that uses it.
  const verdicts = new Map<string, string[] | undefined>();
  return (uses) =>
    uses.flatMap((use) => {
      const { kind, name, site, isProven, isNegated, isBanned } = use;
      const key = JSON.stringify([kind, name.text, name.span, site, isProven, isNegated, isBanned]);
      if (!verdicts.has(key)) verdicts.set(key, check(use));
      const notes = verdicts.get(key);
      return notes ? { use, notes } : [];
    });
}
