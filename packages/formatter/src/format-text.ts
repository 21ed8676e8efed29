import { BuildError } from '@penweave/problems';
import { fail } from '@penweave/problems/internal';
import { parse, syntaxProblems } from '@penweave/problems/internal/syntax';
import { checkLimits } from '@penweave/project/internal';
import type { ParseResult } from 'oxc-parser';
import type { FormatCode } from './comments/paragraphs.ts';
import { foldBlocks } from './layout/fold.ts';
import { freeze } from './layout/freeze.ts';
import type { FormatRange } from './layout/freeze.ts';
import { measure } from './layout/gaps.ts';
import { isSettled } from './layout/is-settled.ts';
import { settleBreaks } from './layout/line-breaks.ts';
import { layOutLines } from './layout/lines.ts';
import { print } from './layout/print.ts';
import { vary } from './options/style.ts';
import type { Style } from './options/style.ts';
import { applyRules } from './rules/index.ts';
import { firstDifference } from './same-program.ts';
import { scan } from './tokens/scan.ts';
import { listNodes } from './tokens/tree.ts';

/** Some rules go by the lines that the author broke, so one pass can give the next more to do. */
const MAX_PASSES = 10;

const LANGUAGES = new Map(
  Object.entries({ ts: 'ts', typescript: 'ts', tsx: 'tsx', js: 'js', javascript: 'js', jsx: 'js' }),
);

/**
 * Formats text until it stays the same, and checks each time that it is still the same program.
 *
 * @throws BuildError if it does not parse, or cannot be formatted safely.
 */
export function formatText(
  path: string,
  source: string,
  style: Style,
  range?: FormatRange,
): string {
  checkLimits(path, source);
  const original = parse(path, source);
  const problems = syntaxProblems(path, original);
  if (problems.length > 0) throw new BuildError(problems);

  const formatCode = exampleFormatter(style);
  let text = source;
  let parsed = original;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    // Nothing outside a range changes, so it keeps its distance from both ends.
    const lines = range && { start: range.start, end: range.end + text.length - source.length };
    const { next, isLast } = guarded(path, () => layOut(text, parsed, style, lines, formatCode));
    if (next === text) return text;
    text = next;
    parsed = parse(path, text);
    const isBroken = syntaxProblems(path, parsed).length > 0;
    const offset = firstDifference(original, parsed) ?? (isBroken ? 0 : undefined);
    if (offset !== undefined)
      refuse(path, 'Formatting would change the program', isBroken ? undefined : offset);
    if (isLast) return text;
  }
  return refuse(path, 'Formatting does not settle on one layout');
}

function layOut(
  text: string,
  { program, comments }: ParseResult,
  style: Style,
  range: FormatRange | undefined,
  formatCode: FormatCode,
): { next: string; isLast: boolean } {
  const visits = listNodes(program);
  const plan = applyRules(text, scan(text, visits, comments), visits, style);
  foldBlocks(plan);
  freeze(plan, range);
  settleBreaks(plan);
  measure(plan);
  layOutLines(plan);
  const next = print(plan, visits, formatCode);
  return { next, isLast: !range && isSettled(plan) };
}

/** A fault on one file must not keep the others from being formatted. */
function guarded<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    return refuse(path, `Formatting failed with "${String(error)}"`);
  }
}

function refuse(path: string, message: string, offset = 0): never {
  return fail({
    id: 'cannot-format',
    message: `${message}, so the file is left as it is`,
    span: { path, start: offset, end: offset },
    notes: [
      'This is a fault in the formatter. To format the rest of the file, put the code at fault ' +
        'between "// @formatter:off" and "// @formatter:on".',
    ],
  });
}

/** Formats the code in comments. It remembers each result, as every pass asks again. */
function exampleFormatter(style: Style): FormatCode {
  const results = new Map<string, string | undefined>();
  return (code, language, width) => {
    const extension = LANGUAGES.get(language);
    if (!extension) return undefined;
    const keyOf = (text: string): string => `${extension} ${width} ${text}`;
    if (results.has(keyOf(code))) return results.get(keyOf(code));
    let result: string | undefined;
    try {
      result = formatText(
        `example.${extension}`,
        code,
        vary(style, { ...IN_EXAMPLES, lineSplit: width }),
      );
      results.set(keyOf(result), result);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
    }
    results.set(keyOf(code), result);
    return result;
  };
}

const IN_EXAMPLES: Partial<Style> = {
  'tabulation.char': 'space',
  'comment.format_line_comments': false,
  indent_empty_lines: false,
  insert_new_line_at_end_of_file_if_missing: false,
};
