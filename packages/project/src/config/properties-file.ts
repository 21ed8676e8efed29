import type { Span } from '@penweave/problems';

export interface Property {
  key: string;
  value: string;
  span: Span;
}

/** A line that is no comment, with the lines that backslashes join to it. */
const ENTRY = /^[ \t\f]*(?![#!\s])((?:\\(?:\r\n|[^])|[^\\\r\n])+)/gm;
const PARTS = /^((?:\\.|[^\\\s=:])*)\s*[=:]?\s*(.*)$/s;
const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

const unescape = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code, char) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[char] ?? char),
  );

/** Reads Java's `.properties` format, and keeps the place of each entry for error messages. */
export function readProperties(path: string, text: string): Property[] {
  return Array.from(text.matchAll(ENTRY), ({ 0: line, 1: entry, index }) => {
    const [, key = '', value = ''] = PARTS.exec(entry!.replace(/\\(?:\r\n?|\n)[ \t\f]*/g, ''))!;
    const span = { path, start: index, end: index + line.length };
    return { key: unescape(key), value: unescape(value).trim(), span };
  });
}
