// The source map of a weave. Added code mostly has no source, or coverage tools would count its
// functions and blocks as the program's. `EditedText` in `@penweave/project` follows the same rules.
import type { SourceMap } from '../contract.ts';
import type { Edit } from './edits.ts';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const KEPT_TOKEN = /\w+|\r\n|[^]/gu;
const ADDED_TOKEN = /[\w$]+|"(?:[^"\\\r\n]|\\.)*"|\r\n|[^ ]/g;
const LINE_END = /^[\r\n\u2028\u2029]/;
/** What a stack frame points at: a name of the weaver's, a property, or a wait. */
const FRAME = /(?<=\.)[\w$]|(?<![\w$])(?:\w*\$[\w$]*(?![\w$]|=>)|(?:await|yield)\b)/y;
/** What is put before an arrow's parameters to make it a function or a method. */
const FORMER_ARROW = /(?<!:)(?:async ?)?(?:function|"[^"]*")$/y;

type Position = [line: number, column: number];

function vlq(value: number): string {
  let digits = '';
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest > 31; rest >>>= 5) digits += BASE64[(rest & 31) | 32];
  return digits + BASE64[rest];
}

class Mappings {
  readonly #lines: string[] = [];
  #segments: string[] = [];
  #column = 0;
  #source: Position = [0, 0];

  add(column: number, source: Position | undefined): void {
    const [line, from] = this.#source;
    const link = source ? `A${vlq(source[0] - line)}${vlq(source[1] - from)}` : '';
    this.#segments.push(vlq(column - this.#column) + link);
    this.#column = column;
    this.#source = source ?? this.#source;
  }

  endLine(): void {
    this.#lines.push(this.#segments.join());
    this.#segments = [];
    this.#column = 0;
  }

  toString(): string {
    return [...this.#lines, this.#segments.join()].join(';');
  }
}

export function mapEdits(path: string, text: string, edits: readonly Edit[]): SourceMap {
  const mappings = new Mappings();
  let [line, lineStart, column] = [0, 0, 0];
  /** The last word or sign that was kept on this line, and the last in the file. */
  let before: Position | undefined;
  let last: Position = [0, 0];
  const endLine = (): void => {
    mappings.endLine();
    column = 0;
  };

  const pass = (start: number, end: number, isKept: boolean): void => {
    let offset = start;
    for (const token of text.slice(start, end).match(KEPT_TOKEN) ?? []) {
      if (LINE_END.test(token)) {
        [line, lineStart, before] = [line + 1, offset + token.length, undefined];
        if (isKept) endLine();
      } else if (isKept) {
        mappings.add(column, (last = before = [line, offset - lineStart]));
        column += token.length;
      }
      offset += token.length;
    }
  };

  const add = ({ start, end, text: added }: Edit): void => {
    const here: Position = [line, start - lineStart];
    const isFooter = added.startsWith('\n');
    const sourceOf = (token: string, index: number): Position | undefined => {
      if (isFooter) return undefined;
      FRAME.lastIndex = FORMER_ARROW.lastIndex = index;
      if (token === '}' || FRAME.test(added)) return end > start ? here : (before ?? here);
      const opens = start === 0 || end > start || /^(?:\W|async$)/.test(token);
      return (index === 0 && opens) || FORMER_ARROW.test(added) ? here : undefined;
    };
    let addedLineStart = -column;
    for (const { 0: token, index } of added.matchAll(ADDED_TOKEN)) {
      if (LINE_END.test(token)) {
        endLine();
        addedLineStart = index + token.length;
      } else if (!isFooter || index === addedLineStart) {
        mappings.add(index - addedLineStart, sourceOf(token, index));
      }
    }
    column = added.length - addedLineStart;
    // Node's test runner takes the top level for unrun unless the end of the file has a source.
    if (isFooter && end === text.length) mappings.add(column, last);
  };

  let kept = 0;
  for (const edit of edits) {
    pass(kept, edit.start, true);
    add(edit);
    pass(edit.start, edit.end, false);
    kept = edit.end;
  }
  pass(kept, text.length, true);
  return {
    version: 3,
    sources: [path],
    sourcesContent: [text],
    names: [],
    mappings: `${mappings}`,
  };
}
