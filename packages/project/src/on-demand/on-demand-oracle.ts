import { join } from 'node:path';
import type { SourceText } from '@penweave/problems';
import type { TypeAnswer, TypeFacts, TypeOracle, TypeQuestion } from '@penweave/weaver';
import { hashOfData } from '../files/hash.ts';
import { AUGMENTATIONS_FILE, compiledName, declaredName, isJavaScript } from '../files/kinds.ts';
import { isWithin, relativeSpecifier, statOf } from '../files/paths.ts';
import { outputFolders } from '../model/output-folders.ts';
import type { ProjectHost } from '../model/host.ts';
import { isCompiled } from '../model/is-compiled.ts';
import { openWeaver } from '../model/open-weaver.ts';
import { compilerSettings } from '../providers/compiler-settings.ts';
import type { Checker } from '../providers/compiler.ts';
import type { CheckerProcess } from './checker-process.ts';
import { isInstalled } from './dependency-list.ts';
import { settingsInputs } from './inputs.ts';
import type { Survey } from './survey.ts';

/** Gives a weaver on demand the answers that the build's checker would, from the same program. */
export class OnDemandOracle implements TypeOracle {
  readonly isSlowToStart = true;
  /** The file being woven, whose text may not be the one on disk. */
  current: SourceText | undefined;
  /** Whether the aspects add members or parents to types, which the checker must then be told. */
  hasIntroductions = false;
  readonly #survey: Survey;
  readonly #host: ProjectHost;
  readonly #process: CheckerProcess;
  #key: string | undefined;
  #texts: Map<string, string> | undefined;

  constructor(survey: Survey, host: ProjectHost, process: CheckerProcess) {
    this.#survey = survey;
    this.#host = host;
    this.#process = process;
  }

  covers(path: string): boolean {
    const { project } = this.#survey;
    const isOutput = [...outputFolders(project), ...project.weaveDirectories].some((dir) =>
      isWithin(dir, path),
    );
    if (isInstalled(project.root, path) || (isOutput && isJavaScript(path))) return false;
    return isCompiled(project, path);
  }

  ask(path: string, questions: readonly TypeQuestion[]): (TypeAnswer | undefined)[] {
    return this.#about(path, (checker) => checker.ask(path, questions));
  }

  describe(path: string, start: number, end: number): TypeFacts | undefined {
    return this.#about(path, (checker) => checker.describe(path, start, end));
  }

  #about<Answer>(path: string, ask: (checker: Checker) => Answer): Answer {
    const { project } = this.#survey;
    if (this.#key === undefined) {
      const times = settingsInputs(project).map((file) => statOf(file)?.mtimeMs);
      this.#key = hashOfData([compilerSettings(project, 'tsc'), times]);
      this.#process.review(this.#key);
    }
    let texts = this.#texts ?? this.#readProgram();
    // A test or a script beside the sources joins the program when it is first asked about.
    const text = (this.current?.path === path ? this.current.text : this.#host.read(path)) ?? '';
    if (texts.get(path) !== text) texts = new Map([...texts, [path, text]]);
    this.#texts = texts;
    try {
      return ask(this.#process.use(compilerSettings(project, 'tsc'), this.#key, texts));
    } catch (cause) {
      this.#process.close();
      // Not a problem of the file's, which a cache would keep.
      throw new Error(
        `The type checker failed on ${path}: ${Object(cause).message ?? cause}\n` +
          'To weave without it, set "weaver": { "checker": false } in penweave.json.',
        { cause },
      );
    }
  }

  #readProgram(): Map<string, string> {
    const { project, programFiles, declarationFiles, aspectFiles } = this.#survey;
    const paths = [...programFiles.filter((path) => this.covers(path)), ...declarationFiles].sort();
    const texts = new Map(paths.map((path) => [path, this.#host.read(path) ?? '']));
    const root = project.sources[0]?.root;
    if (!this.hasIntroductions || root === undefined) return texts;

    // The weaver that asks is in the middle of a match. This one's questions go to the bare
    // program.
    this.#texts = texts;
    const path = join(root, AUGMENTATIONS_FILE);
    const weaver = openWeaver(project, {
      host: this.#host,
      aspectFiles,
      programFiles,
      types: this,
    });
    const augmentations = weaver.augmentations({
      importSpecifier: (file) => relativeSpecifier(path, compiledName(declaredName(file))),
    });
    return augmentations === undefined ? texts : new Map([...texts, [path, augmentations]]);
  }
}
