import { isAspectFile, isCode, isDeclaration } from '../files/kinds.ts';
import { findLibraryAspects } from './libraries.ts';
import type { Project } from './project.ts';
import { Selector } from './select.ts';
import { wholeFolder } from './source-sets.ts';

/** The files that a weaver is made from. Paths are absolute. */
export interface ProjectFiles {
  /** Those among the sources and weave directories, then those of the aspect libraries. */
  aspectFiles: string[];
  /** The code of the sources and weave directories. */
  programFiles: string[];
  /** @internal The `.d.ts` files among them. */
  declarationFiles: string[];
}

/**
 * Scans a project for its aspects and its code, without reading or loading either.
 *
 * @throws BuildError if an aspect library is missing or empty.
 */
export function findProjectFiles(project: Project): ProjectFiles {
  const selector = new Selector(project);
  const sets = [...project.sources, ...project.weaveDirectories.map(wholeFolder)];
  const files = [...new Set(sets.flatMap((set) => selector.select(set)))];
  const programFiles = files.filter(isCode);
  const libraries = findLibraryAspects(project).map(({ path }) => path);
  return {
    aspectFiles: [...new Set([...programFiles.filter(isAspectFile), ...libraries])],
    programFiles,
    declarationFiles: files.filter(isDeclaration),
  };
}
