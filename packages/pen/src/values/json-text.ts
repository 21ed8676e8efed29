import { byteLength, isNode } from '../runtime/platform.ts';
import { escapeControls } from './escape.ts';

// Anything but printable ASCII that needs no escape.
const UNUSUAL = /[^ !#-[\]-~]/;

export function isPlainAscii(text: string): boolean {
  return !UNUSUAL.test(text);
}

/** A string as JSON. */
export function quote(text: string): string {
  return `"${escapeJson(text)}"`;
}

/**
 * A string as JSON, less its quotes. A line costs by the count of its pieces, so a caller gains by
 * keeping the quotes in the constant text on either side.
 */
export function escapeJson(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  const json = JSON.stringify(text).slice(1, -1);
  // `JSON.stringify` leaves the controls from DEL upwards. Counting bytes is the quick way to see
  // that a long text, such as a stack trace, has none.
  const isAscii = isNode && byteLength(json) === json.length && !json.includes('\x7f');
  return isAscii ? json : escapeControls(json);
}

/**
 * For text that is cached. V8 keeps a concatenation as a tree of its pieces, and would walk that
 * for every line that the text is put in; reading it as a number makes it one piece.
 */
export function flattened(text: string): string {
  Number(text);
  return text;
}
