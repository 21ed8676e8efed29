import { fileURLToPath } from 'node:url';
import { hashOfData, linkTools, statOf, wantedPattern } from '@penweave/project/internal';
import type { ProjectConfig } from './jest.ts';
import { openWeaver, report } from './open-weaver.ts';
import type { TransformerOptions } from './transform/transformer.ts';

const TRANSFORMER = fileURLToPath(new URL('transform/transformer.js', import.meta.url));
const REFUSAL = fileURLToPath(new URL('refusal', import.meta.url));
const NEVER_MOCKED = [String.raw`\.aspect\.[cm]?[jt]sx?$`, String.raw`[\\/]@?penweave[\\/]`];

/**
 * A project's config with one transformer first, which takes all that may be woven and passes it on
 * to the others. It prints the project's warnings, and throws if its settings or aspects are wrong.
 */
export async function withWeaving(given: ProjectConfig): Promise<ProjectConfig> {
  await linkTools(import.meta.url, given.rootDir);
  const weaver = openWeaver(given.rootDir);
  try {
    report(weaver.warnings());
    const setupFiles = given.setupFiles.filter((file) => !file.startsWith(REFUSAL));
    const config = { ...given, setupFiles };
    const times = weaver.programFiles.map((path) => [path, statOf(path)?.mtimeMs]);
    const options: TransformerOptions = { config, state: hashOfData([weaver.key(), times]) };
    const { root, roots } = weaver.project;
    const wanted = wantedPattern([root, ...roots], weaver.dependencies);
    return {
      ...config,
      transform: [[wanted, TRANSFORMER, options], ...config.transform],
      // What was ignored may now be woven, and still reaches no other transformer.
      transformIgnorePatterns: config.transformIgnorePatterns.map(
        (pattern) => `^(?!${wanted}).*?(?:${pattern})`,
      ),
      unmockedModulePathPatterns: [...(config.unmockedModulePathPatterns ?? []), ...NEVER_MOCKED],
    };
  } finally {
    weaver.close();
  }
}
