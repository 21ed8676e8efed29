// What this package uses of Jest. The types are its own, as they must hold for two major versions.
import { createRequire } from 'node:module';
import { join } from 'node:path';

export type TransformEntry = [pattern: string, path: string, options?: object];

export interface ProjectConfig {
  rootDir: string;
  testEnvironment: string;
  setupFiles: string[];
  transform: TransformEntry[];
  transformIgnorePatterns: string[];
  unmockedModulePathPatterns?: string[];
}

export interface Test {
  context: { config: ProjectConfig };
}

export interface TestRunner {
  on(event: string, listener: unknown): () => void;
  runTests(tests: Test[], ...rest: unknown[]): Promise<void>;
}

/** How the caller of a transformer will run the code. */
export interface Needs {
  instrument: boolean;
  supportsDynamicImport: boolean;
  supportsExportNamespaceFrom: boolean;
  supportsStaticESM: boolean;
  supportsTopLevelAwait: boolean;
}

export interface Transformed {
  code: string;
  sourceMapPath: string | null;
}

/** Jest's whole way with a file: the choice of a transformer, coverage counters and the cache. */
export interface ScriptTransformer {
  transformSource(path: string, text: string, needs: Needs): Transformed;
  transformSourceAsync(path: string, text: string, needs: Needs): Promise<Transformed>;
}

interface Parts {
  'jest-runner': { default: new (...args: unknown[]) => TestRunner };
  '@jest/transform': { createScriptTransformer(config: ProjectConfig): Promise<ScriptTransformer> };
}

/** A package of the project's own Jest, which a strict package manager shows only to Jest. */
export function partOfJest<Name extends keyof Parts>(name: Name, rootDir: string): Parts[Name] {
  const fromHere = createRequire(import.meta.url);
  let jest: string;
  try {
    jest = createRequire(join(rootDir, 'package.json')).resolve('jest/package.json');
  } catch {
    jest = fromHere.resolve('jest/package.json');
  }
  return createRequire(createRequire(jest).resolve('@jest/core'))(name);
}
