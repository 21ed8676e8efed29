import type {
  CompilerSettings,
  TypeAnswer,
  TypeFacts,
  TypeOracle,
  TypeQuestion,
} from '@penweave/project';
import type { ProgramSettings } from '../options.ts';
import type { CheckerOracle } from './checker-oracle.ts';
import { startOracle } from './start-oracle.ts';

/**
 * Starts a checker at the first question, and not before. The weaver cannot wait for an answer,
 * so this is TypeScript's synchronous API, in a process beside the one that checks and emits.
 */
export class LazyOracle implements TypeOracle {
  readonly #settings: CompilerSettings;
  #read: ProgramSettings | undefined;
  #program: { texts: ReadonlyMap<string, string>; settings?: ProgramSettings } | undefined;
  #isBehind = true;
  #oracle: CheckerOracle | undefined;

  constructor(settings: CompilerSettings) {
    this.#settings = settings;
  }

  /** @param settings If the caller has them. Otherwise the checker reads them as it starts. */
  update(texts: ReadonlyMap<string, string>, settings?: ProgramSettings): void {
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
    this.#oracle ??= startOracle(this.#settings.root);
    const { texts, settings = (this.#read ??= this.#oracle.readOptions(this.#settings)) } =
      this.#program;
    if (this.#isBehind) this.#oracle.update(texts, settings);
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
