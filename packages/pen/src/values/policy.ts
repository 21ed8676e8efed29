import { checkKeys, wholeNumber } from '../options/check.ts';
import { shared } from '../runtime/shared.ts';
import { readRule } from './redaction-rule.ts';
import type { RedactionRule, RedactOptions } from './redaction-rule.ts';
import { compileRedaction } from './redaction.ts';
import type { Redaction } from './redaction.ts';
import { joinSerializers, readSerializers } from './serializers.ts';
import type { SerializerOptions, Serializers } from './serializers.ts';

/** How much of a value a record keeps. Whatever is cut leaves a mark. */
export interface Limits {
  /** Levels of nesting. The default is 16. */
  depth: number;
  /** Entries of one object, array, map or set. The default is 1,000. */
  entries: number;
  /** Values in all, in one argument. The default is 20,000. */
  values: number;
  /** Characters of one string or message; one argument gets four times as many. 262,144. */
  characters: number;
}

/** Replaced whole on each change, so that a copy can remember which one it was made under. */
export interface Policy {
  readonly limits: Limits;
  readonly rules: readonly RedactionRule[];
  readonly redaction: Redaction | undefined;
  /** What each call of `addSerializers` gave. */
  readonly added?: readonly Serializers[];
  readonly serializers?: Serializers;
}

function initialPolicy(): Policy {
  const limits = { depth: 16, entries: 1000, values: 20_000, characters: 262_144 };
  return { limits, rules: [], redaction: undefined };
}

const state = shared('policy', () => ({ current: initialPolicy() }));

export const policy = {
  get current(): Policy {
    const { redaction, rules } = state.current;
    // A copy of pen from the first release lays the rules out with less than this one needs.
    if (redaction !== undefined && redaction.known === undefined) setRules(rules);
    return state.current;
  },
};

export function resetPolicy(): void {
  state.current = initialPolicy();
}

export function setLimits(limits: Partial<Limits>): void {
  const merged = { ...policy.current.limits };
  checkKeys('setLimits', limits, Object.keys(merged));
  for (const key of Object.keys(limits) as (keyof Limits)[]) {
    merged[key] = wholeNumber(`setLimits: ${key}`, limits[key] ?? merged[key], 1);
  }
  state.current = { ...policy.current, limits: merged };
}

/**
 * Keeps secrets out of every logger's records: fields, parameters, errors and formatted arguments.
 * Calls add up. Returns a function that takes this one back.
 *
 * @example
 * redact({ keys: ['password', 'authorization'], paths: ['user.cards[*].number'] });
 */
export function redact(options: RedactOptions): () => void {
  const rule = readRule(options);
  setRules([...policy.current.rules, rule]);
  return () => setRules(policy.current.rules.filter((other) => other !== rule));
}

function setRules(rules: readonly RedactionRule[]): void {
  state.current = { ...state.current, rules, redaction: compileRedaction(rules) };
}

/**
 * Says what is logged of a field or of a class, in every logger's records. Calls add up, and the
 * later wins. Returns a function that takes this one back.
 *
 * @example
 * addSerializers({
 *   keys: { user: (user) => user.id },
 *   classes: [[Order, ({ id, total }) => ({ id, total })]],
 * });
 */
export function addSerializers(options: SerializerOptions): () => void {
  const own = readSerializers(options);
  setSerializers([...(policy.current.added ?? []), own]);
  return () => setSerializers(policy.current.added?.filter((other) => other !== own) ?? []);
}

function setSerializers(added: readonly Serializers[]): void {
  state.current = { ...policy.current, added, serializers: joinSerializers(added) };
}
