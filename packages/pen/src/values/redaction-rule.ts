import { checkKeys, flag, invalid, listOf, text } from '../options/check.ts';

/** What to keep out of the log. */
export interface RedactOptions {
  /** Names of properties, matched at any depth and in any case, or tests for such names. */
  keys?: readonly (string | RegExp | ((key: string) => boolean))[];
  /** Regular expressions for the names of properties. One given as text matches in any case. */
  keyPatterns?: readonly (string | RegExp)[];
  /** Such as `req.headers.cookie`, `users[*].ssn` or `a["x.y"]`; `*` is any one key. */
  paths?: readonly string[];
  /** Regular expressions for secrets inside messages and strings. Each match is censored. */
  patterns?: readonly (string | RegExp)[];
  /**
   * What is shown instead. The default is `[Redacted]`. A function gets the secret and the keys
   * that lead to it, and removes the property by giving `undefined`.
   */
  // oxlint-disable-next-line no-explicit-any
  censor?: string | ((value: any, path: string[]) => unknown);
  /** Leaves the property out, in place of a censor. */
  remove?: boolean;
}

/** Copies of pen share rules, and one from the first release makes only the first three parts. */
export interface RedactionRule {
  keys: string[];
  paths: string[][];
  censor: string;
  tests?: ((key: string) => boolean)[];
  patterns?: RegExp[];
  compute?: (value: unknown, path: string[]) => unknown;
  remove?: boolean;
}

export const CENSOR = '[Redacted]';

export function readRule(options: RedactOptions): RedactionRule {
  checkKeys('redact', options, ['keys', 'keyPatterns', 'paths', 'patterns', 'censor', 'remove']);
  const { keys = [], keyPatterns = [], paths = [], patterns = [], censor = CENSOR } = options;
  if (typeof censor !== 'string' && typeof censor !== 'function')
    throw invalid('redact: censor', 'a string or a function', censor);
  const remove = flag('redact: remove', options.remove ?? false);
  if (remove && options.censor !== undefined)
    throw new TypeError('redact: with remove, nothing is shown. Leave out censor or remove.');
  const matchers = [
    ...listOf('redact: keys', keys, toMatcher),
    ...listOf('redact: keyPatterns', keyPatterns, (subject, item) =>
      toMatcher(subject, toExpression(subject, item, 'i')),
    ),
  ];
  return {
    keys: matchers.filter((matcher) => typeof matcher === 'string'),
    tests: matchers.filter((matcher) => typeof matcher === 'function'),
    paths: listOf('redact: paths', paths, splitPath).flatMap(withUrl),
    patterns: listOf('redact: patterns', patterns, (subject, item) => {
      const { source, flags } = toExpression(subject, item, '');
      return new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
    }),
    censor: typeof censor === 'string' ? censor : CENSOR,
    compute: typeof censor === 'function' ? censor : undefined,
    remove,
  };
}

function toMatcher(subject: string, key: unknown): string | ((key: string) => boolean) {
  // Unlike `test`, this keeps no position in an expression that has the `g` flag.
  if (key instanceof RegExp) return (name) => name.search(key) >= 0;
  if (typeof key === 'function' || (typeof key === 'string' && key !== '')) return key as string;
  throw invalid(subject, 'a name, a regular expression or a function', key);
}

function toExpression(subject: string, source: string | RegExp, flags: string): RegExp {
  if (source instanceof RegExp) return source;
  try {
    return new RegExp(text(subject, source), flags);
  } catch (error) {
    const reason = error instanceof SyntaxError ? ` (${error.message.split(': ').at(-1)})` : '';
    throw invalid(subject, `a regular expression${reason}`, source);
  }
}

function splitPath(subject: string, path: string): string[] {
  const segment = /(?:^|(?<!^)\.)([^.[\]\s]+)|\[(?:(\d+|\*)|"([^"]*)"|'([^']*)')\]/gy;
  const parts = [...text(subject, path).matchAll(segment)];
  if (parts.map((part) => part[0]).join('') !== path) {
    throw invalid(subject, `a path like user.password, users[*].ssn or a["x.y"]`, path);
  }
  return parts.map((part) => (part[1] ?? part[2] ?? part[3] ?? part[4])!);
}

/** What `req.query.token` hides also stands in `req.url`. */
function withUrl(path: string[]): string[][] {
  const at = path.indexOf('query');
  return at < 0 || at === path.length - 1 ? [path] : [path, path.with(at, 'url')];
}
