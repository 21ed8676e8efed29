import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Tsc from '@penweave/compiler-tsc/internal/checker';
import { locateProblems } from '@penweave/problems';
import { isError, problemsOf } from '@penweave/problems/internal';
import { OnDemandWeaver } from '@penweave/project';
import type { Format, WovenModule } from '@penweave/project';
import { CheckerProcess, hashOfData } from '@penweave/project/internal';
import type { Outcome, Snapshot } from '../cache/records.ts';
import { Store } from '../cache/store.ts';
import { FileVersions } from '../cache/versions.ts';
import { hasAdvice, needsCompiling, readText } from '../languages.ts';
import { moved } from '../links.ts';
import { weaveAnyScript } from './bare-script.ts';
import { formatOf, writtenFormatOf } from './format.ts';
import { isLarge, withMap } from './inline-map.ts';
import { linkedFiles } from './linked-files.ts';
import type { EngineOptions, Reply, Request, Source } from './protocol.ts';
import { weaveRewritten } from './rewritten.ts';
import { Transpiler } from './transpiler.ts';

const require = createRequire(import.meta.url);
const CHECKER = '@penweave/compiler-tsc/internal/checker';

/**
 * What stands for the code that makes a record. A version alone does not: an install from Git keeps
 * it, and so does a patch.
 */
function toolFiles(): string[] {
  const project = require.resolve('@penweave/project');
  const fromProject = createRequire(project);
  const own = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' });
  return [
    ...own.filter((name) => name.endsWith('.js')).map((name) => join(import.meta.dirname, name)),
    require.resolve('typescript/package.json'),
    require.resolve(CHECKER),
    project,
    fromProject.resolve('@penweave/project/package.json'),
    fromProject.resolve('@penweave/weaver'),
    fromProject.resolve('@penweave/weaver/package.json'),
  ];
}

/** Does what the cache has no answer for, and stores the answer. */
export class Engine {
  readonly #options: EngineOptions;
  readonly #store: Store;
  readonly #versions = new FileVersions();
  readonly #checker = new CheckerProcess((settings) =>
    (require(CHECKER) as typeof Tsc).startChecker(settings),
  );
  #opened: { weaver: OnDemandWeaver; transpiler: Transpiler; snapshot: Snapshot } | undefined;

  constructor(options: EngineOptions) {
    this.#options = options;
    this.#store = new Store(options.cacheFolder, options.id);
  }

  answer({ source }: Request): Reply {
    try {
      if (!this.#opened) {
        const weaver = new OnDemandWeaver({
          ...this.#options.project,
          followsMaps: true,
          checker: this.#checker,
        });
        const transpiler = new Transpiler(weaver);
        this.#opened = { weaver, transpiler, snapshot: this.#takeSnapshot(weaver) };
      }
      const value = source ? this.#transform(source) : this.#opened.snapshot;
      this.#store.write(source?.name ?? this.#options.snapshotName, value);
      return { value };
    } catch (error) {
      return { problems: locateProblems(problemsOf(error)) };
    }
  }

  close(): void {
    this.#opened?.transpiler.close();
    this.#checker.close();
  }

  #takeSnapshot(opened: OnDemandWeaver): Snapshot {
    const { project, weaver, programFiles, dependencies, host } = opened;
    const tools = this.#versions.of(toolFiles());
    const active = new Set(weaver.aspects.flatMap(({ active, span }) => (active ? span.path : [])));
    const { root, roots, outDir, compilerOptions } = project;
    return {
      inputs: [...tools, ...this.#versions.of([...opened.inputs(), ...opened.folders()])],
      key: hashOfData([opened.key(), tools.map(([, [hash]]) => hash), programFiles]),
      project: { root, roots, outDir, compilerOptions },
      dependencies,
      programFiles,
      linkedFiles: linkedFiles(programFiles),
      moduleAspects: [...active].filter(
        (path) => formatOf(opened, path, host.read(path) ?? '') === 'module',
      ),
      problems: opened.warnings(),
    };
  }

  #transform({ path, hash, ...source }: Source): Outcome {
    const { weaver, transpiler, snapshot } = this.#opened!;
    const text = weaver.decoded(path, source.text);
    let { format } = source;
    const { compiles } = this.#options;
    const knownFormat = (): Format =>
      (format ??= (compiles ? formatOf : writtenFormatOf)(weaver, path, text));
    const weave = (given: string): WovenModule =>
      weaveAnyScript(weaver, path, given, () => ({
        format: knownFormat(),
        importSpecifier: (file) => {
          const aspect = moved(file, snapshot.project.root, this.#options.links.rootAlias);
          return format === 'module' ? pathToFileURL(aspect).href : aspect;
        },
      }));
    const original = needsCompiling(path) || hasAdvice(text) ? undefined : readText(path);
    const isRewritten = original !== undefined && original !== source.text;
    const woven = isRewritten ? weaveRewritten(path, { original, text }, weave) : weave(text);
    const isCompiled = compiles && needsCompiling(path) && !woven.problems.some(isError);
    const result = isCompiled ? transpiler.compile(path, text, woven, knownFormat()) : woven;
    // For a large file this lets the next start trust the record's format before it has the text.
    const wasRead = isRewritten || text !== source.text || isLarge(text);
    return {
      inputs: this.#versions.of([...new Set(result.dependencies), ...(wasRead ? [path] : [])]),
      key: snapshot.key,
      hash,
      programHash: woven.isWide ? this.#versions.programHash(snapshot.programFiles) : undefined,
      format,
      problems: result.problems,
      code:
        isCompiled || result.code !== source.text
          ? withMap(result, { path, text, isCompiled }, this.#options)
          : undefined,
    };
  }
}
