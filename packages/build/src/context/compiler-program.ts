import { dirname, join } from 'node:path';
import type { SourceText } from '@penweave/problems';
import type { CompilerSession } from '@penweave/project';
import { ancestors, hashOfData, MISSING, statOf } from '@penweave/project/internal';
import type { BuildContext } from './build-context.ts';

/** The compiler's session in one build, and the unwoven program that it has been given. */
export class CompilerProgram {
  readonly #build: BuildContext;
  #session: CompilerSession | undefined;
  #augmentations: SourceText | undefined;
  #inputs: string[];
  #given: Promise<void> | undefined;
  #wasGiven = false;
  #updated: Promise<void> | undefined;

  constructor(build: BuildContext) {
    this.#build = build;
    this.#inputs = build.previous?.compilerInputs ?? [];
  }

  /** Absent until `open`, and if there is nothing to compile. */
  get session(): CompilerSession | undefined {
    return this.#session;
  }

  /** The types of the members that aspects introduce. */
  get augmentations(): SourceText | undefined {
    return this.#augmentations;
  }

  /** Changes with the types that the compiler is given besides the units. */
  get extraTypesKey(): string {
    return hashOfData(this.#extraTypes);
  }

  get #extraTypes(): SourceText[] {
    const own = this.#augmentations ? [this.#augmentations] : [];
    return [...own, ...this.#build.request.referencedTypes];
  }

  /** What the compiler has read besides the sources: by the last build's word, until `update`. */
  get inputs(): string[] {
    return this.#inputs;
  }

  /** The units that the compiler is given: those that it compiles, and declaration files. */
  get paths(): string[] {
    return this.#build.units
      .filter(({ role }) => role === 'compile' || role === 'declaration')
      .map(({ path }) => path)
      .sort();
  }

  async open(): Promise<void> {
    const { project, files, sessions, compiler, settingsKey } = this.#build.request;
    if (!this.#build.units.some(({ role }) => role === 'compile')) return;
    this.#session = await sessions.open(compiler, project, settingsKey, files);
    // A full build is sure to need it, and the compiler can read while the weaver loads.
    if (!this.#build.previous) await this.give();
  }

  augment(augmentations: SourceText): void {
    this.#augmentations = augmentations;
    this.#given = undefined;
  }

  /**
   * Gives the compiler the program, which it may go on reading for a while. That happens once in a
   * build, and again if the aspects have since added types to it.
   */
  give(): Promise<void> {
    this.#wasGiven = true;
    const texts = (): SourceText[] => [...this.#build.sourceTexts(this.paths), ...this.#extraTypes];
    return (this.#given ??= this.#session?.update?.(texts()) ?? Promise.resolve());
  }

  /** Gives the compiler the program, and learns what else it has read. */
  update(): Promise<void> {
    return (this.#updated ??= this.give().then(() => this.#trackInputs()));
  }

  /** A compiler that is kept for the next build must not hold a file that nobody watches. */
  async trackIfGiven(): Promise<void> {
    if (this.#wasGiven) await this.update();
  }

  async #trackInputs(): Promise<void> {
    const { files, sessions } = this.#build.request;
    if (!this.#session?.update) return;
    const given = new Set([...this.paths, ...this.#extraTypes.map(({ path }) => path)]);
    const inputs = ((await this.#session.inputs?.()) ?? []).filter((path) => !given.has(path));
    const manifests = new Set<string>();
    for (const folder of new Set([...inputs, ...given].map((path) => dirname(path)))) {
      for (const dir of ancestors(folder)) {
        manifests.add(join(dir, 'package.json'));
        if (files.hash(join(dir, 'package.json')) !== MISSING) break;
      }
    }
    for (const path of inputs) {
      // The compiler read this file for itself, perhaps before the change.
      const isNew = !files.seen.has(path);
      if (isNew && (statOf(path)?.ctimeMs ?? 0) > this.#build.startedAt) files.distrust(path);
    }
    this.#inputs = [...new Set([...inputs, ...manifests])].sort();
    sessions.dependOn([...this.#inputs, ...this.#build.environment], files);
  }
}
