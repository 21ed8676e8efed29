import { readFileSync } from 'node:fs';
import type { Match, Problem, SourceMap, WeaveEdit, WeaveInput, Weaver } from '@penweave/weaver';
import { parseSync } from 'oxc-parser';
import { dumpWoven } from '../aop/dump.ts';
import { decode } from '../files/decode.ts';
import { isJavaScript } from '../files/kinds.ts';
import { checkLimits } from '../files/limits.ts';
import { chain } from '../output/source-map.ts';
import { BuildError, isError } from '../problems/build-error.ts';
import { locateProblems } from '../problems/locate.ts';
import type { LocatedProblem } from '../problems/locate.ts';
import { createHost } from '../project/host.ts';
import type { ProjectHost } from '../project/host.ts';
import { encodingOf } from '../project/load.ts';
import { openWeaver } from '../project/open-weaver.ts';
import type { Project } from '../project/project.ts';
import { hashOfData } from '../state/hash.ts';
import { settingsKey } from '../state/keys.ts';
import type { Tool } from '../state/keys.ts';
import { TrackedFiles } from '../state/tracked-files.ts';
import type { CheckerProcess } from './checker-process.ts';
import { isInstalled, isListed, listDependencies, missingDependencies } from './dependency-list.ts';
import type { DependencyList } from './dependency-list.ts';
import { manifestsAbove, searchedFolders, settingsInputs } from './inputs.ts';
import { OnDemandOracle } from './on-demand-oracle.ts';
import { readOwnMap } from './own-map.ts';
import { survey } from './survey.ts';
import type { OnDemandOptions, Survey } from './survey.ts';

/** How Node, or a bundler, runs a file. */
export type Format = 'module' | 'commonjs';

export interface WovenModule {
  code: string;
  /** To the file, or on through the map that it came with. */
  map?: SourceMap;
  /** What the weaver did to the file. */
  edits?: WeaveEdit[];
  /** With an error among them, the module must not run. */
  problems: LocatedProblem[];
  matches: Match[];
  /** Other files that decided the result. */
  dependencies: string[];
  /** Whether any file of the program may have, too. */
  isWide: boolean;
}

/** Weaves a project's files one at a time, as a loader or a bundler meets them. */
export class OnDemandWeaver {
  readonly project: Project;
  readonly host: ProjectHost;
  readonly weaver: Weaver;
  readonly aspectFiles: readonly string[];
  readonly programFiles: readonly string[];
  readonly dependencies: DependencyList;
  readonly #survey: Survey;
  readonly #followsMaps: boolean;
  readonly #checker: CheckerProcess | undefined;
  readonly #oracle: OnDemandOracle | undefined;
  /** What has been read of linked packages and other files that are not the program's. */
  readonly #outsideFiles = new Set<string>();

