import type { Path } from './fault.ts';

/** A file's data, and where each part of it is written. */
export interface JsonDocument {
  value: unknown;
  /** `file:line:column` of a value, or of the nearest one around it. */
  placeOf(path: Path): string;
}

const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const SCALAR = /"(?:[^"\\\n]|\\.)*"|[\w.+-]+/y;
const DEEPEST = 100;

/**
 * Reads JSON that may have comments and trailing commas. `JSON.parse` alone would name no line, and
 * would let a repeated key hide the first in silence.
 */
export function parseJson(file: string, text: string): JsonDocument {
  const offsets = new Map<string, number>();
  let offset = 0;

  const place = (at: number): string => {
    const lines = text.slice(0, at).split(/\r\n?|\n/);
    return `${file}:${lines.length}:${lines.at(-1)!.length + 1}`;
  };
  const fail = (message: string, at: number = offset): never => {
    throw new SyntaxError(`${place(at)}: ${message}`);
  };
  const expected = (what: string): never =>
    fail(`Expected ${what}${offset < text.length ? '' : ', but the file ends'}.`);
  const match = (pattern: RegExp): string => {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0] ?? '';
  };
  const skipGap = (): number => (offset += match(GAP).length);
  const take = (mark: string): boolean => text[skipGap()] === mark && ++offset > 0;

  function scalar(): unknown {
    const source = match(SCALAR);
    try {
      const value: unknown = JSON.parse(source);
      offset += source.length;
      return value;
    } catch {
      if (text[offset] !== '"') return expected('a value, such as text in double quotes');
      return fail('This string is not valid. Keep it on one line, and write a backslash as \\\\.');
    }
  }

  function member(path: Path, entries: Map<string, unknown>): void {
    const start = skipGap();
    if (text[start] !== '"') expected('a key in double quotes');
    const key = scalar() as string;
    if (entries.has(key)) fail(`The key "${key}" is given twice. Keep one.`, start);
    if (!take(':')) expected('a colon');
    entries.set(key, value([...path, key], start));
  }

  function until(close: string, readOne: () => unknown): void {
    while (!take(close)) {
      readOne();
      if (!take(',') && text[offset] !== close) expected(`a comma or ${close}`);
    }
  }

  function value(path: Path, start: number): unknown {
    if (path.length > DEEPEST) fail('This is nested too deeply.');
    offsets.set(JSON.stringify(path), start);
    if (take('[')) {
      const items: unknown[] = [];
      until(']', () => items.push(value([...path, items.length], skipGap())));
      return items;
    }
    if (!take('{')) return scalar();
    const entries = new Map<string, unknown>();
    until('}', () => member(path, entries));
    return Object.fromEntries(entries);
  }

  if (text[skipGap()] !== '{') expected('a JSON object, which starts with {');
  const root = value([], offset);
  if (skipGap() < text.length) expected('the end of the file');
  const placeOf = (path: Path): string => {
    const at = offsets.get(JSON.stringify(path));
    return at === undefined ? placeOf(path.slice(0, -1)) : place(at);
  };
  return { value: root, placeOf };
}
