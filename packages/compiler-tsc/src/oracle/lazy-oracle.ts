import type { TypeAnswer, TypeFacts, TypeOracle, TypeQuestion } from '@penweave/project';
import type { ProgramSettings } from '../options.ts';
import type { CheckerOracle } from './checker-oracle.ts';
import { startOracle } from './start-oracle.ts';

/**
 * Starts a checker at the first question, and not before. The weaver cannot wait for an answer,
 * so this is TypeScript's synchronous API, in a process beside the one that checks and emits.
 */
export class LazyOracle implements TypeOracle {
  readonly #root: string;
  #program: { texts: ReadonlyMap<string, string>; settings: ProgramSettings } | undefined;
  #isBehind = true;
  #oracle: CheckerOracle | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  update(texts: ReadonlyMap<string, string>, settings: ProgramSettings): void {
    this.#program = { texts, settings };
    this.#isBehind = true;
  }

  ask(path: string, questions: readonly TypeQuestion[]): (TypeAnswer | undefined)[] {
    const oracle = questions.length > 0 ? this.#oracleFor(path) : undefined;
    return oracle?.ask(path, questions) ?? questions.map(() => undefined);
  }

  describe(path: string, start: number, end: number): TypeFacts | undefined {
    return this.#oracleFor(path)?.describe(path, start, end);
  }

  #oracleFor(path: string): CheckerOracle | undefined {
    if (!this.#program?.texts.has(path)) return undefined;
    this.#oracle ??= startOracle(this.#root);
    if (this.#isBehind) this.#oracle.update(this.#program.texts, this.#program.settings);
    this.#isBehind = false;
    return this.#oracle;
  }

  forget(): void {
    this.#oracle?.forget();
  }

  close(): void {
    this.#oracle?.close();
  }
}
