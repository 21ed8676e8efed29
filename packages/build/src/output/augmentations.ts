import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath, fail } from '@penweave/problems/internal';
import {
  AUGMENTATIONS_FILE,
  compiledName,
  declaredName,
  hashOf,
  relativeSpecifier,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { Weaver } from '@penweave/weaver';
import type { BuildContext } from '../context/build-context.ts';
import type { CompilerProgram } from '../context/compiler-program.ts';
import { inDeclarationDir } from '../plan/units.ts';
import { replaceFile } from '../state/store.ts';
import { aspectSpecifier } from './aspect-specifier.ts';
import { augmentationsPath, isWrittenByBuild } from './augmentations-file.ts';
import { temporaryName } from './transaction.ts';
import type { Outputs } from './write-output.ts';

export function augmentationsOutput(project: Project): string {
  return inDeclarationDir(project, join(project.outDir, AUGMENTATIONS_FILE));
}

/**
 * Keeps the types of introduced members in the first source root, where an editor finds them, and
 * among the declarations of the output, where consumers do.
 */
export function updateAugmentations(
  build: BuildContext,
  program: CompilerProgram,
  weaver: Weaver | undefined,
): Outputs {
  const { project, store, files } = build.request;
  const path = augmentationsPath(project);
  if (path === undefined) return new Map();
  const render = (importSpecifier: (file: string) => string): string | undefined =>
    program.session && weaver?.augmentations({ importSpecifier });
  const text = render((file) => {
    const library = build.plan.libraries.find((aspect) => aspect.path === file);
    return (
      library?.package?.specifier ?? relativeSpecifier(path, moduleOf(library?.stablePath ?? file))
    );
  });
  if (text !== undefined) program.augment({ path, text });
  if (!store) return new Map();

  const old = files.read(path)?.toString();
  const isOurs = old === undefined || isWrittenByBuild(old);
  if (!isOurs && text !== undefined) {
    const message = `"${displayPath(path, project.root)}" was not written by Penweave`;
    fail({
      id: 'duplicate-output',
      message,
      notes: ['The types of introduced members go there. Rename the file.'],
    });
  }
  if (isOurs && old !== text) {
    if (text === undefined) rmSync(path, { force: true });
    else replaceFile(path, temporaryName(path), text);
    files.wrote(new Map([[path, text === undefined ? '' : hashOf(text)]]));
  }
  if (text === undefined || !project.compilerOptions.declaration) return new Map();
  const output = augmentationsOutput(project);
  const importer = join(project.outDir, AUGMENTATIONS_FILE);
  const declared = render((file) => moduleOf(aspectSpecifier(build.plan, importer, file)));
  return new Map([[output, { text: declared }]]);
}

/** The name by which TypeScript imports a file under every module resolution. */
function moduleOf(path: string): string {
  return compiledName(declaredName(path));
}
