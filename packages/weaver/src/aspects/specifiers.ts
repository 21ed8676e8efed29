const specifier = /\b(?:from|import|require)\s*(?:\(\s*)?(['"])([^'"\n]+)\1/g;

/** What a file imports, found without parsing it. An import in a comment counts too. */
export function specifiersIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(specifier), (match) => match[2]!))];
}
