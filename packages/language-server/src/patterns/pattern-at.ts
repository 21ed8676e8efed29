import type { Span } from '@penweave/problems';
import type { WrittenPattern } from '@penweave/weaver';
import type { Context } from './designators.ts';

export const covers = (span: Span, path: string, offset: number): boolean =>
  span.path === path && span.start <= offset && offset <= span.end;

/** Where in a pattern's value an offset of a file lies. */
function indexIn(pattern: WrittenPattern, path: string, offset: number): number | undefined {
  const { value, span, locate } = pattern;
  if (value === '') return span.path === path && offset === span.start + 1 ? 0 : undefined;
  let atEnd: number | undefined;
  for (let index = 0; index < value.length; index++) {
    const character = locate(index, index + 1);
    // The parentheses around a named pointcut that is put in are written nowhere.
    if (character.path !== path || character.start === character.end) continue;
    if (character.start === offset) return index;
    if (character.end === offset) atEnd = index + 1;
  }
  return atEnd;
}

/** The pattern that is written at an offset. One that only takes that text in comes second. */
export function patternAt(
  patterns: readonly WrittenPattern[],
  path: string,
  offset: number,
): { pattern: WrittenPattern; index: number } | undefined {
  const isOwn = ({ span }: WrittenPattern): number => Number(covers(span, path, offset));
  for (const pattern of patterns.toSorted((a, b) => isOwn(b) - isOwn(a))) {
    const index = indexIn(pattern, path, offset);
    if (index !== undefined) return { pattern, index };
  }
  return undefined;
}

const OPENERS: [call: string, form: Context][] = [
  [
    String.raw`(?:before|after(?:Returning|Throwing)?|around|pointcut)\s*(?:<[^()]*>)?\(`,
    'pointcut',
  ],
  [String.raw`declare(?:Warning|Error)\s*\(`, 'rule'],
  [String.raw`(?:(?:declareParents|declarePrecedence|introduce)\s*\(|scope\s*:\s*\[?)`, 'type'],
  [String.raw`declareAnnotation\s*\(\s*.@?type.\s*,`, 'type'],
  [String.raw`declareAnnotation\s*\(\s*.@?field.\s*,`, 'field'],
  [String.raw`declareAnnotation\s*\(\s*.@?(?:method|constructor).\s*,`, 'method'],
];

const UNCLOSED = OPENERS.map(([call, form]) => {
  const literal = String.raw`(?:'([^'\n]*)|"([^"\n]*)|\x60([^\x60]*))`;
  return [new RegExp(String.raw`\b${call}\s*${literal}$`), form] as const;
});

/** The start of a pattern in code that does not parse, from the text before the cursor. */
export function unfinishedPattern(before: string): { form: Context; typed: string } | undefined {
  for (const [opener, form] of UNCLOSED) {
    const [whole, single, double, template] = opener.exec(before.slice(-4000)) ?? [];
    if (whole === undefined) continue;
    const typed = single ?? double ?? template!.replaceAll(/\$\{[^}]*\}/g, '()');
    return template && typed.includes('${') ? undefined : { form, typed };
  }
  return undefined;
}
