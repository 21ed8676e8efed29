import { basename, dirname, join } from 'node:path';
import { specifiersIn } from '../aspects/specifiers.ts';
import type { WeaverOptions } from '../contract.ts';
import type { NamePattern } from '../pointcut/ast.ts';
import { lastSegment, namePattern } from '../pointcut/name-pattern.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { Program } from '../types/program.ts';

export type FileTest = (text: string, path: string) => boolean;

type Purpose = 'types' | 'code';

const declaration =
  /\b(?:class|interface|enum|namespace|module|type|function|const|let|var|as)\s+['"]?([\w$\u0080-\uffff]+)/g;
const letter = /[\w$\p{ID_Continue}]/u;
const reference = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/gm;

/**
 * The files in which a name may be found. Each is read when a search gets to it, and parsed only if
 * its text looks promising, so a search that succeeds early costs little.
 */
export class Sources {
  /** The program's files and its aspects. */
  readonly paths: readonly string[];
  readonly #program: Program;
  readonly #wovenPackages: readonly string[];
  readonly #reached: string[] = [];
  readonly #reaching = this.#reach();
  readonly #declared = new Map<string, string[]>();
  #words: Set<string> | undefined;

  constructor(
    program: Program,
    { aspectFiles, declarationFiles = [], wovenPackages = [] }: WeaverOptions,
  ) {
    // The types of introduced members are written from the aspects, and may be out of date.
    const written = declarationFiles.filter((path) => basename(path) !== 'penweave-env.d.ts');
    this.paths = [...new Set([...program.files, ...aspectFiles, ...written])];
    this.#program = program;
    this.#wovenPackages = wovenPackages;
  }

  /** The program's own files that pass a test, with the `likely` ones first. */
  *own(test: FileTest, likely: FileTest = () => true): Generator<SourceModule> {
    const others: string[] = [];
    for (const path of this.paths) {
      const text = this.#program.text(path);
      if (text === undefined || !test(text, path)) continue;
      if (likely(text, path)) yield* this.#parsed(path);
      else others.push(path);
    }
    for (const path of others) yield* this.#parsed(path);
  }

  /** The other files that the program leads to: typings above all. The nearest come first. */
  *imported(test: FileTest): Generator<SourceModule> {
    for (const [text, path] of this.importedTexts())
      if (test(text, path)) yield* this.#parsed(path);
  }

  *importedTexts(): Generator<[text: string, path: string]> {
    for (let index = 0; ; index++) {
      const path = this.#reached[index] ?? this.#reaching.next().value;
      if (path === undefined) return;
      this.#reached[index] = path;
      yield [this.#program.text(path) ?? '', path];
    }
  }

  /** The names that a file seems to declare. Only parsing it can tell for sure. */
  declaredIn(path: string): string[] {
    const names = this.#declared.get(path) ?? [
      ...new Set(
        Array.from((this.#program.text(path) ?? '').matchAll(declaration), (match) => match[1]!),
      ),
    ];
    this.#declared.set(path, names);
    return names;
  }

  /** Every word in the program's text: a cheap superset of its names. */
  get words(): ReadonlySet<string> {
    if (this.#words) return this.#words;
    const words = new Set<string>();
    for (const path of this.paths) {
      for (const word of wordsIn(this.#program.text(path) ?? '')) words.add(word);
    }
    return (this.#words = words);
  }

  #parsed(path: string): SourceModule[] {
    try {
      const module = this.#program.module(path);
      return module ? [module] : [];
    } catch (error) {
      // A tree too deep for the stack is reported by whoever weaves it.
      if (error instanceof RangeError) return [];
      throw error;
    }
  }

  *#reach(): Generator<string, undefined> {
    const { host } = this.#program;
    const seen = new Set<string>();
    const waiting: [path: string, purpose: Purpose][] = [];
    const add = (path: string | undefined, purpose: Purpose): void => {
      if (path === undefined || seen.has(path)) return;
      seen.add(path);
      waiting.push([path, purpose]);
    };
    for (const path of this.paths) add(path, 'types');
    const [first] = this.paths;
    if (first === undefined) return;
    // Typings leave out a package's insides, which count once it is woven.
    for (const name of this.#wovenPackages) add(host.resolve(name, first, 'code'), 'code');
    for (const name of this.#listedPackages(first))
      add(host.resolve(name, first, 'types'), 'types');
    for (const [index, [path, purpose]] of waiting.entries()) {
      if (index >= this.paths.length) yield path;
      const text = this.#program.text(path) ?? '';
      for (const specifier of specifiersIn(text)) {
        const isWoven =
          this.#wovenPackages.some((name) => `${specifier}/`.startsWith(`${name}/`)) ||
          (purpose === 'code' && specifier.startsWith('.'));
        if (isWoven) add(host.resolve(specifier, path, 'code'), 'code');
        if (purpose === 'types') add(host.resolve(specifier, path, 'types'), 'types');
      }
      for (const [, kind, name] of text.matchAll(reference)) {
        const typings = kind === 'types' ? host.resolve(name!, path, 'types') : undefined;
        add(kind === 'path' ? join(dirname(path), name!) : typings, 'types');
      }
    }
  }

  /** A rule may forbid what nothing imports yet, and global typings need no import. */
  #listedPackages(near: string): string[] {
    let text: string | undefined;
    for (let at = near; text === undefined && at !== dirname(at);) {
      at = dirname(at);
      text = this.#program.text(join(at, 'package.json'));
    }
    let manifest: Partial<Record<string, object>> | null = null;
    try {
      manifest = JSON.parse(text ?? 'null');
    } catch {
      // The build reports a broken package.json.
    }
    const { dependencies, peerDependencies, devDependencies } = manifest ?? {};
    return [
      '@types/node',
      ...Object.keys({ ...devDependencies }).filter((name) => name.startsWith('@types/')),
      ...Object.keys({ ...dependencies, ...peerDependencies }).filter(
        (name) => !/^(?:@penweave\/|penweave$)/.test(name),
      ),
    ];
  }
}

export function wordsIn(text: string): string[] {
  return text.match(/[#\w$\u0080-\uffff]+/g) ?? [];
}

/** Letters that a file must hold if it has a name that matches. They may be none. */
export function needleOf({ text }: NamePattern): string {
  const last = text.startsWith('[') ? text : lastSegment(text);
  return wordsIn(last).reduce((best, word) => (word.length > best.length ? word : best), '');
}

/** Whether a text has a word that the name, less any qualifier, matches. */
export function holding(name: NamePattern): FileTest {
  const needle = needleOf(name);
  const last = lastSegment(name.text);
  if (!needle || !/^[\w$*]+$/.test(last)) return (text) => text.includes(needle);
  const { regexp } = namePattern(last, name.span);
  return (text) => {
    for (let start, end = 0; (start = text.indexOf(needle, end)) >= 0;) {
      for (end = start; letter.test(text[end] ?? '');) end++;
      while (letter.test(text[start - 1] ?? '')) start--;
      if (regexp.test(text.slice(start, end))) return true;
    }
    return false;
  };
}

/** The first item that passes, from a search that is only taken as far as that. */
export function firstOf<Item>(
  items: Iterable<Item>,
  test: (item: Item) => unknown = () => true,
): Item | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}
