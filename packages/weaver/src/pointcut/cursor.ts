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
const maxLength = 100_000;

type Parsed = { node: unknown; end: number } | PatternError;

/** A position in a pattern. There are no tokens, since `* *` and `**` differ only by a space. */
export class Cursor {
  readonly source: PatternText;
  at = 0;
  /** Of the whole pattern, with the named pointcuts that it has taken in so far. */
  readonly #size: { length: number; nesting: number };
  readonly #outermost: Cursor;
  readonly #parsed = new Map<unknown, Map<number, Parsed>>();

  /** @param outer The pattern in which this one is named. */
  constructor(source: PatternText, outer?: Cursor) {
    this.source = source;
    this.#size = outer ? outer.#size : { length: 0, nesting: 0 };
    this.#outermost = outer ? outer.#outermost : this;
    if ((this.#size.length += source.value.length) > maxLength) {
      const { value, locate } = this.#outermost.source;
      throw new ProblemError(
        'invalid-pointcut',
        `the pattern is longer than ${maxLength} characters`,
        locate(0, value.length),
        'A named pointcut counts in full each time that it is used.',
        'Use wildcards, or share the pattern out among several members.',
      );
    }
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

  /**
   * Parses at this position only once. Each reading that `firstOf` tries meets the same inner
   * patterns, which would double the work at each level.
   */
  once<Node>(parse: (cursor: Cursor) => Node): Node {
    const start = this.at;
    const known = this.#parsed.get(parse) ?? new Map<number, Parsed>();
    this.#parsed.set(parse, known);
    let parsed = known.get(start);
    if (!parsed) {
      try {
        parsed = { node: parse(this), end: this.at };
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        parsed = error;
      }
      known.set(start, parsed);
    }
    if (parsed instanceof PatternError) throw parsed;
    this.at = parsed.end;
    return parsed.node as Node;
  }

  /** Refuses a pattern that is past a limit, whichever way it is read. */
  tooLarge(message: string, start: number, fix: string): never {
    throw new ProblemError('invalid-pointcut', message, this.spanFrom(start), fix);
  }

  nested<Node>(inside: () => Node): Node {
    if (++this.#size.nesting > maxNesting) {
      const fix = 'Write it flatter. A named pointcut counts as a level.';
      this.tooLarge(`the pattern nests more than ${maxNesting} deep`, 0, fix);
    }
    try {
      return inside();
    } finally {
      this.#size.nesting--;
    }
  }

  /** Operands joined by `!`, `&&` and `||`, which bind in that order. */
  combination<Node>(operand: () => Node): Node {
    const chain = (operator: string, kind: 'and' | 'or', next: () => Node): Node => {
      const operands = [next()];
      while (this.eat(operator)) operands.push(next());
      return balanced(kind, operands);
    };
    return this.nested(() =>
      chain('||', 'or', () => chain('&&', 'and', () => this.negation(operand))),
    );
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

/** Keeps the order of the operands, in a tree that is shallow however many there are. */
function balanced<Node>(kind: 'and' | 'or', operands: Node[]): Node {
  if (operands.length === 1) return operands[0]!;
  const half = Math.ceil(operands.length / 2);
  const left = balanced(kind, operands.slice(0, half));
  return { kind, left, right: balanced(kind, operands.slice(half)) } as Node;
}

/** Parses the whole of a text. */
export function parseWhole<Node>(
  text: PatternText,
  parse: (cursor: Cursor) => Node,
  outer?: Cursor,
): Node {
  const cursor = new Cursor(text, outer);
  const node = parse(cursor);
  cursor.expectEnd();
  return node;
}

/** For a pattern that comes from config, and so has no place in a source file. */
export function unplacedText(value: string): PatternText {
  return { value, locate: (start, end) => ({ path: '', start, end }) };
}
