/** Where a token goes if it starts a line. */
export interface Placement {
  /** It is indented from this token's line, or else from the margin. */
  anchor?: Token;
  offset: number;
  /** A `column` lines up behind the anchor, and a `comment` below it, whatever its line. */
  kind: 'block' | 'wrap' | 'column' | 'comment';
}

/** Places that all break as soon as anything among them wraps. */
export interface Group {
  points: Token[];
  outer: Group | undefined;
  isBroken: boolean;
}

export interface Line {
  indent: number;
  /** How much of the indentation comes from blocks. */
  blockIndent: number;
}

/** By how much a token's `cost` grows with each level of nesting. */
export const COST_OF_LEVEL = 16;

/** A `literal` is printed as it is. Templates are among them, with all that they hold. */
export type Kind = 'keyword' | 'name' | 'literal' | 'jsx' | 'punctuator' | 'comment';

/** A token or comment, and all that is decided about the whitespace before it. */
export class Token {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  /** The line breaks between it and the token or comment before it, in the source. */
  readonly sourceBreaks: number;
  kind: Kind;
  text: string;
  /** Its neighbours, comments aside. An empty token stands at each end of the file. */
  previous: Token = this;
  next: Token = this;
  /** The other bracket of a pair. */
  partner: Token | undefined = undefined;

  spaceBefore = false;
  spaceAfter = false;
  /** Whether the usual space beside a keyword is left out before it. */
  isTight = false;
  /** The line breaks before it that do not depend on the width of lines. */
  breaks = 0;
  /** The blank lines that the profile asks for, and whether more are dropped. */
  blanks = 0;
  hasExactBlanks = false;
  placement: Placement | undefined = undefined;
  /** What it costs to wrap before it, as a logarithm. 0 where no line may be wrapped. */
  cost = 0;
  /** The place to wrap before this one, in the same list. */
  earlier: Token | undefined = undefined;
  /** The innermost group that breaks if a line is wrapped here. */
  group: Group | undefined = undefined;
  /** The first of the comments that go with it to a new line, or itself. */
  head: Token = this;
  /** The offset of a comment on a line above it, where that is not its own. */
  commentOffset: ((comment: Token) => number) | undefined = undefined;
  /** It starts a line if this token is not on its line. */
  breaksUnlessWith: Token | undefined = undefined;
  /** On the end of a block that was put on one line: where it breaks if it does not fit. */
  folded: Token[] | undefined = undefined;
  /** It, and the whitespace before it, stay as they are. */
  isFrozen = false;
  /** A trailing comma, which is dropped unless it ends a line. */
  isOptional = false;

  /** The spaces before it within a line, and whether they run on to a tab stop. */
  gap = 0;
  isOnTabStop = false;
  /** The width of its first line and, if it has several, of its last. */
  width = 0;
  lastWidth = -1;
  isWrapped = false;
  line: Line | undefined = undefined;
  column = 0;

  constructor(index: number, kind: Kind, text: string, start: number, sourceBreaks: number) {
    this.index = index;
    this.kind = kind;
    this.text = text;
    this.start = start;
    this.end = start + text.length;
    this.sourceBreaks = sourceBreaks;
  }
}

export const isLineComment = ({ kind, text }: Token): boolean =>
  kind === 'comment' && text[1] !== '*';

export const isCloser = (token: Token): boolean =>
  token.partner !== undefined && token.partner.index < token.index;
