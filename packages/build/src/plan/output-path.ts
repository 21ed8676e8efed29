import { dirname, join, relative } from 'node:path';
import {
  declarationName,
  deepestHolder,
  isWithin,
  outDirOf,
  route,
} from '@penweave/project/internal';
import type { Project, ReferencedSources } from '@penweave/project/internal';

/** The sources of a referenced project that a path is among, if it is not this project's own. */
export function referenceHolding(project: Project, path: string): ReferencedSources | undefined {
  const { references, sources } = project;
  if (!references || references.some(({ outDir }) => isWithin(outDir, path))) return undefined;
  const dirs = [...sources, ...references].map(({ dir }) => dir);
  const holder = deepestHolder(dirs, path);
  if (holder === undefined || route(holder, path).split('/').includes('node_modules'))
    return undefined;
  if (sources.some(({ dir }) => dir === holder)) return undefined;
  return references.find(({ dir }) => dir === holder);
}

/**
 * Where a path below a root, or in a referenced project, lands in the output. Its extension is left
 * as it is.
 */
export function outputPathOf(project: Project, path: string): string | undefined {
  const referenced = referenceHolding(project, path);
  const root = referenced?.root ?? deepestHolder(project.roots, path);
  if (root === undefined) return undefined;
  return join(referenced?.outDir ?? outDirOf(project, root), relative(root, path));
}

/** Where TypeScript looks for a source's declarations, when another project refers to this one. */
export function expectedDeclarations({ tsconfig }: Project, source: string): string {
  const { declarationDir, outDir, rootDir = dirname(tsconfig!.path) } = tsconfig!.compilerOptions;
  return declarationName(join(declarationDir ?? outDir ?? rootDir, relative(rootDir, source)));
}
