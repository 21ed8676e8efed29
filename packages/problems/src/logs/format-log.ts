import { formatProblem } from '../problem/format.ts';
import type { FormatOptions } from '../problem/format.ts';
import type { LocatedProblem } from '../problem/locate.ts';
import { entryOf, tally } from './entries.ts';
import { sarifLog } from './sarif/sarif-log.ts';
import { xmlLog } from './xml.ts';

/** How to write a log. */
export interface FormatLogOptions extends Omit<FormatOptions, 'color'> {
  /** `xml` has the elements of ecj's log, and `sarif` is SARIF 2.1.0. */
  format: 'text' | 'xml' | 'json' | 'sarif';
}

/** Raise this when the JSON log changes in a way that would mislead a reader of the old one. */
const JSON_VERSION = 1;

/**
 * Renders problems as the content of a log file.
 *
 * @example
 * writeFileSync('build.sarif', formatLog((await build()).problems, { format: 'sarif' }));
 */
export function formatLog(problems: readonly LocatedProblem[], options: FormatLogOptions): string {
  const { format, style, cwd = process.cwd() } = options;
  if (format === 'xml') return xmlLog(problems, cwd);
  if (format === 'text') {
    const end = style === 'emacs' ? '\n' : '\n\n';
    return problems.map((problem) => formatProblem(problem, { style, cwd }) + end).join('');
  }
  const data =
    format === 'sarif'
      ? sarifLog(problems, cwd)
      : {
          version: JSON_VERSION,
          ...tally(problems),
          problems: problems.map((each) => entryOf(each, cwd)),
        };
  return `${JSON.stringify(data, null, 2)}\n`;
}
