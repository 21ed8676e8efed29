/** Ant patterns: an array, or one string of them separated by commas or spaces. */
export type Patterns = string | string[];

/** Splits a string of patterns at commas and spaces, except within braces. */
export function patternList(patterns: Patterns | undefined): string[] {
  if (typeof patterns !== 'string') return patterns ?? [];
  return patterns.match(/(?:\{[^}]*\}|[^\s,])+/g) ?? [];
}
