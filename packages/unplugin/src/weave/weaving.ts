import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Tsc from '@penweave/compiler-tsc/internal/checker';
import { locateProblems } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import { problemsOf } from '@penweave/problems/internal';
import { OnDemandWeaver } from '@penweave/project';
import type { Match, OnDemandOptions, WovenModule } from '@penweave/project';
import {
  CheckerProcess,
  findPackage,
  isFile,
  isComponent,
  isInstalled,
} from '@penweave/project/internal';
import { forCoverage } from './coverage-map.ts';
import { slashed } from './module-ids.ts';
import type { PluginOptions } from './options.ts';
import { failure } from './problems.ts';
import { weaveModule } from './weave-module.ts';

/** Most projects never ask for it. */
const tsc = (): typeof Tsc =>
  createRequire(import.meta.url)('@penweave/compiler-tsc/internal/checker');

const REACT_COMPILERS = ['babel-plugin-react-compiler', 'oxc-transform-react'];

/** Stands for the plug-in's own code, of which a bundler's cache on disk knows nothing. */
const OWN_KEY = statSync(import.meta.filename).mtimeMs;

interface Opened {
  weaver: OnDemandWeaver;
  key: string;
  inputs: string[];
  hasReactCompiler: boolean;
}

/** One plug-in's weaver, and what it has woven, from build to build. */
export class Weaving {
  readonly options: OnDemandOptions & PluginOptions;
  /** The inputs of the last good weaver, and the files at fault since. */
  lastInputs: string[] = [];
  /** Whether Vitest is collecting coverage, which takes another kind of source map. */
  isCovered = (): boolean => false;
  readonly #woven = new Map<string, Pick<WovenModule, 'matches' | 'dependencies' | 'isWide'>>();
  readonly #advised = new Map<string, string>();
  #current: Opened | undefined;
  #failure: Error | undefined;
  #warnedFor: string | undefined;

  constructor(options: PluginOptions) {
    const checker = new CheckerProcess((settings) => tsc().startChecker(settings));
    this.options = { checker, ...options };
  }

  /** @throws Error with the problems as its message, if the config or an aspect is wrong. */
  get current(): Opened {
    if (this.#current) return this.#current;
    if (this.#failure) throw this.#failure;
    try {
      const weaver = new OnDemandWeaver({ ...this.options, weavesAspects: true });
      const hasReactCompiler =
        this.options.reactCompiler ??
        REACT_COMPILERS.some((name) => findPackage(name, weaver.project.root));
      const key = `${weaver.key()} ${OWN_KEY} ${hasReactCompiler}`;
      this.lastInputs = weaver.inputs();
      return (this.#current = { weaver, key, inputs: this.lastInputs, hasReactCompiler });
    } catch (error) {
      const problems = locateProblems(problemsOf(error));
      const atFault = problems.flatMap(({ span }) => span?.path ?? []);
      this.lastInputs = [...new Set([...this.lastInputs, ...atFault])];
      throw (this.#failure = failure(problems));
    }
  }

  /** Changes whenever any module may be woven otherwise. A broken project has none. */
  get key(): string | undefined {
    try {
      return this.current.key;
    } catch {
      // It is reported with the first module that needs the weaver.
      return undefined;
    }
  }

  /** Files may have changed, and a weaver keeps those that it has read. */
  reset(): void {
    this.#current = this.#failure = undefined;
  }

  /** Ends the checker's process. A later question starts another. */
  rest(): void {
    this.options.checker?.close();
  }

  /** The warnings about the project, once for each state of it. */
  takeWarnings(): LocatedProblem[] {
    const { weaver, key } = this.current;
    if (this.#warnedFor === key) return [];
    this.#warnedFor = key;
    return weaver.warnings();
  }

  /** Gives nothing for a file that the config leaves out, unless a bundle needs a change to it. */
  weave(
    path: string,
    text: string,
    importSpecifier: (aspectPath: string) => string = slashed,
  ): WovenModule | undefined {
    const { weaver, hasReactCompiler } = this.current;
    let result = weaveModule(weaver, path, text, { importSpecifier, hasReactCompiler });
    if (result && !isComponent(path) && this.isCovered()) result = forCoverage(path, text, result);
    if (!result || !weaver.admits(path)) return result;
    const { matches, dependencies, isWide } = result;
    this.#woven.set(path, { matches, dependencies, isWide });
    if (matches.length > 0 && !isInstalled(weaver.project.root, path))
      this.#advised.set(path, text);
    else this.#advised.delete(path);
    return result;
  }

  /** The files whose change calls for weaving a module again. */
  restsOn({ dependencies, isWide }: WovenModule): string[] {
    const { inputs, weaver } = this.current;
    return [...inputs, ...dependencies, ...(isWide ? weaver.programFiles : [])].filter(isFile);
  }

  /** The text from which a module of the project was last woven, if any advice matched in it. */
  advisedText(path: string): string | undefined {
    return this.#advised.get(path);
  }

  /** Where a new aspect may appear. The root is left out, since the output is there too. */
  sourceFolders(): string[] {
    if (this.key === undefined) return [];
    const { roots, root, outDir } = this.current.weaver.project;
    return roots.filter((dir) => dir !== root && dir !== outDir);
  }

  /** The modules whose weave rests on another file. */
  dependentsOf(file: string): string[] {
    return Array.from(this.#woven).flatMap(([path, { dependencies, isWide }]) =>
      path !== file && (isWide || dependencies.includes(file)) ? path : [],
    );
  }

  /** Advice that matched nothing. It is right only once every module has been through `weave`. */
  review(): LocatedProblem[] {
    if (this.#woven.size === 0 || !this.#current) return [];
    const matches: Match[] = [...this.#woven.values()].flatMap((woven) => woven.matches);
    return this.#current.weaver.review(matches);
  }
}
