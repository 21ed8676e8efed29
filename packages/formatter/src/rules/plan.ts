import type { Node } from 'oxc-parser';
import type { Place } from '../options/spaces.ts';
import type { Style } from '../options/style.ts';
import type { Placement, Token } from '../tokens/token.ts';
import type { NodeOf, Visit } from '../tokens/tree.ts';

/** What each type of node asks of its own tokens. A node's rule runs before those of its parts. */
export type Rules = {
  [Type in Node['type']]?: (plan: Plan, node: NodeOf<Type>, visit: Visit) => void;
};

/** A block that goes on one line if nothing in it needs more. */
export interface Foldable {
  open: Token;
  /** Where it breaks otherwise. */
  points: Token[];
}

/** The tokens of a file, as rules find and mark them. */
export class Plan {
  readonly text: string;
  readonly tokens: Token[];
  readonly style: Style;
  /** Outer blocks come before inner ones. */
  readonly foldables: Foldable[] = [];
  /** Tokens to line up, each on a line of its own. Columns to the left come first. */
  readonly columns: Token[][] = [];
  /** The closing braces after which a statement may follow with no semicolon. */
  readonly statementEnds = new Set<Token>();
  /** Tokens for which a rule asked whether they start a line in the source. */
  readonly watched: Token[] = [];
  /** Whether a rule went by the source's lines in a way that `watched` does not cover. */
  followsSource = false;
  /** For each offset, the index of the token that starts there, and of the one that ends there. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  #hasDecorators = false;

  constructor(text: string, tokens: Token[], style: Style) {
    this.text = text;
    this.tokens = tokens;
    this.style = style;
    this.#starts = new Int32Array(text.length + 1);
    this.#ends = new Int32Array(text.length + 1);
    for (const { index, start, end, text } of tokens) {
      if (end === start) continue;
      if (text === '@') this.#hasDecorators = true;
      this.#starts[start] = this.#ends[end] = index;
    }
  }

  /** A node's first token. Decorators count, though they may lie outside the node's range. */
  first(node: Node): Token {
    if (!this.#hasDecorators) return this.tokens[this.#starts[node.start]!]!;
    const { decorators } = ((node as { declaration?: Node }).declaration ?? node) as {
      decorators?: Node[];
    };
    return this.tokens[this.#starts[Math.min(node.start, decorators?.[0]?.start ?? node.start)]!]!;
  }

  last(node: Node): Token {
    return this.tokens[this.#ends[node.end]!]!;
  }

  before(node: Node): Token {
    return this.first(node).previous;
  }

  after(node: Node): Token {
    return this.last(node).next;
  }

  /** Applies the two options of a place. There is a space wherever any option asks for one. */
  space(token: Token, place: Place): void {
    const { before, after } = this.style.spaces[place];
    token.spaceBefore ||= before;
    token.spaceAfter ||= after;
  }

  spaceAround(token: Token): void {
    token.spaceBefore = token.spaceAfter = true;
  }

  /** Applies the options of two brackets. Only `ifEmpty` puts a space between them directly. */
  brackets(open: Token, close: Token, opening: Place, closing: Place, ifEmpty = false): void {
    this.space(open, opening);
    this.space(close, closing);
    if (open.next === close) open.spaceAfter = close.spaceBefore = ifEmpty;
  }

  /** Applies the options of the commas after items. */
  commas(items: readonly (Node | null)[], place: Place, close?: Token): void {
    let comma = close?.partner;
    for (let i = 0; i < items.length - (close ? 0 : 1); i++) {
      const item = items[i];
      // A hole in an array is nothing but its comma.
      comma = item ? this.after(item) : comma!.next;
      if (comma.text !== ',') continue;
      if (comma.next !== close) this.space(comma, place);
      else comma.isOptional = item !== null && close.index === comma.index + 1;
    }
  }

  /** Starts a line at a token. */
  line(token: Token, placement: Placement): void {
    token.breaks = 1;
    token.placement = placement;
  }

  /** Asks for blank lines before a token, if it starts a line. The greatest number wins. */
  blank(token: Token, setting: number): void {
    token.blanks = Math.max(token.blanks, setting < 0 ? ~setting : setting);
    token.hasExactBlanks ||= setting < 0;
  }
}

export const indented = (anchor: Token | undefined, offset = 0): Placement => ({
  anchor,
  offset,
  kind: 'block',
});

/** The first token with a text, from a token on. What stands in brackets is passed over. */
export function seek(from: Token, text: string): Token {
  let token = from;
  while (token.text !== text && token.next !== token)
    token = token.partner && token.partner.index > token.index ? token.partner : token.next;
  return token;
}
