import type { Diagnostic, EmitOutputResponse } from 'typescript/proto';
import type { ProgramSettings } from '../options.ts';
import { Overlay } from '../overlay.ts';
import type { Change } from '../overlay.ts';
import type { Params, Server } from './server.ts';

/** How requests name a program. */
type Handle = Pick<Params<'getSourceFileNames'>, 'snapshot' | 'project'>;

type DiagnosticKind = 'Program' | 'Global' | 'Syntactic' | 'Semantic' | 'Suggestion';

/**
 * A program that follows a set of texts, and reuses what it can when some of them change. Each
 * question is about the texts of the last `update`.
 */
export class LiveProgram {
  readonly #server: Server;
  readonly #overlay = new Overlay();
  #handle: Promise<Handle> | undefined;
  #fileNames: Promise<string[]> | undefined;

  constructor(server: Server) {
    this.#server = server;
  }

  forget(): void {
    this.#overlay.forget();
  }

  /**
   * Returns at once, so that the caller can work while the compiler reads.
   *
   * @param base A program of the same files, whose texts need not be sent again.
   */
  update(texts: ReadonlyMap<string, string>, settings: ProgramSettings, base?: LiveProgram): void {
    const change = this.#overlay.changeTo(texts, settings, base && base.#overlay);
    if (!change) return;
    this.#fileNames = undefined;
    this.#handle = this.#apply(change, this.#handle, base && base.#handle);
    // A failure is met by whoever next asks about the program.
    this.#handle.catch(() => {});
  }

  fileNames(): Promise<string[]> {
    return (this.#fileNames ??= this.#handle!.then((handle) =>
      this.#server.request('getSourceFileNames', handle),
    ));
  }

  /** Of these files, or of all. */
  async diagnostics(kind: DiagnosticKind, files?: readonly string[]): Promise<Diagnostic[]> {
    const params = { ...(await this.#handle!), files };
    return (await this.#server.request(`get${kind}Diagnostics`, params)) ?? [];
  }

  async javaScript(files: readonly string[]): Promise<EmitOutputResponse[]> {
    return [await this.#server.request('getJavaScriptEmit', { ...(await this.#handle!), files })];
  }

  /** Given all files at once, several checkers would each work out the types that they share. */
  async declarations(files: readonly string[]): Promise<EmitOutputResponse[]> {
    const handle = await this.#handle!;
    const requests = files.map((file) => ({ ...handle, files: [file] }));
    return this.#server.inSeries('getDeclarationEmit', requests);
  }

  async #apply(
    { isFresh, params }: Change,
    before?: Promise<Handle>,
    base?: Promise<Handle>,
  ): Promise<Handle> {
    const old = before && (await before);
    const changes = { ...params } as Params<'createSnapshot'>;
    if (isFresh && base) {
      const { snapshot } = await base;
      changes.fileSystem = { kind: 'snapshot', snapshot, files: {}, fileSystem: params.fileSystem };
    }
    const { snapshot, projects } = await (isFresh
      ? this.#server.request('createSnapshot', changes)
      : this.#server.request('updateSnapshot', { snapshot: old!.snapshot, changes }));
    if (old) await this.#server.request('release', { snapshot: old.snapshot });
    return { snapshot, project: projects[0]?.handle ?? old!.project };
  }
}
