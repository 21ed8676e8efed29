import { join, relative } from 'node:path';
import {
  compiledName,
  declarationName,
  isCompiled,
  isDeclaration,
  isJavaScript,
  route,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';

/** One input file, and what becomes of it. */
export interface Unit {
  /** The absolute path of the input. */
  path: string;
  /**
   * - `compile`: woven, then compiled.
   * - `script`: JavaScript that is woven and otherwise left as it is.
   * - `declaration`: types for the checker, copied if the build writes declarations.
   * - `resource`: copied.
   */
  role: 'compile' | 'script' | 'declaration' | 'resource';
  /** Whether it is a source, or comes from `weaveDirectories` or `weaveDependencies`. */
  origin: 'source' | 'directory' | 'dependency';
  /** Its JavaScript or its copy. It is `path` itself in a folder that is woven in place. */
  output?: string;
  /** The source map that lies beside a script, and shares its fate. */
  map?: string;
}

/** The unit of a file in a source root. */
export function sourceUnit(project: Project, root: string, path: string): Unit {
  const { compilerOptions: options } = project;
  const output = join(project.outDir, route(root, path));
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

/** Every path that a unit may write. */
export function claimsOf(project: Project, unit: Unit): string[] {
  const { role, output, map } = unit;
  if (output === undefined) return [];
  if (role !== 'compile') return map ? [output, `${output}.map`] : [output];
  const { declaration, declarationMap, sourceMap } = project.compilerOptions;
  const types = declaration ? declarationOutput(project, unit) : undefined;
  return [
    output,
    sourceMap && `${output}.map`,
    types,
    declarationMap && types && `${types}.map`,
  ].filter((path) => typeof path === 'string');
}
