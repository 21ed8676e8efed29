import type { Project } from './project.ts';

/** The project's output folder, and then those that source roots have to themselves. */
export function outputFolders({ outDir, sources }: Pick<Project, 'outDir' | 'sources'>): string[] {
  return [...new Set([outDir, ...sources.flatMap((set) => set.outDir ?? [])])];
}

/** The output folder of one of the project's roots. */
export function outDirOf({ sources, outDir }: Project, root: string): string {
  return sources.find((set) => set.root === root)?.outDir ?? outDir;
}
