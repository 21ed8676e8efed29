import type * as oxc from 'oxc-parser';
import type { PatternText } from '../pointcut/cursor.ts';
import { ProblemError } from '../problem.ts';
import { dottedPath, type Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { keyName } from '../types/naming.ts';
import { aspectApi, type Located, type References } from '../types/references.ts';

/** A run of a constant string, with the offset in its file of each character and of its end. */
interface Piece {
  text: string;
  path: string;
  offsets: number[];
}

/** One string, as far as it has been put together. */
interface Reading {
  whole: Located;
  what: string;
  pieces: Piece[];
  length: number;
  /** The expressions that are being read, from the outermost in. */
  trail: Set<Node>;
}

const escape = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])|\r\n|[^]/giy;
const maxLength = 1_000_000;
const maxDepth = 2000;

/** Reads the values of expressions that need no running. */
export class Constants {
  readonly references: References;

  constructor(references: References) {
    this.references = references;
  }

  /** Where a name leads, or the expression itself if that is outside every file at hand. */
  follow({ module, node }: Located): Located {
    const target = this.references.follow(module, node);
    return target.kind === 'node' ? target : { module, node };
  }

  /** For a call of a function from `@penweave/aspect`, that function's name. */
  apiCall({ module, node }: Located): string | undefined {
    const callee = node.type === 'CallExpression' && this.references.follow(module, node.callee);
    if (!callee || callee.kind !== 'outside' || callee.path.length !== 1) return undefined;
    return aspectApi.test(callee.specifier ?? '') ? callee.path[0] : undefined;
  }

  /** @param what Names the value in an error: `the pointcut of Audit.guard`. */
  string(at: Located, what: string): PatternText {
    const reading: Reading = { whole: at, what, pieces: [], length: 0, trail: new Set() };
    this.#read(at, false, reading);
    return textOf(reading.pieces, at);
  }

  /** One string, or an array of them. */
  strings(at: Located, what: string): PatternText[] {
    const { module, node } = this.follow(at);
    if (node.type !== 'ArrayExpression') return [this.string(at, what)];
    return node.elements.flatMap((item) => (item ? this.string({ module, node: item }, what) : []));
  }

  isString(at: Located): boolean {
    const value = this.follow(at);
    const { node } = value;
    if (node.type === 'Literal') return typeof node.value === 'string';
    const isBuilt = node.type === 'TemplateLiteral' || node.type === 'BinaryExpression';
    return isBuilt || this.apiCall(value) === 'pointcut';
  }

  /** The properties of an object literal, with those that it spreads in. */
  properties(at: Located, what: string, depth = 0): Map<string, Located & { key: Node }> {
    const { module, node } = this.follow(at);
    if (node.type !== 'ObjectExpression' || depth > 32) {
      const fix = 'Write an object literal, or the name of a constant that holds one.';
      throw notConstant(at, what, fix);
    }
    const properties = new Map<string, Located & { key: Node }>();
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const spread = this.properties({ module, node: property.argument }, what, depth + 1);
        for (const [key, value] of spread) properties.set(key, value);
        continue;
      }
      const { key, computed, value } = property;
      const name = computed
        ? this.string({ module, node: key }, `a key of ${what}`).value
        : keyName(module, key, false);
      properties.set(name, { module, node: value, key });
    }
    return properties;
  }

  #read(at: Located, isPart: boolean, reading: Reading): void {
    const { what, trail } = reading;
    const value = this.follow(at);
    const { module, node } = value;
    const inner = (part: Node, isInnerPart: boolean): void =>
      this.#read({ module, node: part }, isInnerPart, reading);
    // Counted as it grows, since constants that each use the last one twice double at every step.
    const add = (piece: Piece): void => {
      reading.pieces.push(piece);
      if ((reading.length += piece.text.length + 1) <= maxLength) return;
      throw notConstant(reading.whole, what, `It is longer than ${maxLength} characters.`);
    };
    if (trail.has(node)) throw notConstant(at, what, 'It is defined in terms of itself.');
    if (trail.add(node).size > maxDepth) {
      throw notConstant(reading.whole, what, `It is built in more than ${maxDepth} steps.`);
    }
    if (node.type === 'Literal' && typeof node.value === 'string') {
      add(literalPiece(module, node.start + 1, node.end - 1, node.value));
    } else if (node.type === 'TemplateLiteral') {
      for (const [index, quasi] of node.quasis.entries()) {
        add(quasiPiece(module, quasi));
        const expression = node.expressions[index];
        if (expression) inner(expression, true);
      }
    } else if (node.type === 'BinaryExpression' && node.operator === '+') {
      inner(node.left, true);
      inner(node.right, true);
    } else if (
      node.type === 'CallExpression' &&
      node.arguments[0] &&
      this.apiCall(value) === 'pointcut'
    ) {
      const mark = (text: string, offset: number): void =>
        add({ text, path: at.module.path, offsets: [offset, offset] });
      if (isPart) mark('(', at.node.start);
      inner(node.arguments[0], false);
      if (isPart) mark(')', at.node.end);
    } else {
      const name = dottedPath(at.node)?.join('.');
      const unknown = name ? `, and cannot tell what "${name}" holds` : '';
      throw notConstant(
        at,
        what,
        `The weaver reads aspects without running them${unknown}.`,
        'Use string literals, templates and constants; ' +
          'an imported constant must be in a file that resolves.',
      );
    }
    trail.delete(node);
  }
}

function notConstant({ module, node }: Located, what: string, ...notes: string[]): ProblemError {
  return new ProblemError(
    'not-constant',
    `${what} is not a constant`,
    module.spanOf(node),
    ...notes,
  );
}

function quasiPiece(module: SourceModule, quasi: oxc.TemplateElement): Piece {
  // The TypeScript flavour of the tree counts the delimiters in.
  const start = quasi.start + (module.isTypeScript ? 1 : 0);
  const end = quasi.end - (module.isTypeScript ? (quasi.tail ? 1 : 2) : 0);
  return literalPiece(module, start, end, quasi.value.cooked ?? '');
}

function literalPiece(module: SourceModule, start: number, end: number, text: string): Piece {
  const offsets: number[] = [];
  for (const match of module.text.slice(start, end).matchAll(escape)) {
    const isContinuation = /^\\[\r\n]/.test(match[0]);
    if (!isContinuation) offsets.push(start + match.index);
  }
  return { text, path: module.path, offsets: [...offsets, end] };
}

function textOf(pieces: Piece[], at: Located): PatternText {
  const filled = pieces.filter((piece) => piece.text !== '');
  let length = 0;
  const starts = filled.map(({ text }) => (length += text.length) - text.length);
  // A parser asks for places close to one another, so each search goes on from the last.
  let index = 0;
  return {
    value: filled.map((piece) => piece.text).join(''),
    locate(start, end) {
      if (filled.length === 0) return at.module.spanOf(at.node);
      while (start < starts[index]!) index--;
      while (start >= (starts[index + 1] ?? Infinity)) index++;
      const { path, offsets } = filled[index]!;
      const offset = (position: number): number =>
        offsets[position - starts[index]!] ?? offsets.at(-1)!;
      return { path, start: offset(start), end: offset(end) };
    },
  };
}
