import type { InspectedProgram, LocatedProblem, Match, Problem, Span } from '@penweave/build';
import { BuildError, locateProblems } from '@penweave/problems';
import { shownPath } from '../../output/wording.ts';

type File = InspectedProgram['files'][number];
type Input = File & { text: string };
type Findings = { matches: Match[]; problems: readonly Problem[] };

/** A declared rule that is broken is a match like any other here; `check` is what fails on it. */
const BREACHES = new Set(['declared-error', 'declared-warning']);

/** Looks through a program's files, and collects the problems that it meets on the way. */
export class Survey {
  readonly weaver: InspectedProgram['weaver'];
  readonly files: readonly File[];
  readonly problems: LocatedProblem[] = [];
  readonly #program: InspectedProgram;
  readonly #originals = new Map<string, string>();

  constructor(program: InspectedProgram) {
    this.#program = program;
    this.weaver = program.weaver;
    this.files = program.files;
  }

  /** The text that spans refer to, which is without an earlier weave once the file was woven. */
  text(path: string): string {
    return this.#originals.get(path) ?? this.#program.read(path) ?? '';
  }

  input(file: File): Input {
    return { ...file, text: this.#program.read(file.path) ?? '' };
  }

  /** The matches of the project's aspects. */
  weave(files: readonly File[] = this.files): Match[] {
    const affected = files.filter(({ path }) => this.weaver.mayAffect(path));
    return this.search(affected, (input) => {
      const result = this.weaver.weave({ ...input, importSpecifier: () => '', sourceMap: false });
      if (result.original !== undefined) this.#originals.set(input.path, result.original);
      return result;
    });
  }

  search(files: readonly File[], find: (input: Input) => Findings): Match[] {
    return files.flatMap((file) => {
      const { matches, problems } = this.#attempt(() => find(this.input(file)));
      // Packages ship files that are not meant to run, and a user can mend none of them.
      const told = problems.filter(
        ({ id, severity }) => !BREACHES.has(id) && !(file.isDependency && severity === 'error'),
      );
      this.report(told);
      return matches;
    });
  }

  /** @param read Gives the text of spans that are in no file. */
  report(problems: readonly Problem[], read?: (path: string) => string | undefined): void {
    const textOf = (path: string): string | undefined => read?.(path) ?? this.#originals.get(path);
    this.problems.push(...locateProblems(problems, textOf));
  }

  locate(span: Span): { file: string; line: number; column: number } {
    const lines = this.text(span.path)
      .slice(0, span.start)
      .split(/\r\n?|\n/);
    return { file: shownPath(span.path), line: lines.length, column: lines.at(-1)!.length + 1 };
  }

  #attempt(find: () => Findings): Findings {
    try {
      return find();
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      return { matches: [], problems: error.problems };
    }
  }
}