  /** @throws BuildError if the settings are wrong, or an aspect is. */
  constructor(options: OnDemandOptions) {
    this.#survey = survey(options);
    const { project, aspectFiles, programFiles, declarationFiles } = this.#survey;
    this.#followsMaps = options.followsMaps ?? false;
    this.project = project;
    this.aspectFiles = aspectFiles;
    this.programFiles = [...programFiles, ...declarationFiles];
    this.dependencies = options.allDependencies ? 'all' : listDependencies(project);
    this.host = createHost(project);
    this.#checker = options.checker;
    const types = options.checker && new OnDemandOracle(this.#survey, this.host, options.checker);
    this.#oracle = types;
    const known = new Set(this.programFiles);
    const read = (path: string): string | undefined => {
      if (!known.has(path) && !isInstalled(project.root, path)) this.#outsideFiles.add(path);
      return this.host.read(path);
    };
    const host = { ...this.host, read };
    this.weaver = openWeaver(project, {
      host,
      aspectFiles,
      programFiles,
      declarationFiles: this.#survey.declarationFiles,
      types,
    });
    const members = this.weaver.aspects.flatMap((aspect) => aspect.members);
    if (types)
      types.hasIntroductions = members.some(({ kind }) => /^introduce|Parents$/.test(kind));
    if (this.weaver.problems.some(isError)) throw new BuildError(this.weaver.problems);
  }

  /**
   * About the project as a whole: above all, what would leave a user wondering why nothing happens.
   */
  warnings(): Problem[] {
    const { project, aspectFiles, weaver } = this;
    const { logging, weaver: { showWeaveInfo } = {} } = project.config;
    const noAspects: Problem = {
      id: 'no-aspects',
      severity: 'warning',
      message: `There are no aspects in ${project.root}`,
      notes: [
        'Aspects are files named like "audit.aspect.ts", in the sources or in "aspectLibraries".',
      ],
    };
    return [
      ...(aspectFiles.length > 0 || logging ? [] : [noAspects]),
      ...missingDependencies(project),
      // These show at every start, so mere notes show only on request.
      ...weaver.problems.filter(({ severity }) => severity !== 'info' || showWeaveInfo),
    ];
  }

  /**
   * Stands for the settings, the aspects and the tools. With another, any file may weave otherwise.
   */
  key(tool: Tool): string {
    const files = new TrackedFiles(new Map());
    const inputs = this.inputs().map((path) => [path, files.hash(path)]);
    return hashOfData([settingsKey(this.project, [tool]), inputs, this.weaver.aspects]);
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

  /** Whether the config lets a file be woven, whatever the aspects are. */
  admits(path: string): boolean {
    return this.#isOwn(path) || isListed(this.dependencies, path);
  }

  /**
   * The true text of a file that was read as UTF-8. JavaScript stays as Node would run it, unless
   * the config names its encoding.
   *
   * @throws BuildError if its bytes do not decode.
   */
  decoded(path: string, text: string): string {
    const encoding = encodingOf(this.project, path);
    const isDoubtful = !isJavaScript(path) && (text.includes('\0') || text.includes('\uFFFD'));
    return encoding || isDoubtful ? decode(readFileSync(path), path, encoding) : text;
  }

  /** How a file is written, where neither its extension nor its package says how it runs. */
  syntaxOf(path: string, text: string): Format {
    if (!/\b(?:import|export|await)\b/.test(text)) return 'commonjs';
    checkLimits(path, text);
    const { module } = parseSync(path, text, { sourceType: 'unambiguous' });
    return module.hasModuleSyntax ? 'module' : 'commonjs';
  }

  /**
   * A dependency that cannot be woven comes back as it is, with a warning.
   *
   * @param brandsOnly For a file that is not admitted: only keep its classes known to pointcuts.
   */
  weave(
    path: string,
    text: string,
    describe: () => Omit<WeaveInput, 'path' | 'text'>,
    brandsOnly = false,
  ): WovenModule {
    const dependencies = manifestsAbove(path);
    const untouched = { code: text, problems: [], matches: [], dependencies, isWide: false };
    if (brandsOnly ? !this.weaver.mayBrand(path, text) : !this.covers(path)) return untouched;
    if (this.#oracle) this.#oracle.current = { path, text };
    const refuse = (problems: readonly Problem[]): WovenModule => ({
      ...untouched,
      problems: this.#locate(this.#isOwn(path) ? problems : excused(path, problems), path, text),
    });
    try {
      checkLimits(path, text);
      const result = this.weaver.weave({ path, text, brandsOnly, ...describe() });
      const { code, matches, problems, original = text } = result;
      const isBroken = matches.length === 0 && problems.some(isError);
      if (isBroken) return brandsOnly ? untouched : refuse(problems);
      const own =
        this.#followsMaps && result.map && isJavaScript(path) ? readOwnMap(path, original) : {};
      const isWide = result.dependencies === 'program';
      const read =
        result.dependencies === 'program' ? this.#readBesideProgram() : result.dependencies;
      dependencies.push(...read, ...(own.file ? [own.file] : []));
      dependencies.push(...dumpWoven(this.project, this.host.identify(path), text, result));
      const shown = this.project.config.weaver?.showWeaveInfo ? matches.map(weaveInfo) : [];
      return {
        code,
        map: own.map ? chain(result.map!, own.map) : result.map,
        edits: result.edits,
        problems: this.#locate([...problems, ...shown], path, original),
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

function excused(path: string, problems: readonly Problem[]): Problem[] {
  const { span = { path, start: 0, end: 0 }, notes = [], ...first } = problems.find(isError)!;
  const note = 'The file cannot be woven, and is used as it is.';
  return [{ ...first, severity: 'warning', span, notes: [note, ...notes] }];
}

function weaveInfo({ aspect, member, kind, joinPoint, span, skipped }: Match): Problem {
  const outcome = skipped ? `is not applied (${skipped}) to` : 'applies to';
  const message = `${kind} ${aspect}.${member} ${outcome} ${joinPoint}`;
  return { id: 'weave-info', severity: 'info', message, span };
}
