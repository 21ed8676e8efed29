import { isAbsolute, join, resolve, win32 } from 'node:path';
import type { WeaverHost } from '@penweave/weaver';
import { decodeLoosely } from '../files/decode.ts';
import { compiledName, isCode, isDeclaration } from '../files/kinds.ts';
import { deepestHolder, isWithin, relativeSpecifier, route } from '../files/paths.ts';
import { stemOf } from '../imports/specifiers.ts';
import { prepend } from '../output/broken.ts';
import { encodingOf } from '../project/load.ts';
import type { Project } from '../project/project.ts';
import { candidatePaths, createResolver } from '../project/resolve.ts';
import { TrackedFiles } from '../state/tracked-files.ts';
import { headerFor } from './generated-folder.ts';
import type { Job, Signal } from './job.ts';
import type { ModelHost } from './model/model.ts';

/** The files as processors see them: the sources, what has been generated, and the disk. */
export class Workspace implements ModelHost {
  readonly generated: Map<string, string> = new Map();
  readonly inputs: Set<string> = new Set();
  readonly #job: Job;
  readonly #project: Project;
  readonly #signal: (signal: Signal) => void;
  readonly #resolve: WeaverHost['resolve'];
  readonly #disk = new TrackedFiles(new Map());
  /** Who generated each path, in lower case since many file systems ignore it. */
  readonly #makers = new Map<string, string>();
  readonly #byStem = new Map<string, string>();

  constructor(job: Job, signal: (signal: Signal) => void) {
    this.#job = job;
    this.#project = { ...job.project, locate: () => undefined };
    this.#signal = signal;
    this.#resolve = createResolver(this.#project);
  }

  read(path: string): string | undefined {
    if (this.generated.has(path)) return this.generated.get(path);
    const source = this.#job.sources.get(path);
    // What an earlier build generated must not sway this one.
    if (source === undefined && isWithin(this.#job.folder.dir, path)) return undefined;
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
    const { dir } = this.#job.folder;
    const path = resolve(dir, String(name).replaceAll('\\', '/'));
    if (isAbsolute(name) || win32.isAbsolute(name) || path === dir || !isWithin(dir, path)) {
      throw new Error(`"${name}" is not a path within the folder of generated sources.`);
    }
    return path;
  }
}
