import type { RawCompilerOptions } from 'typescript/proto';
import type { ProgramSettings } from './options.ts';

/** The request that brings a snapshot up to date, and whether it must start from nothing. */
export interface Change {
  isFresh: boolean;
  params: {
    fileSystem: { kind: 'layer'; files: Record<string, string> };
    ensurePrograms?: true;
    createPrograms?: {
      rootFiles: string[];
      compilerOptions: RawCompilerOptions;
      options: Pick<ProgramSettings, 'projectReferences'>;
    }[];
  };
}

/** The texts that a snapshot has been given, which hide the files on disk. */
export class Overlay {
  #texts: ReadonlyMap<string, string> | undefined;
  #options = '';

  /** Makes the next change a fresh start. */
  forget(): void {
    this.#texts = undefined;
  }

  /**
   * What to send so that the snapshot holds these texts, or `undefined` if it does.
   *
   * @param base The overlay on top of which a fresh start is made.
   */
  changeTo(
    texts: ReadonlyMap<string, string>,
    settings: ProgramSettings,
    base?: Overlay,
  ): Change | undefined {
    const old = this.#texts;
    this.#texts = texts;
    const paths = [...texts.keys()];
    const options = JSON.stringify(settings.options);
    // A file that comes or goes can change what any import resolves to.
    const isFresh =
      old?.size !== texts.size || options !== this.#options || paths.some((path) => !old.has(path));
    this.#options = options;
    const held = isFresh ? base && base.#texts : old;
    const changed = paths.filter((path) => held?.get(path) !== texts.get(path));
    if (!isFresh && changed.length === 0) return undefined;

    const files = Object.fromEntries(
      changed.map((path) => [path.replaceAll('\\', '/'), texts.get(path)!]),
    );
    const fileSystem = { kind: 'layer', files } as const;
    if (!isFresh) return { isFresh, params: { fileSystem, ensurePrograms: true } };
    const { options: compilerOptions, projectReferences } = settings;
    const program = { rootFiles: paths, compilerOptions, options: { projectReferences } };
    return { isFresh, params: { fileSystem, createPrograms: [program] } };
  }
}
