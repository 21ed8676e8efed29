import { findProviders } from '@penweave/registry';
import { statOf } from '../files/paths.ts';
import type { Checker, Compiler, CompilerSettings } from '../providers/compiler.ts';

interface Running {
  checker: Checker;
  key: string;
  texts?: ReadonlyMap<string, string>;
  /** The files that it would not notice a change to, and their times. */
  read: Map<string, number | undefined>;
}

/** Starts a checker on first need, and keeps it from one weaver to the next while it is valid. */
export class CheckerProcess {
  readonly #start: (settings: CompilerSettings) => Checker;
  #running: Running | undefined;

  constructor(start: (settings: CompilerSettings) => Checker) {
    this.#start = start;
  }

  /** Lets go of a checker that other settings, or a change on disk, have put out of date. */
  review(key: string): void {
    if (!this.#running) return;
    const isStale = [...this.#running.read].some(([path, time]) => statOf(path)?.mtimeMs !== time);
    if (isStale || key !== this.#running.key) this.close();
  }

  /** The checker of a program. `key` stands for its settings and for what is installed. */
  use(settings: CompilerSettings, key: string, texts: ReadonlyMap<string, string>): Checker {
    const running: Running = (this.#running ??= {
      checker: this.#start(settings),
      key,
      read: new Map(),
    });
    if (running.texts !== texts) {
      running.checker.update(texts);
      running.texts = texts;
      // Packages change only by an install, which the key shows. Linked ones change at any time.
      const linked = running.checker
        .inputs()
        .filter((path) => !/[\\/]node_modules[\\/]/.test(path));
      running.read = new Map(linked.map((path) => [path, statOf(path)?.mtimeMs]));
    }
    return running.checker;
  }

  /** The files outside the program, and outside `node_modules`, on which answers rest. */
  inputs(): string[] {
    return [...(this.#running?.read.keys() ?? [])];
  }

  close(): void {
    const checker = this.#running?.checker;
    this.#running = undefined;
    checker?.close();
  }
}

/** The checker of the `tsc` compiler, if the project has that. */
export function installedChecker(root: string): CheckerProcess | undefined {
  const tsc = findProviders<Compiler>('compiler', { root }).find(({ name }) => name === 'tsc');
  return tsc && new CheckerProcess((settings) => tsc.load().startChecker!(settings));
}
