import { join, relative } from 'node:path';
import { displayPath, failConfig } from '@penweave/problems/internal';
import {
  declaredName,
  deepestHolder,
  findLibraryAspects,
  isAspectFile,
  isComponent,
  isDeclaration,
  isWithin,
  patternList,
  Selector,
  wholeFolder,
} from '@penweave/project/internal';
import type { Project, SourceSet } from '@penweave/project/internal';
import { createMatcher } from '@penweave/scanner';
import { unreadComponents } from './components.ts';
import { planDependencies } from './dependencies.ts';
import { Plan } from './plan.ts';
import { privateFilesCopied } from './private-files.ts';
import { compiledUnit, sourceUnit } from './units.ts';
import type { Unit } from './unit.ts';

/**
 * Scans a project and decides what becomes of each file. It reads no source.
 *
 * @param isOurs Whether an earlier build wrote a file.
 */
export function makePlan(project: Project, isOurs: (path: string) => boolean): Plan {
  const plan = new Plan(project);
  const selector = new Selector(project);
  const sourceRoots = project.sources.map((set) => set.root);

  const components: string[] = [];

  for (const set of project.sources) {
    const isWanted = wantedIn(project, set);
    const paths = selector.select(set).filter((path) => !project.generated?.owns(path));
    components.push(...paths.filter(isComponent));
    const all = new Set(paths);
    const units = paths
      // A root inside another keeps its own files, and a source wins over stale types beside it.
      .filter((path) => (deepestHolder(sourceRoots, path) ?? set.root) === set.root)
      .filter((path) => !(isDeclaration(path) && all.has(declaredName(path))))
      .flatMap((path) => unitIn(project, set, path) ?? [])
      .filter(isWanted);
    plan.addAll(units);
  }

  for (const dir of project.weaveDirectories) {
    const paths = selector
      .select(wholeFolder(dir))
      .filter((path) => deepestHolder(project.weaveDirectories, path) === dir)
      .filter((path) => !(plan.writerOf(path) && isOurs(path)));
    const outputOf = (path: string): string => join(project.outDir, relative(dir, path));
    plan.addAll(paths.map((path) => compiledUnit('directory', path, outputOf(path))));
  }

  plan.libraries = findLibraryAspects(project);
  planDependencies(project, plan);
  plan.problems.push(...selector.unmatchedPatterns(), ...privateFilesCopied(project, plan));
  plan.problems.push(...unreadComponents(project, components));
  return plan;
}

function unitIn(project: Project, set: SourceSet, path: string): Unit | undefined {
  const unit = sourceUnit(project, set.root, path);
  if (isWithin(set.root, path)) return unit;
  if (unit.role === 'declaration') return { ...unit, output: undefined };
  if (unit.role !== 'compile') return undefined;
  const [file, root] = [path, set.root].map((shown) => displayPath(shown, project.root));
  return failConfig(`"${file}" lies outside the tsconfig's rootDir, "${root}"`, [
    'Exclude the file, or widen "rootDir".',
  ]);
}

/** Where the source root is the whole project, most files in it are no part of the program. */
function wantedIn(project: Project, set: SourceSet): (unit: Unit) => boolean {
  const isProjectWide = isWithin(set.root, project.root);
  const isCopied = resourceFilter(project, set);
  return ({ role, path }) => {
    if (set.files.includes(path)) return true;
    if (role === 'resource') return isCopied(path);
    const isImplied = set.implied.includes !== undefined;
    return !(role === 'script' && isProjectWide && isImplied && !isAspectFile(path));
  };
}

function resourceFilter(project: Project, set: SourceSet): (path: string) => boolean {
  const { resources = !isWithin(set.root, project.root) } = project.config;
  if (typeof resources === 'boolean') return () => resources;
  const atAnyDepth = (pattern: string): string =>
    /[\\/]./.test(pattern) ? pattern : `**/${pattern}`;
  const matcher = createMatcher({
    dir: set.root,
    includes: patternList(resources.includes).map(atAnyDepth),
    excludes: patternList(resources.excludes).map(atAnyDepth),
  });
  return (path) => matcher.matches(path);
}
