import { NEW_LINE } from '../runtime/platform.ts';

/** One `{header%+width.precision!+prefix!conversion footer}` of a format. */
export interface Conversion {
  letter: ConversionLetter;
  header: string;
  footer: string;
  /** `+` pads on the right and `-` on the left. */
  padding: string;
  /** The greatest length, or 0. */
  width: number;
  /** How many segments or parameters to show, or 0. */
  precision: number;
  linePrefix: string;
  prefixesFirstLine: boolean;
}

const LETTERS = ['d', 't', 'n', 'l', 'm', 'T', 'C', 'M', 'N', 'L', 'F', 's', 'p'] as const;
export type ConversionLetter = (typeof LETTERS)[number];

const HEADER = /(?:\{([^{}%]+))?/;
const MODIFIERS = /(?:([+-]?)(\d+))?(?:\.(\d*))?(?:!([+-]?)([^!]*)!)?/;
const FOOTER = /(?:([^{}%]+)\})?/;
const CONVERSION = new RegExp(
  `%%|${HEADER.source}%(?!%)${MODIFIERS.source}(.?)${FOOTER.source}`,
  'gsu',
);

/** @throws SyntaxError, which points at the place, for a conversion that does not exist. */
export function parsePattern(format: string): (string | Conversion)[] {
  const parts: (string | Conversion)[] = [];
  let end = 0;
  for (const match of format.matchAll(CONVERSION)) {
    parts.push(unescaped(format.slice(end, match.index)));
    end = match.index + match[0].length;
    const [, header = '', padding = '', width, precision, sign, prefix, found, footer] = match;
    if (found === undefined) {
      parts.push('%');
      continue;
    }
    const letter = LETTERS.find((known) => known === found);
    if (!letter) throw unknownConversion(format, format.indexOf('%', match.index), found);
    parts.push({
      letter,
      header: unescaped(header),
      footer: unescaped(footer ?? ''),
      padding,
      width: Number(width ?? 0),
      precision: Number(precision ?? 0),
      linePrefix: unescaped(prefix ?? '\\n\\t'),
      prefixesFirstLine: sign !== '-',
    });
  }
  return [...parts, unescaped(format.slice(end)) + NEW_LINE].filter((part) => part !== '');
}

function unescaped(text: string): string {
  return text.replace(/\\n|\r?\n/g, NEW_LINE).replaceAll('\\t', '\t');
}

function unknownConversion(format: string, at: number, letter: string): SyntaxError {
  const fault = letter === '' ? 'a % with no conversion' : `the unknown conversion "${letter}"`;
  return new SyntaxError(
    `PatternFormatter: the format ${JSON.stringify(format)} has, at column ${at + 1}, ${fault}. ` +
      `Use one of ${LETTERS.join(' ')}, or %% for a percent sign.`,
  );
}
