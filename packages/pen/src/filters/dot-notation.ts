import { text } from '../options/check.ts';

/** A pattern for dotted names, in which `?` is one segment and `*` is one or more. */
export interface DotNotation {
  /** Longer patterns weigh more, and each wildcard takes one off. */
  weight: number;
  /** The segments before the first wildcard. */
  prefix: string;
  matches(name: string): boolean;
}

/** @throws SyntaxError if a segment is empty, or mixes a wildcard with other characters. */
export function parseDotNotation(subject: string, pattern: string): DotNotation {
  const segments = text(subject, pattern).split('.');
  const wrong = segments.find((segment) => !/^([*?]|[^*?\s]+)$/.test(segment));
  if (wrong !== undefined) {
    const fault = wrong === '' ? 'an empty segment' : `the segment "${wrong}"`;
    throw new SyntaxError(
      `${subject} "${pattern}" has ${fault}. ` +
        'Between dots write a name, ? for one segment or * for one or more, as in "shop.*".',
    );
  }
  const isWild = (segment: string): boolean => segment === '*' || segment === '?';
  const firstWild = segments.findIndex(isWild);
  const expression = new RegExp(`^${segments.map(segmentSource).join('\\.')}$`);
  return {
    weight: 2 ** (segments.length + 1) - 2 - segments.filter(isWild).length,
    prefix: firstWild < 0 ? pattern : segments.slice(0, firstWild).join('.'),
    matches: (name) => expression.test(name),
  };
}

function segmentSource(segment: string): string {
  if (segment === '*') return '[^.]+(?:\\.[^.]+)*';
  return segment === '?' ? '[^.]+' : segment.replace(/\W/g, '\\$&');
}
