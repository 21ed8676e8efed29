import { reportFailure } from '../records/failures.ts';
import { after } from '../runtime/timers.ts';
import type { Timer } from '../runtime/timers.ts';
import { assembleText, canBeReadAgain, readText, salvageRedaction } from './file.ts';
import { activate, DEFAULT_WATCH_MILLIS, retire } from './set-up.ts';
import type { SetUp } from './set-up.ts';

/** One configuration in force, which follows its file if it has one. */
export class Layer {
  readonly #place: number;
  readonly #file: string | undefined;
  #setUp: SetUp | undefined;
  #deactivate: (() => void) | undefined;
  #timer: Timer | undefined;
  /** What the file last held, or why it could not be read. */
  #seen: string | undefined;
  /** What is wrong with that, until it is told. */
  #untold: unknown;

  /** @param place Where its templates stand in the order of registration, through all reloads. */
  constructor(place: number, file?: string) {
    this.#place = place;
    this.#file = file;
  }

  /** Swaps set-ups in one step, so that each record is under the old one or the new. */
  use(setUp: SetUp | undefined, replaced: Layer = this): void {
    const old = replaced.#setUp;
    replaced.#timer?.cancel();
    replaced.#deactivate?.();
    replaced.#setUp = replaced.#deactivate = replaced.#timer = undefined;
    this.#setUp = setUp;
    this.#deactivate = setUp && activate(setUp, this.#place);
    this.#watch(setUp?.watchMillis);
    if (old) void retire(old.appenders);
  }

  /** @throws If the file has a mistake. Nothing has changed then. */
  load(replaced?: Layer): void {
    const file = this.#file;
    if (file === undefined || (this.#setUp && !canBeReadAgain(file))) return;
    const text = readText(file);
    const setUp = assembleText(file, text);
    this.#seen = text;
    this.#untold = undefined;
    this.use(setUp, replaced);
  }

  /** A mistake in the file is reported, and must neither stop the program nor let a secret out. */
  start(): void {
    this.#look();
    if (this.#setUp) return;
    const salvaged = salvageRedaction(this.#file!, this.#seen!);
    if (salvaged) this.use(salvaged);
    else this.#watch(DEFAULT_WATCH_MILLIS);
    const used = salvaged?.redactions.length ? 'only its redaction is used' : 'it is not used';
    this.#tell(`The file of PENWEAVE_LOG_CONFIG has a fault, so ${used}`);
  }

  /** Reading the text anew sees any way of replacing a file, on any file system. */
  #watch(millis: number | undefined): void {
    if (millis === undefined || this.#file === undefined || !canBeReadAgain(this.#file)) return;
    const timer = after(millis, () => {
      // A fault must last from one look to the next, as the file may be half written.
      if (!this.#look()) this.#tell('The logging configuration has a fault, so the old one stays');
      if (this.#timer === timer) this.#watch(millis);
    });
    this.#timer = timer;
  }

  /** Takes the file up if it has changed, and says whether it has. */
  #look(): boolean {
    const before = this.#seen;
    let text: string | undefined;
    try {
      this.#seen = text = readText(this.#file!);
      if (text === before) return false;
      this.#untold = undefined;
      this.use(assembleText(this.#file!, text));
    } catch (error) {
      this.#seen = text ?? String(error);
      if (this.#seen === before) return false;
      this.#untold = error;
    }
    return true;
  }

  #tell(message: string): void {
    const error = this.#untold;
    this.#untold = undefined;
    if (error !== undefined) reportFailure(undefined, undefined, error, message);
  }
}
