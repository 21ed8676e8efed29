import { readdirSync, rmSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { locateProblems } from '@penweave/problems';
import type { LocatedProblem, Problem } from '@penweave/problems';
import { displayPath, isError, problemsOf } from '@penweave/problems/internal';
import type { ProjectOptions } from '@penweave/project';
import {
  ancestors,
  isFile,
  isFolder,
  isWithin,
  STATE_FOLDER,
  TrackedFiles,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { writtenAugmentations } from './output/augmentations-file.ts';
import { isAsWritten, pruneEmpty, removeIfEmpty } from './output/removal.ts';
import { buildOrder } from './references/build-order.ts';
import { lock } from './state/lock.ts';
import { Store } from './state/store.ts';
import { writeFailure } from './state/write-failure.ts';

/** What to clean. With `config.outDir`, only the builds that went to that folder are undone. */
export interface CleanOptions extends Omit<ProjectOptions, 'inputs'> {
  /** Only find out what would be removed. Default: false. */
  dryRun?: boolean;
}

/** What cleaning came to. */
export interface CleanResult {
  /** Whether any problem is an error. */
  failed: boolean;
  /** The absolute paths of the files that were removed, without those of the build's state. */
  removed: string[];
  /** The files that were left, each with the reason, or the faults in the config. */
  problems: LocatedProblem[];
}

type Cleaned = { removed: string[]; problems: Problem[] };

/**
 * Removes what builds have written for a project and those that it refers to, and their state. A
 * file that no build wrote, or that has been edited since, is left.
 *
 * @example
 * const { removed } = await clean({ cwd: 'apps/shop' });
 */
export async function clean(options: CleanOptions = {}): Promise<CleanResult> {
  const done: Cleaned = { removed: [], problems: [] };
  try {
    const { main, members } = buildOrder(options);
    for (const project of new Set([...members.map((member) => member.project), main])) {
      const isMainFolder = project.root === main.root;
      await cleanProject(project, done, {
        isDry: options.dryRun === true,
        only: options.config?.outDir && isMainFolder ? main.outDir : undefined,
      });
    }
  } catch (error) {
    done.problems.push(...problemsOf(error));
  }
  // In a dry run, projects that share a folder find the same files.
  const problems = [...new Map(done.problems.map((each) => [each.message, each])).values()];
  return {
    failed: problems.some(isError),
    removed: [...new Set(done.removed)].sort(),
    problems: locateProblems(problems),
  };
}

interface Scope {
  isDry: boolean;
  /** The one output folder to clean. */
  only: string | undefined;
}

async function cleanProject(project: Project, done: Cleaned, scope: Scope): Promise<void> {
  const { isDry, only } = scope;
  const stateFolder = join(project.root, STATE_FOLDER);
  const hasState = isFolder(stateFolder);
  const unlock = hasState && !isDry ? await lock(project.root, () => {}) : undefined;
  try {
    const stores = Store.allOf(project).filter(({ folders }) => !only || folders[0] === only);
    for (const store of stores) cleanOutput(project, store, done, isDry);
    const types = only ? undefined : writtenAugmentations(project);
    if (types) remove(types, done, isDry);
    if (!hasState || isDry) return;
    for (const name of only ? ['receipt'] : ['receipt', 'dump'])
      rmSync(join(stateFolder, name), { recursive: true, force: true });
  } finally {
    unlock?.();
  }
  // The loader's cache may be there too.
  if (readdirSync(stateFolder).every((name) => name === '.gitignore')) {
    rmSync(join(stateFolder, '.gitignore'), { force: true });
    removeIfEmpty(stateFolder);
  }
}

function cleanOutput({ root }: Project, store: Store, done: Cleaned, isDry: boolean): void {
  const { folders } = store;
  const state = store.readState();
  const ledger = store.readLedger(state);
  const files = new TrackedFiles(state?.files ?? new Map());
  let isWhole = true;
  for (const [path, entry] of ledger) {
    if (isAsWritten([path, entry], folders, files)) isWhole = remove(path, done, isDry) && isWhole;
    else if (isFile(path)) {
      const message = `"${displayPath(path)}" is not as a build wrote it, and is left`;
      done.problems.push({ id: 'output-edited', severity: 'warning', message });
    }
  }
  if (isDry) return;
  for (const dir of new Set(Array.from(ledger.keys(), (path) => dirname(path))))
    pruneEmpty(dir, folders);
  for (const folder of ledger.size > 0 ? folders : []) {
    for (const dir of ancestors(folder)) if (isWithin(dir, root) || !removeIfEmpty(dir)) break;
  }
  // The next try must know of what would not go.
  if (isWhole) store.remove();
}

function remove(path: string, done: Cleaned, isDry: boolean): boolean {
  try {
    if (!isDry) unlinkSync(path);
    done.removed.push(path);
    return true;
  } catch (error) {
    done.problems.push(writeFailure(error, path, 'removed'));
    return false;
  }
}
