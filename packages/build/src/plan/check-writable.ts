import { existsSync, statSync } from 'node:fs';
import type { Span } from '@penweave/problems';
import { displayPath, failConfig } from '@penweave/problems/internal';
import { isJavaScript, isWithin, outputFolders, route } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { Plan } from './plan.ts';
import { inDeclarationDir } from './units.ts';

/** Refuses what a build could not write, or could not run once written. */
export function checkWritable(project: Project, plan: Plan): void {
  const { root, outDir, weaveDirectories } = project;
  const show = (path: string): string => displayPath(path, root);
  for (const dir of outputFolders(project)) checkOutputFolder(project, dir);
  const apart = outputFolders(project)[1];
  if (apart && inDeclarationDir(project, outDir) !== outDir) {
    failConfig(
      'A source root with its own "outDir" cannot be combined with "declarationDir"',
      ['Remove "declarationDir" from the tsconfig, so that declarations lie beside their code.'],
      project.locate('sources', apart),
    );
  }
  if (
    weaveDirectories.includes(outDir) &&
    route(root, outDir).split('/').includes('node_modules')
  ) {
    failConfig(`"${show(outDir)}" is an installed package, and is never edited`, [
      'Name it in "weaveDependencies" to run a woven copy of it.',
    ]);
  }
  const uncompiled = plan.libraries.find(
    ({ path }) => !isJavaScript(path) && !plan.units.has(path),
  );
  if (uncompiled) {
    failConfig(`The aspect library "${show(uncompiled.path)}" is not compiled`, [
      'A library is used where it is, so it must be JavaScript. Build it first, or add its ' +
        'folder to "sources".',
    ]);
  }
}

function checkOutputFolder(project: Project, outDir: string): void {
  const { root, weaveDirectories } = project;
  const show = (path: string): string => displayPath(path, root);
  const span = (): Span | undefined =>
    project.locate(outDir === project.outDir ? 'outDir' : 'sources', outDir);
  if (existsSync(outDir) && !statSync(outDir).isDirectory()) {
    failConfig(
      `The output folder "${show(outDir)}" is a file`,
      ['Remove it, or choose another folder with -d or "outDir".'],
      span(),
    );
  }
  for (const dir of project.roots) {
    const isWeaveDirectory = weaveDirectories.includes(dir);
    const isSource =
      project.sourcePath.includes(dir) || project.sources.some((s) => s.root === dir);
    if (dir === project.outDir && dir === outDir && !isSource) continue;
    // The project root may hold the output folder, as it does for tsc; no other root may.
    if (!isWithin(outDir, dir) && (!isWithin(dir, outDir) || isWithin(dir, root))) continue;
    const kind = isSource ? 'source root' : 'weave directory';
    failConfig(
      `The output folder "${show(outDir)}" overlaps the ${kind} "${show(dir)}"`,
      [
        'Choose another with -d or "outDir".',
        ...(isWeaveDirectory ? ['To weave a folder in place, make it the output folder.'] : []),
      ],
      span(),
    );
  }
}
