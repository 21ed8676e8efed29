import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { selectFiles } from '@penweave/build';
import { buildOrder, findMentions, hasInput, settingsToPassOn } from '@penweave/build/internal';
import type { Problem } from '@penweave/problems';
import {
  admitter,
  ancestors,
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
  /** Whether an import may bring a file in, so that an edit may change the lists. */
  followsImports: boolean;
  /** The project above it that only lists others, and whose settings apply to each. */
  solution?: Project;
}

function solutionOf(root: string): Project | undefined {
  const cwd = [...ancestors(dirname(root))].find((dir) =>
    ['penweave.json', 'tsconfig.json'].every((name) => isFile(join(dir, name))),
  );
  if (cwd === undefined || hasInput(loadProject({ cwd }, 'building'))) return undefined;
  const { main, members } = buildOrder({ cwd });
  return members.some(({ project }) => project.root === root) ? main : undefined;
}

/**
 * @param unsaved Open files that may not be on the disk yet.
 * @throws BuildError if the settings are wrong.
 */
export function scan(root: string, unsaved: readonly string[]): Scan {
  const solution = solutionOf(root);
  const options = { cwd: root, config: solution && settingsToPassOn(solution, {}) };
  const loaded = loadProject(options, 'building');
  const { files: selected, problems } = selectFiles(options);
  const units = selected.filter(({ role }) => role !== 'resource');
  const from = (wanted: string): string[] =>
    units.flatMap(({ path, origin }) => (origin === wanted ? path : []));

  // Processors are not run here, so what they generated in the last build stands in.
  const dir = loaded.config.processors?.generatedDir ?? join(root, STATE_FOLDER, 'generated');
  const isExtraRoot = isFolder(dir) && deepestHolder(loaded.roots, dir) === undefined;
  const project = isExtraRoot ? { ...loaded, roots: [...loaded.roots, dir] } : loaded;
  const generated = isExtraRoot ? filesIn(project, dir) : [];

  const added = unsaved.filter((path) => !isFile(path) && wouldSelect(project, path));
  const listed = [...from('source'), ...added];
  const importable = importableFiles(project, new Set(listed));
  const sources = withImported(project, listed, importable);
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
    followsImports: importable.length > 0,
    solution,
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

/** The files of the source path that only an import would bring in. */
function importableFiles(project: Project, listed: ReadonlySet<string>): string[] {
  return project.sourcePath.flatMap((root) => {
    const excludes = project.sources.flatMap((set) => (set.root === root ? set.excludes : []));
    const admits = admitter(project, { ...wholeFolder(root), excludes });
    return filesIn(project, root).filter((path) => !listed.has(path) && admits(path));
  });
}

function withImported(project: Project, sources: string[], importable: string[]): string[] {
  const [all, waiting] = [new Set(sources), new Set(importable)];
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
