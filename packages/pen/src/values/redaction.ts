import { checkKeys, invalid, listOf, text } from '../options/check.ts';

/** What to keep out of the log. */
export interface RedactOptions {
  /** Names of properties, matched at any depth and in any case. */
  keys?: readonly string[];
  /** Such as `req.headers.cookie`, `users[*].ssn` or `a["x.y"]`; `*` is any one key. */
  paths?: readonly string[];
  /** What is shown instead. The default is `[Redacted]`. */
  censor?: string;
}

/** A node in the tree of all redacted paths. */
interface Step {
  next: Map<string, Step>;
  censor?: string;
}

/** The steps that the path of the value at hand has reached. */
export type Cursor = readonly Step[];

export interface Redaction {
  keys: Map<string, string>;
  root: Cursor;
}

export interface RedactionRule {
  keys: string[];
  paths: string[][];
  censor: string;
}

export const NOWHERE: Cursor = [];

export function readRule(options: RedactOptions): RedactionRule {
  checkKeys('redact', options, ['keys', 'paths', 'censor']);
  const { keys = [], paths = [], censor = '[Redacted]' } = options;
  if (typeof censor !== 'string') throw invalid('redact: censor', 'a string', censor);
  return {
    keys: listOf('redact: keys', keys, text),
    paths: listOf('redact: paths', paths, splitPath),
    censor,
  };
}

function splitPath(subject: string, path: string): string[] {
  const segment = /(?:^|(?<!^)\.)([^.[\]\s]+)|\[(?:(\d+|\*)|"([^"]*)"|'([^']*)')\]/gy;
  const parts = [...text(subject, path).matchAll(segment)];
  if (parts.map((part) => part[0]).join('') !== path) {
    throw invalid(subject, `a path like user.password, users[*].ssn or a["x.y"]`, path);
  }
  return parts.map((part) => (part[1] ?? part[2] ?? part[3] ?? part[4])!);
}

export function compileRedaction(rules: readonly RedactionRule[]): Redaction | undefined {
  if (rules.length === 0) return undefined;
  const keys = new Map<string, string>();
  const root: Step = { next: new Map() };
  for (const rule of rules) {
    for (const key of rule.keys) keys.set(key.toLowerCase(), rule.censor);
    for (const path of rule.paths) path.reduce(stepInto, root).censor = rule.censor;
  }
  return { keys, root: root.next.size > 0 ? [root] : NOWHERE };
}

function stepInto(step: Step, key: string): Step {
  if (!step.next.has(key)) step.next.set(key, { next: new Map() });
  return step.next.get(key)!;
}

/** Moves to a property. Gives the censor's text if the property is redacted. */
export function advance(redaction: Redaction, cursor: Cursor, key: string): Cursor | string {
  const censor = redaction.keys.get(key.toLowerCase());
  if (censor !== undefined) return censor;
  if (cursor.length === 0) return cursor;
  const reached: Step[] = [];
  for (const { next } of cursor) {
    for (const step of [next.get(key), next.get('*')]) {
      if (step?.censor !== undefined) return step.censor;
      if (step && !reached.includes(step)) reached.push(step);
    }
  }
  return reached;
}

/** Moves to a value that goes by a name. A path may start at the name, or at the value itself. */
export function advanceToNamed(redaction: Redaction, key: string): Cursor | string {
  const below = advance(redaction, redaction.root, key);
  return typeof below === 'string' ? below : [...below, ...redaction.root];
}

/** Moves to an item of a list. A path may leave the index out: `users.ssn` is `users[*].ssn`. */
export function advanceToItem(
  redaction: Redaction,
  cursor: Cursor,
  index: number,
): Cursor | string {
  if (cursor.length === 0) return cursor;
  const reached = advance(redaction, cursor, String(index));
  return typeof reached === 'string' ? reached : [...reached, ...cursor];
}
