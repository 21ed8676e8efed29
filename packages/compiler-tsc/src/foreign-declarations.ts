import { resolve } from 'node:path';
import type { Problem } from '@penweave/problems';
import type { CompilerSettings } from '@penweave/project';
import { isDeclaration, isInstalled } from '@penweave/project/internal';
import type { Diagnostic } from 'typescript/proto';
import { isLibrary } from './library.ts';
import { TYPESCRIPT_VERSION } from './typescript-version.ts';

type Sources = ReadonlyMap<string, string>;

const isForeign = (name: string, root: string, sources: Sources): boolean =>
  isLibrary(name) ||
  (isDeclaration(name) && isInstalled(root, resolve(name)) && !sources.has(resolve(name)));

/**
 * A project that is written for another release has the typings that suit that one. What this one
 * finds in them, or in its own libraries because of them, the user cannot mend.
 */
export function withoutForeign(
  found: readonly Diagnostic[],
  { dialect, root }: CompilerSettings,
  sources: Sources,
): Diagnostic[] {
  const version = dialect?.typescript?.version ?? TYPESCRIPT_VERSION;
  if (!dialect?.isOlder && version === TYPESCRIPT_VERSION) return [...found];
  return found.filter(({ fileName }) => !fileName || !isForeign(fileName, root, sources));
}

/** Has the first error in a package's declarations name the option that silences them all. */
export function withWayOut(
  problems: Problem[],
  { root }: CompilerSettings,
  sources: Sources,
): Problem[] {
  const first = problems.find(({ span }) => span && isForeign(span.path, root, sources));
  const note = 'This file is not yours. "skipLibCheck": true in the tsconfig leaves it unchecked.';
  return problems.map((problem) =>
    problem === first ? { ...problem, notes: [...(problem.notes ?? []), note] } : problem,
  );
}
