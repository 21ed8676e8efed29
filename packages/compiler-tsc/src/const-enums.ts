import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isLibrary } from './library.ts';
import { hasConstEnum } from './stands-alone.ts';

/** Tells whether a program declares a `const enum`, and looks at each text only once. */
export class ConstEnums {
  /** A file that is no source has no text here, and cannot change in a session. */
  readonly #scanned = new Map<string, { text: string | undefined; found: boolean }>();
  readonly #answers = new WeakMap<readonly string[], boolean>();

  /** @param fileNames All of the program's, in an array that is new whenever a text is. */
  areIn(fileNames: readonly string[], sources: ReadonlyMap<string, string>): boolean {
    const answer =
      this.#answers.get(fileNames) ?? fileNames.some((name) => this.#isIn(name, sources));
    this.#answers.set(fileNames, answer);
    return answer;
  }

  #isIn(name: string, sources: ReadonlyMap<string, string>): boolean {
    const text = sources.get(name) ?? sources.get(resolve(name));
    const known = this.#scanned.get(name);
    if (known && known.text === text) return known.found;
    // The keywords are ASCII, and Latin-1 is far quicker to decode.
    const found = !isLibrary(name) && hasConstEnum(text ?? readFileSync(name, 'latin1'));
    this.#scanned.set(name, { text, found });
    return found;
  }
}
