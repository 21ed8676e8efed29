import type { RedactionRule } from './redaction-rule.ts';

/** A node in the tree of all redacted paths. */
interface Step {
  next: Map<string, Step>;
  /** Whether the keys below are the names of headers, which have no case. */
  isHeaders: boolean;
  rule?: RedactionRule;
  censor?: string;
}

/** The steps that the path of the value at hand has reached. */
export type Cursor = readonly Step[];

/** Where a key leads: on to a cursor, or to the rule that hides its value. */
export type Verdict = Cursor | RedactionRule;

/** All the rules in force, laid out for look-ups. */
export interface Redaction {
  rules: readonly RedactionRule[];
  root: Cursor;
  /** The rule, or `null`, of each key that has been met. */
  known: Map<string, RedactionRule | null>;
  /** Keys of fields that have been met, and that no rule touches. */
  harmless: Set<string>;
  hasPatterns: boolean;
  hasFunctions: boolean;
  /** Like a step's `censor`, this is what a copy of pen from the first release reads. */
  keys: Map<string, string>;
}

export const NOWHERE: Cursor = [];

const MOST_KNOWN = 5000;
const LONGEST_KNOWN = 100;

export function compileRedaction(rules: readonly RedactionRule[]): Redaction | undefined {
  if (rules.length === 0) return undefined;
  const keys = new Map<string, string>();
  const root: Step = { next: new Map(), isHeaders: false };
  for (const rule of rules) {
    const { censor } = rule;
    for (const key of rule.keys) keys.set(key.toLowerCase(), censor);
    for (const path of rule.paths) Object.assign(path.reduce(stepInto, root), { rule, censor });
  }
  return {
    rules,
    root: root.next.size > 0 ? [root] : NOWHERE,
    known: new Map(),
    harmless: new Set(),
    hasPatterns: rules.some((rule) => rule.patterns?.length),
    hasFunctions: rules.some((rule) => rule.compute),
    keys,
  };
}

function stepInto({ next, isHeaders }: Step, given: string): Step {
  const key = isHeaders ? given.toLowerCase() : given;
  if (!next.has(key)) next.set(key, { next: new Map(), isHeaders: key === 'headers' });
  return next.get(key)!;
}

export function isRule(verdict: Verdict): verdict is RedactionRule {
  return !Array.isArray(verdict);
}

/** The latest rule that hides this key wherever it stands. */
export function ruleOf({ rules, known }: Redaction, key: string): RedactionRule | null {
  let rule = known.get(key);
  if (rule !== undefined) return rule;
  rule = rules.findLast((each) => names(each, key)) ?? null;
  if (known.size >= MOST_KNOWN) known.clear();
  if (key.length <= LONGEST_KNOWN) known.set(key, rule);
  return rule;
}

function names({ keys, tests = [] }: RedactionRule, key: string): boolean {
  const lower = key.toLowerCase();
  try {
    return keys.some((name) => name.toLowerCase() === lower) || tests.some((test) => test(key));
  } catch {
    // A test that fails has not shown the value to be harmless.
    return true;
  }
}

/** Moves to a property. */
export function advance(redaction: Redaction, cursor: Cursor, key: string): Verdict {
  return ruleOf(redaction, key) ?? (cursor.length === 0 ? cursor : follow(cursor, key));
}

function follow(cursor: Cursor, key: string): Verdict {
  let reached = NOWHERE;
  for (const { next, isHeaders } of cursor) {
    const named = next.get(isHeaders ? key.toLowerCase() : key);
    const any = next.get('*');
    const rule = named?.rule ?? any?.rule;
    if (rule !== undefined) return rule;
    if (named && !reached.includes(named)) reached = [...reached, named];
    if (any && !reached.includes(any)) reached = [...reached, any];
  }
  return reached;
}

/** Moves to a value that goes by a name. A path may start at the name, or at the value itself. */
export function advanceToNamed(redaction: Redaction, key: string): Verdict {
  const below = advance(redaction, redaction.root, key);
  return isRule(below) ? below : [...below, ...redaction.root];
}

/** Moves to an item of a list. A path may leave the index out: `users.ssn` is `users[*].ssn`. */
export function advanceToItem(cursor: Cursor, index: number): Verdict {
  if (cursor.length === 0) return cursor;
  const reached = follow(cursor, String(index));
  return isRule(reached) ? reached : [...new Set([...reached, ...cursor])];
}
