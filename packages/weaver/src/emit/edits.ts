/** Text put in place of `start`..`end`, which is nearly always empty. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

interface OrderedEdit extends Edit {
  /** At one offset: what ends there, inner before outer; then what starts there, outer first. */
  rank: number;
}

const wordStart = /^[\p{ID_Continue}$\\]/u;
const wordEnd = /[\p{ID_Continue}$]$/u;
/** A quick first test, which lets through all that is not ASCII. */
const mayTouch = /^[\w$\x80-\uffff][\w$\\\x80-\uffff]/;

/** The space that keeps two texts from running into one word, if they need one. */
function gap(left: string, right: string): string {
  if (!mayTouch.test(left.slice(-1) + right.slice(0, 1))) return '';
  return wordStart.test(right) && wordEnd.test(left.slice(-2)) ? ' ' : '';
}

/** Changes to a text. `depth` is that of the node in the tree, and keeps nested changes nested. */
export class Edits {
  readonly #text: string;
  readonly #edits: OrderedEdit[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  get isEmpty(): boolean {
    return this.#edits.length === 0;
  }

  /** Text that belongs with what follows it. */
  open(offset: number, text: string, depth: number): void {
    this.#edits.push({ start: offset, end: offset, text, rank: depth + 1 });
  }

  /** Text that belongs with what comes before it. */
  close(offset: number, text: string, depth: number): void {
    this.#edits.push({ start: offset, end: offset, text, rank: -depth - 1 });
  }

  replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text, rank: Number.MAX_SAFE_INTEGER });
  }

  /** The edits in order, joined where they touch, and spaced where they would run into a word. */
  merged(): Edit[] {
    const merged: Edit[] = [];
    const ordered = this.#edits.toSorted((a, b) => a.start - b.start || a.rank - b.rank);
    for (const { start, end, text } of ordered) {
      const last = merged.at(-1);
      if (last?.end === start) {
        last.end = end;
        last.text += gap(last.text, text) + text;
      } else merged.push({ start, end, text });
    }
    for (const edit of merged) {
      const before = this.#text.slice(Math.max(0, edit.start - 2), edit.start);
      const after = this.#text.slice(edit.end, edit.end + 2);
      edit.text = gap(before, edit.text) + edit.text + gap(edit.text, after);
    }
    return merged;
  }
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let kept = 0;
  for (const edit of edits) {
    parts.push(text.slice(kept, edit.start), edit.text);
    kept = edit.end;
  }
  parts.push(text.slice(kept));
  return parts.join('');
}
