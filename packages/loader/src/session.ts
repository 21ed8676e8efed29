import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  findRoot,
  hashOf,
  isCode,
  isInstalled,
  isJavaScript,
  isListed,
  isWithin,
  STATE_FOLDER,
} from '@penweave/build/internal/on-demand';
import type { Format } from '@penweave/build/internal/on-demand';
import type { Outcome, Snapshot } from './cache/records.ts';
import { Store } from './cache/store.ts';
import { FileVersions } from './cache/versions.ts';
import { EngineClient } from './engine/client.ts';
import type { EngineOptions } from './engine/protocol.ts';
import { entryFolder } from './options.ts';
import type { LoaderOptions } from './options.ts';
import { MANIFEST } from './own-files.ts';
import { report } from './report.ts';

/** What another thread needs to carry a session on. */
export interface SessionState {
  options: EngineOptions;
  snapshot: Snapshot;
}

/** One thread's loader. It answers from the cache, and starts the engine only if that misses. */
export class Session {
  readonly state: SessionState;
  readonly #store: Store;
  readonly #engine: EngineClient;
  readonly #versions = new FileVersions();

  constructor(state: SessionState, engine: EngineClient = new EngineClient(state.options)) {
    this.state = state;
    this.#store = new Store(state.options.cacheFolder, state.options.id);
    this.#engine = engine;
  }

  static open({ cache, ...given }: LoaderOptions & { cwd: string }): Session {
    const { cwd, configFile } = given;
    const root = configFile === undefined ? findRoot(cwd) : dirname(resolve(cwd, configFile));
    const { version } = JSON.parse(readFileSync(MANIFEST, 'utf8'));
    const options: EngineOptions = {
      project: { ...given, entryFolder: entryFolder() },
      cacheFolder: cache === false ? undefined : (cache ?? join(root, STATE_FOLDER, 'load')),
      id: JSON.stringify([MANIFEST, version, root, given]),
      snapshotName: `snapshot ${entryFolder()}`,
    };
    const engine = new EngineClient(options);
    const known = new Store(options.cacheFolder, options.id).read<Snapshot>(options.snapshotName);
    const isCurrent = known && new FileVersions().areCurrent(known.inputs);
    return new Session({ options, snapshot: isCurrent ? known : engine.snapshot() }, engine);
  }

  /** False for a file that is neither woven nor compiled, which its path alone shows. */
  wants(path: string): boolean {
    if (!isJavaScript(path)) return isCode(path);
    const { project, dependencies } = this.state.snapshot;
    const { root, roots } = project;
    if (isListed(dependencies, path)) return true;
    return !isInstalled(root, path) && [root, ...roots].some((dir) => isWithin(dir, path));
  }

  /**
   * What to run in place of a file's text. Its warnings are printed.
   *
   * @param format How Node will run the text, if it has decided.
   * @throws WeavingError
   */
  load(path: string, text: string, format?: Format): Outcome {
    const hash = hashOf(`${format}\0${text}`);
    const known = this.#store.read<Outcome>(path);
    const outcome =
      known?.hash === hash && this.#isCurrent(known)
        ? known
        : this.#engine.transform({ path, text, format, hash });
    report(outcome.problems);
    return outcome;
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
