import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { BuildError, locateProblems } from '@penweave/problems';
import type { LocatedProblem, Problem } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';
import { parse } from '@penweave/problems/internal/syntax';
import type { Match, Weaver } from '@penweave/weaver';
import { decode } from '../files/decode.ts';
import { hashOfData } from '../files/hash.ts';
import { isJavaScript } from '../files/kinds.ts';
import { checkLimits } from '../files/limits.ts';
import { TrackedFiles } from '../files/tracked-files.ts';
import { dumpWoven } from '../model/dump.ts';
import { createHost } from '../model/host.ts';
import type { ProjectHost } from '../model/host.ts';
import { settingsKey } from '../model/keys.ts';
import { encodingOf } from '../model/load.ts';
import { openWeaver } from '../model/open-weaver.ts';
import type { Project } from '../model/project.ts';
import { readOwnMap } from '../source-maps/own-map.ts';
import { chain } from '../source-maps/source-map.ts';
import { installedChecker } from './checker-process.ts';
import type { CheckerProcess } from './checker-process.ts';
import { isInstalled, isListed, listDependencies, missingDependencies } from './dependency-list.ts';
import type { DependencyList } from './dependency-list.ts';
import { manifestsAbove, searchedFolders, settingsInputs } from './inputs.ts';
import { asSet, excused, noAspects, weaveInfo } from './notes.ts';
import { OnDemandOracle } from './on-demand-oracle.ts';
import { survey } from './survey.ts';
import type { OnDemandOptions, Survey } from './survey.ts';
import type { Format, WeaveOptions, WovenModule } from './woven-module.ts';

/**
 * Weaves a project's files one at a time, as a loader or a bundler meets them. It keeps the other
 * files that it has read, so make a new one after any of them changes.
 *
 * @example
 * const weaver = new OnDemandWeaver({ cwd: 'apps/shop' });
 * const { code, map, problems } = weaver.weave(path, readFileSync(path, 'utf8'));
 */
export class OnDemandWeaver {
  /** The absolute paths of the project's own code and declarations. */
  readonly programFiles: readonly string[];
  /** @internal */
  readonly project: Project;
  /** @internal */
  readonly host: ProjectHost;
  /** @internal */
  readonly weaver: Weaver;
  /** @internal */
  readonly aspectFiles: readonly string[];
  /** @internal */
  readonly dependencies: DependencyList;
  readonly #survey: Survey;
  readonly #followsMaps: boolean;
  readonly #checker: CheckerProcess | undefined;
  readonly #oracle: OnDemandOracle | undefined;
  /** What has been read of linked packages and other files that are not the program's. */
  readonly #outsideFiles = new Set<string>();

  /**
   * Reads the project's settings and aspects.
   *
   * @throws BuildError if either is wrong.
   */
  constructor(options: OnDemandOptions = {}) {
    this.#survey = survey(options);
    const { project, aspectFiles, programFiles, declarationFiles } = this.#survey;
    this.#followsMaps = options.followsMaps ?? false;
    this.project = project;
    this.aspectFiles = aspectFiles;
    this.programFiles = [...programFiles, ...declarationFiles];
    this.dependencies = options.allDependencies ? 'all' : listDependencies(project);
    this.host = createHost(project);
    this.#checker = options.checker ?? installedChecker(project.root);
    const types = this.#checker && new OnDemandOracle(this.#survey, this.host, this.#checker);
    this.#oracle = types;
    const known = new Set(this.programFiles);
    const read = (path: string): string | undefined => {
      if (!known.has(path) && !isInstalled(project.root, path)) this.#outsideFiles.add(path);
      return this.host.read(path);
    };
    const host = { ...this.host, read };
    const weavesAspect = (path: string): boolean => !!options.weavesAspects && this.#isOwn(path);
    this.weaver = openWeaver(project, {
      host,
      aspectFiles,
      programFiles,
      declarationFiles,
      types,
      weavesAspect,
    });
    const members = this.weaver.aspects.flatMap((aspect) => aspect.members);
    if (types)
      types.hasIntroductions = members.some(({ kind }) => /^introduce|Parents$/.test(kind));
    if (this.weaver.problems.some(isError)) throw new BuildError(this.weaver.problems);
  }

  /**
   * About the project as a whole: above all, what would leave a user wondering why nothing happens.
   */
  warnings(): LocatedProblem[] {
    const { project, aspectFiles, weaver } = this;
    const { logging, weaver: { showWeaveInfo } = {} } = project.config;
    return locateProblems([
      ...(aspectFiles.length > 0 || logging ? [] : [noAspects(project.root)]),
      ...missingDependencies(project),
      // These show at every start, so mere notes show only on request.
      ...weaver.problems.filter(({ severity }) => severity !== 'info' || showWeaveInfo),
    ]);
  }

  /**
   * Stands for the settings, the aspects and Penweave's version. With another, any file may weave
   * otherwise, so it belongs in the key of a cache.
   */
  key(): string {
    const files = new TrackedFiles(new Map());
    const inputs = this.inputs().map((path) => [path, files.hash(path)]);
    return hashOfData([
      settingsKey(this.project, []),
      inputs,
      this.weaver.aspects,
      this.aspectFiles.filter((path) => this.covers(path)),
    ]);
  }

