import { setImmediate } from 'node:timers/promises';
import { ScanError } from '../scan-error.ts';
import type { Entry } from './entry.ts';
import { allOf, compileSelectors } from './selector.ts';
import type { Selector, Test } from './selector.ts';

interface Reporter {
  report(error: unknown): void;
}

/** Selectors read files synchronously, so an async scan lets the event loop turn this often. */
const ENTRIES_PER_TURN = 64;

/** Applies the selectors of one scan. An entry that they cannot read is reported and left out. */
export class Selection {
  readonly isEmpty: boolean;
  /** No deeper entry can pass. */
  readonly maxDepth: number;
  readonly #test: Test;
  #count = 0;

  constructor(selectors?: Selector | readonly Selector[]) {
    const compiled = compileSelectors(selectors);
    this.isEmpty = compiled.length === 0;
    ({ test: this.#test, maxDepth: this.maxDepth } = allOf(compiled));
  }

  acceptsSync(entry: Entry, reporter: Reporter): boolean {
    let verdict: ReturnType<Test>;
    try {
      verdict = this.#test(entry);
    } catch (error) {
      reporter.report(error);
      return false;
    }
    if (!(verdict instanceof Promise)) return verdict;
    verdict.catch(() => {});
    throw new ScanError('A selector returned a promise, which scanSync cannot wait for. Use scan.');
  }

  async accepts(entry: Entry, reporter: Reporter): Promise<boolean> {
    if (++this.#count % ENTRIES_PER_TURN === 0) await setImmediate();
    try {
      return await this.#test(entry);
    } catch (error) {
      reporter.report(error);
      return false;
    }
  }
}
