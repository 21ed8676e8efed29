import { ProblemError, type Span } from '../problem.ts';
import type { Combination } from './ast.ts';

/** A constant string, which may have been put together from several places in several files. */
export interface PatternText {
  value: string;
  locate(start: number, end: number): Span;
}

/** A syntax error, with how far the parser had come. */
class PatternError extends ProblemError {
  progress = 0;
}

const space = /\s*/y;
const nextWord = /[\p{ID_Continue}$@*]+|&&|\|\||\S/uy;
const maxNesting = 200;

/** A position in a pattern. There are no tokens, since `* *` and `**` differ only by a space. */
export class Cursor {
  readonly source: PatternText;
  at = 0;
  #nesting = 0;

  constructor(source: PatternText) {
    this.source = source;
  }

  skipSpace(): number {
    this.readHere(space);
    return this.at;
  }

  sees(text: string): boolean {
    return this.source.value.startsWith(text, this.skipSpace());
  }

  eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at += text.length;
    return found;
  }

  /** Reads a sticky expression, after any space. */
  read(pattern: RegExp): string | undefined {
    this.skipSpace();
    return this.readHere(pattern);
  }

  readHere(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source.value)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }

  expect(text: string, ...notes: string[]): void {
    if (!this.eat(text)) this.expected(`"${text}"`, ...notes);
  }

  expectEnd(): void {
    if (this.skipSpace() === this.source.value.length) return;
    if (this.sees(')')) this.fail('this ")" closes nothing', this.at, this.at + 1);
    this.expected('"&&", "||" or the end', 'Join the parts of a pattern with && or ||.');
  }

  expected(what: string, ...notes: string[]): never {
    const start = this.skipSpace();
    const found = this.readHere(nextWord);
    const message = `expected ${what} but found ${found === undefined ? 'the end' : `"${found}"`}`;
    return this.fail(message, start, this.at, ...notes);
  }

  fail(message: string, start: number, end: number, ...notes: string[]): never {
    return this.failAhead(start, message, start, end, ...notes);
  }

  failAhead(
    progress: number,
    message: string,
    start: number,
    end: number,
    ...notes: string[]
  ): never {
    const error = new PatternError(
      'invalid-pointcut',
      message,
      this.source.locate(start, end),
      ...notes,
    );
    error.progress = progress;
    throw error;
  }

  spanFrom(start: number): Span {
    return this.source.locate(start, this.at);
  }

  /** The first reading that parses. If none does, the one that came furthest names the error. */
  firstOf<Result>(...readings: (() => Result)[]): Result {
    const start = this.at;
    let furthest: PatternError | undefined;
    for (const reading of readings) {
      this.at = start;
      try {
        return reading();
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        if (!furthest || error.progress > furthest.progress) furthest = error;
      }
    }
    throw furthest;
  }

  /** Operands joined by `!`, `&&` and `||`, which bind in that order. */
  combination<Node>(operand: () => Node): Node {
    const join = (operator: string, kind: 'and' | 'or', next: () => Node) => (): Node => {
      let left = next();
      while (this.eat(operator)) left = { kind, left, right: next() } as Node;
      return left;
    };
    if (++this.#nesting > maxNesting) {
      throw new ProblemError(
        'invalid-pointcut',
        `the pattern nests more than ${maxNesting} deep`,
        this.spanFrom(0),
      );
    }
    try {
      return join(
        '||',
        'or',
        join('&&', 'and', () => this.negation(operand)),
      )();
    } finally {
      this.#nesting--;
    }
  }

  negation<Node>(operand: () => Node): Node {
    let negated = false;
    while (this.eat('!')) negated = !negated;
    const node = operand();
    return negated ? ({ kind: 'not', operand: node } satisfies Combination<Node> as Node) : node;
  }

  parenthesized<Node>(inside: () => Node): Node {
    this.expect('(');
    const node = inside();
    this.expect(')');
    return node;
  }

  /** Items between commas, up to but without `end`. */
  list<Item>(end: string, item: () => Item): Item[] {
    if (this.sees(end)) return [];
    const items = [item()];
    while (this.eat(',')) items.push(item());
    return items;
  }
}

/** Parses the whole of a text. */
export function parseWhole<Node>(text: PatternText, parse: (cursor: Cursor) => Node): Node {
  const cursor = new Cursor(text);
  const node = parse(cursor);
  cursor.expectEnd();
  return node;
}

/** For a pattern that comes from config, and so has no place in a source file. */
export function unplacedText(value: string): PatternText {
  return { value, locate: (start, end) => ({ path: '', start, end }) };
}
