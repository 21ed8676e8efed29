const IMPORT =
  /\b(?:from|import|require)(?:[\s(]|\/\*[^*]*\*\/)*(?<quote>['"`])(?<name>[^'"`\n]+)\k<quote>/dg;
const REFERENCE = /<reference\s+path\s*=\s*(?<quote>['"])(?<name>[^'"\n]+)\k<quote>/dg;

/** A specifier, and the offset of its first character. */
export interface Mention {
  specifier: string;
  start: number;
  isReference: boolean;
}

/** Everything that looks like an import, in comments too. Parsing would cost far more. */
export function findMentions(text: string): Mention[] {
  const all = (pattern: RegExp): Mention[] =>
    Array.from(text.matchAll(pattern), (found) => {
      const name = found.groups!.name!;
      const isReference = pattern === REFERENCE;
      const specifier = isReference && !name.startsWith('.') ? `./${name}` : name;
      return { specifier, start: found.indices!.groups!.name![0], isReference };
    });
  return [...all(IMPORT), ...all(REFERENCE)];
}

/** Replaces the specifiers for which `replace` gives another. */
export function replaceSpecifiers(text: string, replace: (specifier: string) => string): string {
  return text.replace(
    IMPORT,
    (whole, quote: string, name: string) =>
      `${whole.slice(0, -name.length - 1)}${replace(name)}${quote}`,
  );
}

/** Whether a source may be a script, or may declare something for other modules. */
export function mayBeGlobal(text: string): boolean {
  return !/^(?:export|import)[\s{*]/m.test(text) || /\bdeclare\s+(?:global|module)\b/.test(text);
}

/** What a file has in common with each specifier that could lead to it. */
export function stemOf(path: string): string {
  return path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '').replace(/[\\/]index$/, '');
}
