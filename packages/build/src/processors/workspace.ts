import { isAbsolute, join, resolve, win32 } from 'node:path';
import { decodeLoosely } from '@penweave/problems/internal';
import {
  candidatePaths,
  compiledName,
  createResolver,
  deepestHolder,
  encodingOf,
  isCode,
  isDeclaration,
  isWithin,
  relativeSpecifier,
  route,
  TrackedFiles,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { WeaverHost } from '@penweave/weaver';
import { prepend } from '../text/prepend.ts';
import { stemOf } from '../text/specifiers.ts';
import { headerFor } from './generated-folder.ts';
import type { ModelHost } from './model/model.ts';
import type { ProcessingRequest, Signal } from './protocol.ts';

/** The files as processors see them: the sources, what has been generated, and the disk. */
export class Workspace implements ModelHost {
  readonly generated: Map<string, string> = new Map();
  readonly inputs: Set<string> = new Set();
  readonly #request: ProcessingRequest;
  readonly #project: Project;
  readonly #signal: (signal: Signal) => void;
  readonly #resolve: WeaverHost['resolve'];
  readonly #disk = new TrackedFiles(new Map());
  /** Who generated each path, in lower case since many file systems ignore it. */
  readonly #makers = new Map<string, string>();
  readonly #byStem = new Map<string, string>();

  constructor(request: ProcessingRequest, signal: (signal: Signal) => void) {
    this.#request = request;
    this.#project = { ...request.project, locate: () => undefined };
    this.#signal = signal;
    this.#resolve = createResolver(this.#project);
  }

  read(path: string): string | undefined {
    if (this.generated.has(path)) return this.generated.get(path);
    const source = this.#request.sources.get(path);
    // What an earlier build generated must not sway this one.
    if (source === undefined && isWithin(this.#request.folder.dir, path)) return undefined;
    this.inputs.add(path);
    if (source !== undefined) return source;
    const bytes = this.#disk.read(path);
    this.#signal({ type: 'read', path, hash: this.#disk.hash(path) });
    return bytes && decodeLoosely(bytes, encodingOf(this.#project, path));
  }

  resolve(specifier: string, importer: string): string | undefined {
    const made = candidatePaths(this.#project, specifier, importer)
      .map((path) => this.#byStem.get(stemOf(path)))
      .find(Boolean);
    return made ?? this.#resolve(specifier, importer, 'types');
  }

  nameOf(path: string): string {
    const { roots, root } = this.#project;
    return route(deepestHolder(roots, path) ?? root, path);
  }

  /** Adds a file, and gives its absolute path. */
  generate(name: string, text: string, processor: string): string {
    const path = this.#place(name);
    if (typeof text !== 'string') throw new TypeError(`The text of "${name}" is not a string.`);
    const maker = this.#makers.get(path.toLowerCase());
    if (maker) throw new Error(`"${name}" has already been generated, by "${maker}".`);
    this.#makers.set(path.toLowerCase(), processor);
    const isProgram = isCode(path) || isDeclaration(path);
    if (isProgram) this.#byStem.set(stemOf(path), path);
    this.generated.set(path, isProgram ? prepend(text, headerFor(processor)) : text);
    return path;
  }

  /** Roots merge in the output, so the way leads between the places that two files have there. */
  specifier(name: string, target: string): string {
    const { roots, root } = this.#project;
    if (!deepestHolder(roots, target)) {
      throw new Error(
        `"${route(root, target)}" is no source. Import it by the name of its package.`,
      );
    }
    const merged = (path: string): string => join(root, this.nameOf(path));
    const output = compiledName(merged(target).replace(/\.d(\.[cm]?ts)$/, '$1'));
    return relativeSpecifier(merged(this.#place(name)), output);
  }

  #place(name: string): string {
    const { dir } = this.#request.folder;
    const path = resolve(dir, String(name).replaceAll('\\', '/'));
    if (isAbsolute(name) || win32.isAbsolute(name) || path === dir || !isWithin(dir, path)) {
      throw new Error(`"${name}" is not a path within the folder of generated sources.`);
    }
    return path;
  }
}
