import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hasInput } from '@penweave/build/internal';
import { problemsOf } from '@penweave/problems/internal';
import {
  codeAssistFile,
  installedChecker,
  isFile,
  readCodeAssist,
  searchedFolders,
  settingsInputs,
  statOf,
} from '@penweave/project/internal';
import type { CheckerProcess, CodeAssist } from '@penweave/project/internal';
import type { Documents } from '../documents/documents.ts';
import { Analysis } from './analysis.ts';
import type { Finding } from './findings.ts';
import { scan } from './scan.ts';
import type { Scan } from './scan.ts';

/** What came of reading a project's settings. */
export interface Opened {
  /** Absent if they are wrong, or the project has no code or makes no use of Penweave. */
  analysis?: Analysis;
  checker?: CheckerProcess;
  codeAssist?: CodeAssist;
  /** What is wrong with them. */
  faults: Finding[];
  folders: string[];
  /** Whether reading them again would give the same settings and, if asked, the same files. */
  holds(checksFiles: boolean): boolean;
}

export function mentionsPenweave(root: string): boolean {
  const manifest = join(root, 'package.json');
  if (isFile(join(root, 'penweave.json'))) return true;
  return isFile(manifest) && /"(?:penweave"|@penweave\/)/.test(readFileSync(manifest, 'utf8'));
}

function stampOf(paths: readonly string[]): string {
  return paths
    .map((path) => statOf(path))
    .map((stats) => `${stats?.mtimeMs} ${stats?.size}`)
    .join();
}

const listOf = ({ files, declarationFiles }: Scan): string =>
  [...files.keys(), ...declarationFiles].sort().join('\0');

export function openProject(root: string, documents: Documents): Opened {
  const faults: Finding[] = [];
  const attempt = <Result>(work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      const home = join(root, isFile(join(root, 'penweave.json')) ? 'penweave' : 'package');
      for (const problem of problemsOf(error)) {
        const { span = { path: `${home}.json`, start: 0, end: 0 } } = problem;
        const text = isFile(span.path) ? readFileSync(span.path, 'utf8') : '';
        faults.push({ problem: { ...problem, span }, text: text.replace(/^\uFEFF/, '') });
      }
      return undefined;
    }
  };
  const scanned = attempt(() => scan(root, documents.paths));
  const isUsed = mentionsPenweave(root) || Boolean(scanned?.aspectFiles.length);
  if (!scanned) {
    const folders = [root, ...faults.map(({ problem }) => dirname(problem.span.path))];
    return { faults: isUsed ? faults : [], folders, holds: () => false };
  }

  const { project } = scanned;
  const isAnalysed = isUsed && hasInput(project);
  const { compiler = 'tsc' } = project.config;
  const hasChecker = isAnalysed && (compiler === 'tsc' || compiler === '@penweave/compiler-tsc');
  const checker = hasChecker ? attempt(() => installedChecker(root)) : undefined;
  const analysis = isAnalysed
    ? attempt(() => new Analysis(scanned, documents, checker))
    : undefined;
  const codeAssist = attempt(() => readCodeAssist(root, project.config.codeAssist));
  const prefs = codeAssistFile(root, project.config.codeAssist);
  const inputs = [...settingsInputs(project), ...(scanned.solution?.settingsFiles ?? []), prefs];
  const stamp = stampOf(inputs);
  const opened: Opened = {
    analysis,
    checker,
    codeAssist,
    faults,
    folders: [...inputs.map(dirname), ...searchedFolders(project)],
    holds(checksFiles) {
      if (stampOf(inputs) !== stamp) return false;
      if (!checksFiles) return true;
      try {
        opened.folders = [...inputs.map(dirname), ...searchedFolders(project)];
        return listOf(scan(root, documents.paths)) === listOf(scanned);
      } catch {
        // Opening it again tells what is wrong.
        return false;
      }
    },
  };
  return opened;
}
