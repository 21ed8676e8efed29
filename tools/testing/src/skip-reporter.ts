import type { Reporter, TestModule, Vitest } from 'vitest/node';

/**
 * Ends a run with each test that was skipped and why. A skip that gives no reason fails the run.
 */
export default class SkipReporter implements Reporter {
  #vitest!: Vitest;

  onInit(vitest: Vitest): void {
    this.#vitest = vitest;
  }

  onTestRunEnd(modules: readonly TestModule[], _errors: unknown, outcome: string): void {
    const { config, logger } = this.#vitest;
    // A filter, or a hook that fails, also leaves tests out, and that is no secret.
    const expectsReasons = outcome === 'passed' && !config.testNamePattern;
    for (const module of modules) {
      for (const test of module.children.allTests()) {
        const result = test.result();
        if (result.state !== 'skipped' || !(result.note || expectsReasons)) continue;
        const reason = result.note ?? "It gives no reason. Use the context's skip(condition, why).";
        logger.log(`Skipped: ${module.relativeModuleId} > ${test.fullName}\n  ${reason}`);
        if (!result.note) process.exitCode = 1;
      }
    }
  }
}
