import { readdirSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { didYouMean, displayPath, failConfig } from '@penweave/problems/internal';
import { isFile, isFolder, isWithin, noteTree, realPath } from '@penweave/project/internal';
import type { Project, Tool } from '@penweave/project/internal';
import { findProviders } from '@penweave/registry';

/** A processor that has been chosen, but not loaded. */
export interface ChosenProcessor extends Tool {
  packageName?: string;
  /** For a module that merely lies in a folder of the path, and may be something else. */
  isGuess?: boolean;
  /** For one that is registered, and so has no file. */
  load?(): unknown;
}

/** The processors that the config names, else all on its path, else all that are installed. */
export function chooseProcessors(project: Project): ChosenProcessor[] {
  const { names, path, mode } = project.config.processors ?? {};
  if (mode === 'none') return [];
  const offered = path
    ? path.flatMap((entry) => offeredAt(project, entry))
    : findProviders('processor', { root: project.root });
  const chosen = names?.map((name) => named(project, name, offered)) ?? offered;
  return [...new Map(chosen.map((each) => [each.file ?? each.name, each])).values()];
}

function named(project: Project, name: string, offered: ChosenProcessor[]): ChosenProcessor {
  if (isAbsolute(name)) return moduleAt(project, name);
  const found = offered.find((each) => each.name === name || each.packageName === name);
  if (found) return { ...found, isGuess: false };
  const known = offered.map((each) => each.name);
  const place = project.config.processors?.path
    ? 'the processor path'
    : "the project's dependencies";
  return failConfig(
    `No processor is named "${name}"`,
    [...didYouMean(name, known), `Add it to ${place}, or give its path, starting with "./".`],
    project.locate('processors', name),
  );
}

function offeredAt(project: Project, entry: string): ChosenProcessor[] {
  if (!isFolder(entry)) return [moduleAt(project, entry)];
  const declared = isFile(join(entry, 'package.json'))
    ? findProviders('processor', { root: entry }).filter(
        ({ file }) => file && isWithin(realPath(entry), file),
      )
    : [];
  if (declared.length > 0) return declared;
  noteTree(entry);
  return readdirSync(entry)
    .filter((name) => /\.[cm]?js$/.test(name) && !/\.(?:test|spec)\./.test(name))
    .sort()
    .map((name) => ({ ...moduleAt(project, join(entry, name)), isGuess: true }));
}

function moduleAt({ root, locate }: Project, file: string): ChosenProcessor {
  if (!isFile(file)) {
    const message = `The processor "${displayPath(file, root)}" does not exist`;
    failConfig(message, ['Check the path.'], locate('processors', file));
  }
  return { name: basename(file).replace(/\.[^.]+$/, ''), file };
}
