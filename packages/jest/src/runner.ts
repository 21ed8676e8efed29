import { partOfJest } from './jest.ts';
import type { ProjectConfig, Test, TestRunner } from './jest.ts';

/**
 * Jest's own runner, with weaving in front of each project's `transform`. The preset names it.
 * Name it yourself where the config has another preset.
 *
 * @example
 * export default { preset: 'ts-jest', runner: '@penweave/jest/runner' };
 */
export default class PenweaveRunner {
  /** @internal */
  readonly supportsEventEmitters = true;
  readonly #runner: TestRunner;

  /** @internal */
  constructor(globalConfig: { rootDir: string }, ...rest: unknown[]) {
    const { default: JestRunner } = partOfJest('jest-runner', globalConfig.rootDir);
    this.#runner = new JestRunner(globalConfig, ...rest);
  }

  /** @internal */
  on(event: string, listener: unknown): () => void {
    return this.#runner.on(event, listener);
  }

  /** @internal */
  async runTests(tests: Test[], ...rest: unknown[]): Promise<void> {
    // While Jest loads a runner, it sends all that is required through the project's transformers.
    const { withWeaving } = await import('./config.ts');
    const configs = new Map<ProjectConfig, ProjectConfig>();
    for (const { config } of tests.map(({ context }) => context))
      if (!configs.has(config)) configs.set(config, await withWeaving(config));
    const woven = tests.map(({ context, ...test }) => ({
      ...test,
      context: { ...context, config: configs.get(context.config)! },
    }));
    return this.#runner.runTests(woven, ...rest);
  }
}
