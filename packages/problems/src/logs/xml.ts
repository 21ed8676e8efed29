import { byFile } from '../problem/by-file.ts';
import { displayPath } from '../problem/format.ts';
import type { LocatedProblem } from '../problem/locate.ts';
import { tally, toolVersion } from './entries.ts';

type Attributes = Record<string, string | number | undefined>;

/** Characters that XML 1.0 cannot hold, even as references. */
const ILLEGAL = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function element(name: string, attributes: Attributes, children: string[] = []): string[] {
  const escape = (value: string | number): string =>
    String(value)
      .replace(ILLEGAL, '\uFFFD')
      .replace(/[&<>"\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escape(value)}"`,
  );
  const start = `<${name}${pairs.join('')}`;
  if (children.length === 0) return [`${start}/>`];
  return [`${start}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

/** The elements of ecj's log. As there, an end offset is that of the last character. */
export function xmlLog(problems: readonly LocatedProblem[], cwd: string): string {
  const counts = (list: readonly LocatedProblem[]) => ({ problems: list.length, ...tally(list) });
  const groups = byFile(problems);
  const sources = [...groups].flatMap(([path, list]) =>
    path === undefined
      ? []
      : element(
          'source',
          { path: displayPath(path, cwd) },
          element(
            'problems',
            counts(list),
            list.flatMap((each) => problemElement('problem', each)),
          ),
        ),
  );
  const extra = groups.get(undefined) ?? [];
  const extraElements = extra.flatMap((each) => problemElement('extra_problem', each));
  const root = element('compiler', { name: 'Penweave', version: toolVersion() }, [
    ...element('sources', {}, sources),
    ...(extra.length > 0
      ? element('extra_problems', { problems: extra.length }, extraElements)
      : []),
    ...element('stats', {}, element('problem_summary', counts(problems))),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}

function problemElement(name: string, problem: LocatedProblem): string[] {
  const { id, severity, message, notes = [], span, location } = problem;
  const attributes = {
    id,
    severity: severity.toUpperCase(),
    line: location?.line,
    charStart: span?.start,
    charEnd: span && span.end - 1,
  };
  const { text, start, end = 0 } = location?.excerpt ?? {};
  return element(name, attributes, [
    ...element('message', { value: [message, ...notes].join('\n') }),
    ...(location
      ? element('source_context', { value: text, sourceStart: start, sourceEnd: end - 1 })
      : []),
  ]);
}
