import { join } from 'node:path';
import type { CompilerSettings } from '@penweave/project';
import type { Diagnostic, ProjectReference, RawCompilerOptions } from 'typescript/proto';

/** What a program is made with, and what was wrong with the settings that it came from. */
export interface ProgramSettings {
  options: RawCompilerOptions;
  projectReferences?: ProjectReference[];
  errors: Diagnostic[];
}

/** Options that decide which files there are and where they go, which is the build's business. */
const BUILD_OPTIONS = [
  'outDir',
  'rootDir',
  'declaration',
  'declarationDir',
  'declarationMap',
  'sourceMap',
  'inlineSourceMap',
  'noEmit',
  'emitDeclarationOnly',
  'allowJs',
  'module',
  'project',
];

/** The build gives these the defaults of the release that the tsconfig is written for. */
const DEFAULTED = [
  'target',
  'module',
  'useDefineForClassFields',
  'strict',
  'types',
  'noUncheckedSideEffectImports',
];

/** A tsconfig that selects no file is no fault here, since the build selects them. */
const NO_INPUTS = new Set([18002, 18003]);

interface Parsed {
  options: RawCompilerOptions;
  errors: readonly Diagnostic[];
  fileNames: readonly string[];
  projectReferences?: ProjectReference[];
}

/** The options that come from the build and not from a tsconfig, for TypeScript to parse. */
export function ownConfig({ root, tsconfig, compilerOptions }: CompilerSettings): {
  json: object;
  configFileName: string;
} {
  const given = tsconfig
    ? Object.fromEntries(DEFAULTED.map((name) => [name, compilerOptions[name]]))
    : compilerOptions;
  return {
    json: { compilerOptions: given, files: ['a.ts'] },
    configFileName: join(root, 'tsconfig.json'),
  };
}

/** Joins the tsconfig, the build's own options and the compiler's arguments. */
export function mergeOptions(
  settings: CompilerSettings,
  file: Parsed | undefined,
  own: Parsed,
  extra: Parsed,
): ProgramSettings {
  const merged = {
    ...own.options,
    ...(file && withoutRemoved(file.options, settings.compilerOptions)),
    ...(own.options.target && { target: own.options.target }),
    ...extra.options,
  };
  return {
    options: forTheBuild(merged, settings),
    projectReferences: file?.projectReferences,
    errors: settingsErrors([...(file?.errors ?? own.errors), ...extra.errors], extra),
  };
}

/** What was found in the settings, and the arguments that would overrule the build. */
export function settingsErrors(
  found: readonly Diagnostic[],
  extra: { options: object; fileNames: readonly string[] },
): Diagnostic[] {
  const misplaced = [
    ...BUILD_OPTIONS.filter((name) => name in extra.options).map((name) => `--${name}`),
    ...extra.fileNames,
  ].map((arg): Diagnostic => {
    const fix = 'Set it in tsconfig.json or penweave.json.';
    const text = `"${arg}" cannot be a compiler argument. ${fix}`;
    return { pos: -1, end: -1, code: 0, category: 1, text };
  });
  return [...found, ...misplaced].filter(({ code }) => !NO_INPUTS.has(code));
}

/** The user's options, for a compiler whose output the build lays out and writes. */
export function forTheBuild(
  merged: RawCompilerOptions,
  settings: CompilerSettings,
): RawCompilerOptions {
  const { compilerOptions, roots } = settings;
  return {
    ...merged,
    // These two let `#name` imports lead from the output back to the sources.
    outDir: merged.outDir ?? settings.outDir,
    rootDir: merged.rootDir ?? roots[0],
    rootDirs: roots.length > 1 ? [...roots, ...(merged.rootDirs ?? [])] : merged.rootDirs,
    sourceMap: settings.sourceMaps,
    declarationMap: settings.declarationMaps,
    declaration: merged.declaration || merged.composite,
    // Such imports are legal only where tsc does not emit, or respells them.
    rewriteRelativeImportExtensions:
      merged.rewriteRelativeImportExtensions || merged.allowImportingTsExtensions,
    lib: settings.source ? withEdition(merged.lib, settings.source) : merged.lib,
    suppressOutputPathCheck: true,
    disableSourceOfProjectReferenceRedirect:
      compilerOptions.disableSourceOfProjectReferenceRedirect === true,
    ...LEFT_TO_THE_BUILD,
  };
}

/** Follows the build, which has put other options in place of those that TypeScript 7 removed. */
function withoutRemoved(
  written: RawCompilerOptions & { baseUrl?: string; downlevelIteration?: boolean },
  { paths, moduleResolution }: CompilerSettings['compilerOptions'],
): RawCompilerOptions {
  const { baseUrl, downlevelIteration: _, ...options } = written;
  if (moduleResolution === undefined) delete options.moduleResolution;
  return baseUrl ? { ...options, paths } : options;
}

const LEFT_TO_THE_BUILD: RawCompilerOptions = {
  noEmit: undefined,
  noEmitOnError: undefined,
  emitDeclarationOnly: undefined,
  emitBOM: undefined,
  composite: undefined,
  incremental: undefined,
  tsBuildInfoFile: undefined,
  declarationDir: undefined,
  inlineSourceMap: undefined,
  inlineSources: undefined,
  sourceRoot: undefined,
  mapRoot: undefined,
};

/** What TypeScript adds to an edition by default. Its `.full` files cannot be named in `lib`. */
const HOST_LIBS = ['lib.dom.d.ts', 'lib.webworker.importscripts.d.ts', 'lib.scripthost.d.ts'];

function withEdition(lib: string[] | undefined, edition: string): string[] {
  return [
    `lib.${edition}.d.ts`,
    ...(lib ?? HOST_LIBS).filter((name) => !name.startsWith('lib.es')),
  ];
}
