import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { selectFiles } from '@penweave/build';
import { findMentions } from '@penweave/build/internal/imports';
import type { Problem } from '@penweave/problems';
import {
  admitter,
  AUGMENTATIONS_FILE,
  createResolver,
  deepestHolder,
  filtersOf,
  findLibraryAspects,
  isAspectFile,
  isCode,
  isDeclaration,
  isFile,
  isFolder,
  isWithin,
  loadProject,
  Selector,
  STATE_FOLDER,
  wholeFolder,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { createMatcher } from '@penweave/scanner';

/** A project's settings, and the files that its build would take in. */
export interface Scan {
  project: Project;
  /** The files that are woven or hold aspects. Only a `source` gets the build's warnings. */
  files: Map<string, 'source' | 'other'>;
  aspectFiles: string[];
  programFiles: string[];
  declarationFiles: string[];
  problems: readonly Problem[];
}

/**
 * @param unsaved Open files that may not be on the disk yet.
 * @throws BuildError if the settings are wrong.
 */
export function scan(root: string, unsaved: readonly string[]): Scan {
  const loaded = loadProject({ cwd: root });
  const { files: selected, problems } = selectFiles({ cwd: root });
  const units = selected.filter(({ role }) => role !== 'resource');
  const from = (wanted: string): string[] =>
    units.flatMap(({ path, origin }) => (origin === wanted ? path : []));

  // Processors are not run here, so what they generated in the last build stands in.
  const dir = loaded.config.processors?.generatedDir ?? join(root, STATE_FOLDER, 'generated');
  const isExtraRoot = isFolder(dir) && deepestHolder(loaded.roots, dir) === undefined;
  const project = isExtraRoot ? { ...loaded, roots: [...loaded.roots, dir] } : loaded;
  const generated = isExtraRoot ? filesIn(project, dir) : [];

  const added = unsaved.filter((path) => !isFile(path) && wouldSelect(project, path));
  const sources = withImported(project, [...from('source'), ...added]);
  const own = [...sources, ...generated, ...from('directory')];
  const programFiles = own.filter(isCode);
  const libraries = findLibraryAspects(project).map(({ path }) => path);
  const others = [...programFiles, ...libraries, ...from('dependency').filter(isCode)];
  return {
    project,
    files: new Map([
      ...others.map((path) => [path, 'other'] as const),
      ...sources.map((path) => [path, 'source'] as const),
    ]),
    aspectFiles: [...new Set([...programFiles.filter(isAspectFile), ...libraries])],
    programFiles,
    declarationFiles: own.filter(isDeclaration),
    problems,
  };
}

function filesIn(project: Project, dir: string): string[] {
  return new Selector(project).select(wholeFolder(dir)).filter(isCode);
}

function wouldSelect(project: Project, path: string): boolean {
  if (!(isCode(path) || isDeclaration(path)) || path.endsWith(AUGMENTATIONS_FILE)) return false;
  return project.sources.some(
    (set) =>
      isWithin(set.dir, path) &&
      filtersOf(project, set).every((filter) => createMatcher(filter).matches(path)),
  );
}

/** Adds the files of the source path that only an import brings in. */
function withImported(project: Project, sources: string[]): string[] {
  const all = new Set(sources);
  const waiting = new Set(
    project.sourcePath.flatMap((root) => {
      const excludes = project.sources.flatMap((set) => (set.root === root ? set.excludes : []));
      const admits = admitter(project, { ...wholeFolder(root), excludes });
      return filesIn(project, root).filter((path) => !all.has(path) && admits(path));
    }),
  );
  if (waiting.size === 0) return sources;
  const resolve = createResolver(project);
  for (const importer of all) {
    const text = isFile(importer) ? readFileSync(importer, 'utf8') : '';
    for (const { specifier } of findMentions(text)) {
      const path = resolve(specifier, importer, 'code');
      if (path !== undefined && waiting.delete(path)) all.add(path);
    }
  }
  return [...all];
}
