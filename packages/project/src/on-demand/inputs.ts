// What a weave rests on, besides the aspects and the files that they lead to.
import { dirname, join } from 'node:path';
import { scanSync } from '@penweave/scanner';
import { ancestors, isFile, isFolder, isWithin } from '../files/paths.ts';
import type { Project } from '../model/project.ts';
import { wholeFolder } from '../model/source-sets.ts';
import { installMarks } from '../model/keys.ts';

/** The folders in which a new file may be a new aspect. */
export function searchedFolders({ sources, weaveDirectories, config, outDir }: Project): string[] {
  const libraries = (config.aspectLibraries ?? []).filter(isFolder);
  const sets = [...sources, ...[...weaveDirectories, ...libraries].map(wholeFolder)];
  return sets.flatMap(({ dir, implied }) => {
    if (implied.includes?.join() === '*') return [dir];
    const output = dir !== outDir && isWithin(dir, outDir) ? [{ pattern: '**', base: outDir }] : [];
    const { dirs } = scanSync({ dir, excludes: ['**/node_modules/', '**/.*/', ...output] });
    return [dir, ...dirs.map((each) => join(dir, each))];
  });
}

/** The files whose arrival or change may alter the settings, or what is installed. */
export function settingsInputs({ root, settingsFiles }: Project): string[] {
  const usual = ['penweave.json', 'tsconfig.json', 'package.json'].map((name) => join(root, name));
  return [...settingsFiles, ...usual, ...installMarks(root)];
}

/** The manifests that decide a file's name and format. */
export function manifestsAbove(path: string): string[] {
  const all = Array.from(ancestors(dirname(path)), (dir) => join(dir, 'package.json'));
  return all.slice(0, all.findIndex(isFile) + 1 || undefined);
}
