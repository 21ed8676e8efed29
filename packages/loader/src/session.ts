import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Format } from '@penweave/project';
import {
  findRoot,
  hashOf,
  isInstalled,
  isListed,
  isWithin,
  STATE_FOLDER,
} from '@penweave/project/internal';
import type { Outcome, Snapshot } from './cache/records.ts';
import { Store } from './cache/store.ts';
import { FileVersions } from './cache/versions.ts';
import { EngineClient } from './engine/client.ts';
import type { EngineOptions, Source } from './engine/protocol.ts';
import { hasAdvice, isScript, needsCompiling, withoutMark } from './languages.ts';
import { followed, readLinks } from './links.ts';
import { entryFolder } from './options.ts';
import type { LoaderOptions } from './options.ts';
import { MANIFEST } from './own-files.ts';
import { report } from './report.ts';
import { RUNTIME } from './runtime.ts';

/** What another thread needs to carry a session on. */
export interface SessionState {
  options: EngineOptions;
  snapshot: Snapshot;
  /** How many loaders the thread had already, each with other options. */
  number: number;
}

/** One thread's loader. It answers from the cache, and starts the engine only if that misses. */
export class Session {
  readonly state: SessionState;
  readonly #store: Store;
  readonly #engine: EngineClient;
  readonly #versions = new FileVersions();
  /** The code that the load hook has handed on, by file. */
  readonly #served = new Map<string, string>();
  /** The record that `rememberedFormat` has read, for the load that follows it. */
  #readAhead: { name: string; known: Outcome | undefined } | undefined;

  constructor(state: SessionState, engine: EngineClient = new EngineClient(state.options)) {
    this.state = state;
    this.#store = new Store(state.options.cacheFolder, state.options.id);
    this.#engine = engine;
  }

  static open(
    { cache, ...given }: LoaderOptions & { cwd: string; weavesAspects: boolean },
    number: number,
  ): Session {
    const { cwd, configFile } = given;
    const root = configFile === undefined ? findRoot(cwd) : dirname(resolve(cwd, configFile));
    const { version } = JSON.parse(readFileSync(MANIFEST, 'utf8'));
    const folder = entryFolder();
    const links = readLinks(root);
    const isCovered = Boolean(process.env.NODE_V8_COVERAGE);
    const options: EngineOptions = {
      project: { ...given, entryFolder: folder },
      links,
      compiles: RUNTIME === 'node',
      cacheFolder: cache === false ? undefined : (cache ?? join(root, STATE_FOLDER, 'load')),
      id: JSON.stringify([MANIFEST, version, root, given, links.rootAlias, RUNTIME, isCovered]),
      snapshotName: `snapshot ${folder}`,
      isCovered,
    };
    const engine = new EngineClient(options);
    const known = new Store(options.cacheFolder, options.id).read<Snapshot>(options.snapshotName);
    const isCurrent = known && new FileVersions().areCurrent(known.inputs);
    const snapshot = isCurrent ? known : engine.snapshot();
    return new Session({ options, snapshot, number }, engine);
  }

  /** The path by which the project knows a file, unless that is neither woven nor compiled. */
  fileAt(path: string | undefined): string | undefined {
    if (path === undefined || !isAbsolute(path)) return undefined;
    const { options, snapshot } = this.state;
    const real = options.links.arePreserved ? followed(path) : path;
    const known = snapshot.linkedFiles[real] ?? real;
    return this.#wants(known) ? known : known !== path && this.#wants(path) ? path : undefined;
  }

  /** As `load`, for the text that the file has. */
  loadFile(path: string, format?: Format): Outcome {
    return this.load({ path, text: withoutMark(readFileSync(path, 'utf8')), format });
  }

  /**
   * What to run in place of a file's text. Its warnings are printed.
   *
   * @param hook One file may reach both in one start, with different texts.
   * @throws WeavingError
   */
  load(source: Omit<Source, 'hash' | 'name'>, hook: 'load' | 'require' = 'load'): Outcome {
    const outcome = this.outcomeOf(source, hook);
    report(outcome.problems);
    if (hook === 'load') this.#served.set(source.path, outcome.code ?? source.text);
    return outcome;
  }

  /** As `load`, with no effect on the program. */
  outcomeOf(source: Omit<Source, 'hash' | 'name'>, hook: 'load' | 'require'): Outcome {
    const hash = `${source.format} ${hashOf(source.text)}`;
    const name = `${hook} ${source.path}`;
    const ahead = this.#readAhead;
    this.#readAhead = undefined;
    const known = ahead?.name === name ? ahead.known : this.#store.read<Outcome>(name);
    const isCurrent = known?.hash === hash && this.#isCurrent(known);
    return isCurrent ? known : this.#engine.transform({ ...source, hash, name });
  }

  /**
   * The format that Node found for a large file at an earlier start. Unless it is told, Node compiles
   * the whole of the unwoven text to see whether that is an ES module.
   */
  rememberedFormat(path: string): Format | undefined {
    const name = `load ${path}`;
    const known = this.#store.read<Outcome>(name);
    this.#readAhead = { name, known };
    const isOfFile = known?.inputs.some(([input]) => input === path);
    const isNodesOwn = known?.hash.startsWith(`${known.format} `);
    return known && isOfFile && isNodesOwn && this.#isCurrent(known) ? known.format : undefined;
  }

  /** Whether this very text is what the load hook gave for a file. */
  hasServed(path: string, text: string): boolean {
    return this.#served.get(path) === text;
  }

  /** Whether the load hook has seen a file, and the hooks since have kept any advice in it. */
  hasWoven(path: string, text: string): boolean {
    const served = this.#served.get(path);
    return served !== undefined && (served === text || hasAdvice(text) || !hasAdvice(served));
  }

  #wants(path: string): boolean {
    if (!isScript(path)) return needsCompiling(path);
    const { project, dependencies } = this.state.snapshot;
    const { root, roots } = project;
    if (isListed(dependencies, path)) return true;
    return !isInstalled(root, path) && [root, ...roots].some((dir) => isWithin(dir, path));
  }

  #isCurrent({ key, inputs, programHash }: Outcome): boolean {
    const { snapshot } = this.state;
    return (
      key === snapshot.key &&
      this.#versions.areCurrent(inputs) &&
      (!programHash || programHash === this.#versions.programHash(snapshot.programFiles))
    );
  }
}
