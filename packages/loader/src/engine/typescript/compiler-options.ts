import type { Project } from '@penweave/project/internal';

/** The options of a tsconfig that change what a single file compiles to. */
const EMIT_OPTIONS = [
  'alwaysStrict',
  'emitDecoratorMetadata',
  'experimentalDecorators',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'reactNamespace',
  'strict',
  'strictNullChecks',
  'useDefineForClassFields',
  'verbatimModuleSyntax',
];

/** Those that change what the compiler finds in other files, or what it does with that. */
const PROGRAM_OPTIONS = [
  'allowArbitraryExtensions',
  'customConditions',
  'isolatedModules',
  'lib',
  'moduleSuffixes',
  'paths',
  'resolveJsonModule',
  'rootDirs',
  'typeRoots',
  'types',
];

const pick = ({ compilerOptions: given }: Project, keys: string[]): object =>
  Object.fromEntries(keys.filter((key) => key in given).map((key) => [key, given[key]]));

/** For a file that is compiled alone. Under `nodenext`, the extension tells the format. */
export function fileOptions(project: Project, module: string): object {
  const { target = 'esnext', jsx = 'preserve' } = project.compilerOptions;
  return {
    ...pick(project, EMIT_OPTIONS),
    module,
    // Node runs neither decorators nor JSX.
    target: target === 'esnext' ? 'es2023' : target,
    jsx: jsx === 'preserve' || jsx === 'react-native' ? 'react-jsx' : jsx,
    allowJs: true,
    sourceMap: true,
  };
}

/** For a file that is compiled with what it imports. */
export function programOptions(project: Project, module: string): object {
  const { outDir, roots, compilerOptions: given } = project;
  const sourceRoots = roots.filter((dir) => dir !== outDir);
  return {
    ...fileOptions(project, module),
    ...pick(project, PROGRAM_OPTIONS),
    ...(sourceRoots.length > 1 && { rootDirs: [...sourceRoots, ...(given.rootDirs ?? [])] }),
    // These two let `#name` imports lead from the output back to the sources.
    outDir,
    rootDir: given.rootDir ?? sourceRoots[0],
    noCheck: true,
  };
}
