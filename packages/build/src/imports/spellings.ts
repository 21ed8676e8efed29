import { join } from 'node:path';

const EXTENSIONS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];

/** The files that a path in a source's import may mean, best first. */
export function spellings(path: string): string[] {
  const [, base, kind] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  if (kind) return [`${base}.${kind}ts`, path, `${base}.d.${kind}ts`];
  if (base) return [`${base}.ts`, `${base}.tsx`, path, `${base}.jsx`, `${base}.d.ts`];
  const bases = [path, join(path, 'index')];
  return [path, ...bases.flatMap((start) => [...EXTENSIONS, '.json'].map((end) => start + end))];
}

/** The package that a specifier names, and the path in it: `.` or `./a/b`. */
export function splitPackage(specifier: string): { name: string; subpath: string } {
  const parts = specifier.split('/');
  const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: ['.', ...parts].join('/') };
}
