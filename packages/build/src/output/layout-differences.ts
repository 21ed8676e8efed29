import { basename, dirname, join, resolve } from 'node:path';
import type { Problem } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import { commonFolder, compiledName, isCode, isInstalled, route } from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import { findImports } from '../text/find-imports.ts';

/**
 * Warns where the project's own `tsc` puts files elsewhere, as scripts and manifests name those.
 *
 * @param compilerInputs What the compiler has read besides the units.
 */
export function layoutDifferences(
  build: BuildContext,
  compilerInputs: readonly string[],
  mentionsOf: (path: string) => readonly string[],
): Problem[] {
  const { project } = build;
  const { tsconfig, config, compilerOptions: options, root } = project;
  const own = tsconfig?.dialect.typescript;
  if (!own || options.noEmit || config.sources || project.inputs.length > 0) return [];
  const compiled = build.units.filter(
    ({ role, path }) => role === 'compile' && !project.generated?.owns(path),
  );
  const [sample] = compiled.toSorted((a, b) => a.path.length - b.path.length);
  if (!sample) return [];

  const home = dirname(tsconfig.path);
  const differs = (theirs: string, fix: string): Problem[] => {
    const [from, to, ours] = [sample.path, compiledName(theirs), sample.output!].map((path) =>
      displayPath(path, root),
    );
    return [
      {
        id: 'layout-differs',
        severity: 'warning',
        message: `"${from}" becomes "${ours}", but the project's TypeScript ${own.version} writes "${to}"`,
        notes: [fix],
      },
    ];
  };
  const hasFolder = options.outDir ?? config.outDir;
  if (!hasFolder && !(options.emitDeclarationOnly && options.declarationDir)) {
    const fix = `Set "outDir": "${route(home, project.outDir)}" in the tsconfig, and the two agree.`;
    return differs(sample.path, fix);
  }
  if (options.rootDir !== undefined) return [];

  // The compiler reads manifests for its own ends too, but tsc copies only one that is imported.
  const imports = (path: string, manifest: string): boolean => {
    const leadsThere = (specifier: string): boolean =>
      specifier.endsWith('.json') && resolve(dirname(path), specifier) === manifest;
    if (!mentionsOf(path).some(leadsThere)) return false;
    return findImports(path, build.text(path)!).some((i) => !i.isCall && leadsThere(i.specifier));
  };
  const isEmitted = (input: string): boolean =>
    !isInstalled(root, input) &&
    (basename(input) === 'package.json'
      ? compiled.some(({ path }) => imports(path, input))
      : isCode(input) || input.endsWith('.json'));
  const emitted = [...compiled.map(({ path }) => path), ...compilerInputs.filter(isEmitted)];
  const common = commonFolder([...new Set(emitted.map((path) => dirname(path)))]);
  // From release 6 on, tsc itself asks for a `rootDir` here.
  if (own.major >= 6 && !options.composite && common !== home) return [];
  const theirRoot = options.composite ? home : common;
  const ourRoot = project.sources[0]!.root;
  if (theirRoot === ourRoot) return [];
  const [theirs, ours] = [theirRoot, ourRoot].map((dir) => route(home, dir) || '.');
  return differs(
    join(project.outDir, route(theirRoot, sample.path)),
    `Set "rootDir" in the tsconfig: "${theirs}" for the layout of tsc, or "${ours}" for this one.`,
  );
}
