import type { CompilerSettings } from '@penweave/project';

/** The project's options, pointed at the copy. Checks are off, as woven code fails them. */
export function tsconfigFor(
  { compilerOptions: options, roots, sourceMaps }: CompilerSettings,
  places: { in: string; out: string },
  staged: (path: string) => string,
): object {
  const paths = Object.entries(options.paths ?? {}).map(([key, targets]) => [
    key,
    targets.map(staged),
  ]);
  const off = [
    'noEmit',
    'emitDeclarationOnly',
    'declaration',
    'declarationMap',
    'composite',
    'incremental',
    'inlineSourceMap',
  ];
  const unset = [
    'declarationDir',
    'tsBuildInfoFile',
    'isolatedDeclarations',
    'inlineSources',
    'sourceRoot',
    'mapRoot',
    'emitBOM',
  ];
  return {
    compilerOptions: {
      ...options,
      ...Object.fromEntries(off.map((name) => [name, false])),
      ...Object.fromEntries(unset.map((name) => [name, undefined])),
      paths: paths.length > 0 ? Object.fromEntries(paths) : undefined,
      types: [],
      noCheck: true,
      sourceMap: sourceMaps,
      rootDir: places.in,
      rootDirs: roots.map(staged),
      outDir: places.out,
    },
  };
}
