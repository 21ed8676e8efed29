import type * as oxc from 'oxc-parser';
import type { ModuleIdentity } from '../host.ts';
import type { Problem, Span } from '../problem.ts';
import { type Outline, outline } from './outline.ts';
import { isTypeScript, type ModuleFormat, parse, syntaxProblems } from './parse.ts';

const trivia = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** A parsed file. */
export class SourceModule {
  readonly path: string;
  readonly text: string;
  readonly identity: ModuleIdentity;
  readonly program: oxc.Program;
  readonly outline: Outline;
  readonly problems: Problem[];
  readonly format: ModuleFormat;
  readonly isTypeScript: boolean;
  /** Whether it is written as an ES module, which makes it strict whatever it compiles to. */
  readonly isEsModule: boolean;
  readonly comments: oxc.Comment[];
  #lineStarts: number[] | undefined;
  #docs: Map<number, oxc.Comment[]> | undefined;

  constructor(path: string, text: string, identity: ModuleIdentity, format?: ModuleFormat) {
    const byExtension = /\.c[jt]s$/.test(path) ? 'commonjs' : undefined;
    const parsed = parse(path, text, { format: format ?? byExtension });
    this.path = path;
    this.text = text;
    this.identity = identity;
    this.program = parsed.program;
    this.comments = parsed.comments;
    this.problems = syntaxProblems(path, parsed);
    this.outline = outline(this.program);
    this.isTypeScript = isTypeScript(path);
    this.isEsModule = this.program.sourceType === 'module';
    this.format = format ?? byExtension ?? (this.isEsModule ? 'module' : 'commonjs');
  }

  textOf({ start, end }: oxc.Span): string {
    return this.text.slice(start, end);
  }

  spanOf({ start, end }: oxc.Span): Span {
    return { path: this.path, start, end };
  }

  /** The offset of the first token at or after `offset`. */
  skipTrivia(offset: number): number {
    trivia.lastIndex = offset;
    trivia.test(this.text);
    return trivia.lastIndex;
  }

  /** Both count from 1. */
  position(offset: number): { line: number; column: number } {
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  }

  /** The JSDoc comments that stand before the token at `offset`. */
  docsAt(offset: number): oxc.Comment[] {
    if (!this.#docs) {
      this.#docs = new Map();
      for (const comment of this.comments) {
        if (comment.type !== 'Block' || !comment.value.startsWith('*')) continue;
        const next = this.skipTrivia(comment.end);
        this.#docs.set(next, [...(this.#docs.get(next) ?? []), comment]);
      }
    }
    return this.#docs.get(offset) ?? [];
  }
}

function findLineStarts(text: string): number[] {
  const starts = [text.startsWith('\uFEFF') ? 1 : 0];
  // Each line then ends in a line feed, which `indexOf` finds far faster than a pattern does.
  const lines = text.includes('\r') ? text.replaceAll(/\r(?!\n)/g, '\n') : text;
  for (let at = 0; (at = lines.indexOf('\n', at) + 1) > 0;) starts.push(at);
  return starts;
}
