import { statSync } from 'node:fs';
import { locateProblems } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import { problemsOf } from '@penweave/problems/internal';
import { OnDemandWeaver } from '@penweave/project';
import type { Format, Match, OnDemandOptions, WeaveOptions, WovenModule } from '@penweave/project';
import { isInstalled, isJavaScript } from '@penweave/project/internal';
import { slashed } from './module-ids.ts';
import { failure } from './problems.ts';

/** Stands for the plug-in's own code, of which a bundler's cache on disk knows nothing. */
const OWN_KEY = statSync(import.meta.filename).mtimeMs;

interface Opened {
  weaver: OnDemandWeaver;
  key: string;
  inputs: string[];
}

/** One plug-in's weaver, and what it has woven, from build to build. */
export class Weaving {
  readonly options: OnDemandOptions;
  readonly #woven = new Map<string, Pick<WovenModule, 'matches' | 'dependencies' | 'isWide'>>();
  readonly #advised = new Map<string, string>();
  #current: Opened | undefined;
  #failure: Error | undefined;
  #warnedFor: string | undefined;

  constructor(options: OnDemandOptions) {
    this.options = options;
  }

  /** @throws Error with the problems as its message, if the config or an aspect is wrong. */
  get current(): Opened {
    if (this.#current) return this.#current;
    if (this.#failure) throw this.#failure;
    try {
      const weaver = new OnDemandWeaver(this.options);
      return (this.#current = {
        weaver,
        key: `${weaver.key()} ${OWN_KEY}`,
        inputs: weaver.inputs(),
      });
    } catch (error) {
      throw (this.#failure = failure(locateProblems(problemsOf(error))));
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

  /** Gives nothing for a file that the config leaves out, unless a pointcut tests for its class. */
  weave(path: string, text: string): WovenModule | undefined {
    const { weaver } = this.current;
    const describe = (): WeaveOptions => ({
      format: formatOf(weaver, path, text),
      importSpecifier: slashed,
    });
    // A bundler renames the classes of all modules, woven or not.
    if (!weaver.admits(path)) return weaver.brand(path, text, describe);
    const result = weaver.weave(path, text, describe);
    const { matches, dependencies, isWide } = result;
    this.#woven.set(path, { matches, dependencies, isWide });
    if (matches.length > 0 && !isInstalled(weaver.project.root, path))
      this.#advised.set(path, text);
    else this.#advised.delete(path);
    return result;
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

/** A bundler goes by syntax, and takes a file that shows none for whichever it is given. */
function formatOf(weaver: OnDemandWeaver, path: string, text: string): Format {
  if (weaver.syntaxOf(path, text) === 'module') return 'module';
  const isOldScript = isJavaScript(path) && isInstalled(weaver.project.root, path);
  const looksLikeCommonJs = isOldScript || /\b(?:require\s*\(|exports\b)/.test(text);
  return weaver.host.format(path) ?? (looksLikeCommonJs ? 'commonjs' : 'module');
}
