import { join, relative } from 'node:path';
import {
  compiledName,
  declarationName,
  isCompiled,
  isDeclaration,
  isJavaScript,
  outDirOf,
  route,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { Unit } from './unit.ts';

/** The unit of a file in a source root. */
export function sourceUnit(project: Project, root: string, path: string): Unit {
  const { compilerOptions: options } = project;
  const output = join(outDirOf(project, root), route(root, path));
  if (isDeclaration(path)) {
    const copy = options.declaration ? inDeclarationDir(project, output) : undefined;
    return { path, role: 'declaration', origin: 'source', output: copy };
  }
  if (!isCompiled(project, path)) {
    return { path, role: isJavaScript(path) ? 'script' : 'resource', origin: 'source', output };
  }
  const compiled = compiledName(output, options.jsx === 'preserve');
  return { path, role: 'compile', origin: 'source', output: compiled };
}

/** The unit of a file that was compiled elsewhere. */
export function compiledUnit(origin: Unit['origin'], path: string, output: string): Unit {
  return { path, role: isJavaScript(path) ? 'script' : 'resource', origin, output };
}

export function inDeclarationDir({ outDir, compilerOptions }: Project, output: string): string {
  const { declarationDir, outDir: configured } = compilerOptions;
  // Once the output has been sent elsewhere, the declarations go with it.
  const applies = declarationDir !== undefined && (configured ?? outDir) === outDir;
  return applies ? join(declarationDir, relative(outDir, output)) : output;
}

export function declarationOutput(project: Project, unit: Unit): string {
  return inDeclarationDir(project, declarationName(unit.output!));
}

/** Whether `emitDeclarationOnly` keeps a unit's JavaScript, or its copy, out of the output. */
export function givesOnlyTypes({ compilerOptions }: Project, { origin, role }: Unit): boolean {
  return (
    Boolean(compilerOptions.emitDeclarationOnly) && origin === 'source' && role !== 'declaration'
  );
}

/** Every path that a unit may write. */
export function claimsOf(project: Project, unit: Unit): string[] {
  const { role, output, map } = unit;
  if (output === undefined) return [];
  const isKept = !givesOnlyTypes(project, unit);
  if (role !== 'compile') return isKept ? [output, ...(map ? [`${output}.map`] : [])] : [];
  const { declaration, declarationMap, sourceMap } = project.compilerOptions;
  const types = declaration ? declarationOutput(project, unit) : undefined;
  return [
    isKept && output,
    isKept && sourceMap && `${output}.map`,
    types,
    declarationMap && types && `${types}.map`,
  ].filter((path) => typeof path === 'string');
}