  /** The files, present or not, whose change calls for a new weaver. */
  inputs(): string[] {
    const { aspectFiles, weaver } = this;
    const all = [...settingsInputs(this.project), ...aspectFiles, ...weaver.aspectDependencies];
    return [...new Set(all)];
  }

  /** The folders in which a new file calls for one. */
  folders(): string[] {
    return [...new Set(searchedFolders(this.project))];
  }

  /** False where the path alone rules a file out, so that it need not be read or parsed. */
  covers(path: string): boolean {
    return this.admits(path) && this.weaver.mayAffect(path);
  }

  /** @internal Whether the config lets a file be woven, whatever the aspects are. */
  admits(path: string): boolean {
    return this.#isOwn(path) || isListed(this.dependencies, path);
  }

  /**
   * @internal The true text of a file that was read as UTF-8. JavaScript stays as Node would run
   * it, unless the config names its encoding.
   *
   * @throws BuildError if its bytes do not decode.
   */
  decoded(path: string, text: string): string {
    const encoding = encodingOf(this.project, path);
    const isDoubtful = !isJavaScript(path) && (text.includes('\0') || text.includes('\uFFFD'));
    return encoding || isDoubtful ? decode(readFileSync(path), path, encoding) : text;
  }

  /**
   * @internal How a file is written, where neither its extension nor its package says how it runs.
   */
  syntaxOf(path: string, text: string): Format {
    if (!/\b(?:import|export|await)\b/.test(text)) return 'commonjs';
    checkLimits(path, text);
    const { module } = parse(path, text, { sourceType: 'unambiguous', needsTree: false });
    return module.hasModuleSyntax ? 'module' : 'commonjs';
  }

  /**
   * Weaves one file, given its absolute path. A fault in it comes back as a problem, and a
   * dependency that cannot be woven as it is, with a warning.
   *
   * @param options If a function, it is called only for a file that may be woven.
   */
  weave(path: string, text: string, options: Lazy<WeaveOptions> = {}): WovenModule {
    return this.covers(path) ? this.#weave(path, text, options) : unwoven(path, text);
  }

  /** @internal For a file that is not admitted: only keeps its classes known to pointcuts. */
  brand(path: string, text: string, options: Lazy<WeaveOptions>): WovenModule | undefined {
    const woven = this.weaver.mayBrand(path, text) && this.#weave(path, text, options, true);
    return woven && woven.code !== text ? woven : undefined;
  }

  /** Advice that matched nothing, and mistyped names. Give it the matches of the whole program. */
  review(matches: Iterable<Match>): LocatedProblem[] {
    return locateProblems(this.weaver.review(matches));
  }

  /** Ends the type checker's process, if a pointcut has needed one. */
  close(): void {
    this.#checker?.close();
  }

  #weave(path: string, text: string, given: Lazy<WeaveOptions>, brandsOnly = false): WovenModule {
    const untouched = unwoven(path, text);
    const { dependencies } = untouched;
    if (this.#oracle) this.#oracle.current = { path, text };
    const refuse = (problems: readonly Problem[]): WovenModule => ({
      ...untouched,
      problems: this.#locate(this.#isOwn(path) ? problems : excused(path, problems), path, text),
    });
    try {
      checkLimits(path, text);
      const options = typeof given === 'function' ? given() : given;
      const { format = this.host.format(path) ?? this.syntaxOf(path, text) } = options;
      const { importSpecifier = format === 'module' ? urlOf : String } = options;
      const result = this.weaver.weave({ path, text, format, importSpecifier, brandsOnly });
      const { code, matches, problems, original = text } = result;
      const isBroken = matches.length === 0 && problems.some(isError);
      if (isBroken) return refuse(problems);
      const own = this.#followsMaps && result.map ? readOwnMap(path, original) : undefined;
      const isWide = result.dependencies === 'program';
      const read =
        result.dependencies === 'program' ? this.#readBesideProgram() : result.dependencies;
      dependencies.push(...read, ...(own?.files ?? []));
      dependencies.push(...dumpWoven(this.project, this.host.identify(path), text, result));
      const shown = this.project.config.weaver?.showWeaveInfo ? matches.map(weaveInfo) : [];
      return {
        code,
        map: own?.map ? chain(result.map!, own.map) : result.map,
        edits: result.edits,
        problems: this.#locate(
          [...problems, ...shown, ...asSet(this.project, own?.problems)],
          path,
          original,
        ),
        matches,
        dependencies,
        isWide,
      };
    } catch (error) {
      if (error instanceof BuildError) return refuse(error.problems);
      throw error;
    }
  }

  #readBesideProgram(): string[] {
    return [...new Set([...this.#outsideFiles, ...(this.#checker?.inputs() ?? [])])];
  }

  #isOwn(path: string): boolean {
    return !isInstalled(this.project.root, path) && this.#survey.isOwn(path);
  }

  #locate(problems: readonly Problem[], path: string, text: string): LocatedProblem[] {
    return locateProblems(problems, (file) => (file === path ? text : this.host.read(file)));
  }
}

type Lazy<Value> = Value | (() => Value);

const urlOf = (path: string): string => pathToFileURL(path).href;

function unwoven(path: string, code: string): WovenModule {
  return { code, problems: [], matches: [], dependencies: manifestsAbove(path), isWide: false };
}
