import { followed } from '../links.ts';

/** The program's files that lie elsewhere, and that Node will therefore name by where they lie. */
export function linkedFiles(programFiles: readonly string[]): Record<string, string> {
  const known = new Set(programFiles);
  const all = programFiles.map((path) => [followed(path), path] as const);
  return Object.fromEntries(all.filter(([real]) => !known.has(real)));
}
