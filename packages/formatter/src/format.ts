import { formatText } from './format-text.ts';
import type { FormatRange } from './layout/freeze.ts';
import { readSettings } from './options/settings.ts';
import { createStyle } from './options/style.ts';
import type { Style } from './options/style.ts';
import type { FormatSettings } from './options/table.ts';

/** How to format a text. */
export interface FormatOptions {
  /** Names the text in errors, and its extension gives the language. Default: `input.ts`. */
  path?: string;
  /** The options that differ from Eclipse's defaults. */
  settings?: FormatSettings;
  /** Format only the lines that this touches. */
  range?: FormatRange;
}

/**
 * Formats TypeScript or JavaScript as Eclipse formats Java. It reads no file.
 *
 * @throws BuildError if a setting is wrong, the text does not parse, or the result would be
 * another program.
 * @example
 * format('if(a){b()}', { settings: { brace_position_for_block: 'next_line' } });
 */
export function format(text: string, options: FormatOptions = {}): string {
  const { path = 'input.ts', settings = {}, range } = options;
  if (range && !(range.start >= 0 && range.start <= range.end && range.end <= text.length)) {
    throw new RangeError(
      `The range from ${range.start} to ${range.end} is not within the text, ` +
        `which has ${text.length} characters`,
    );
  }
  const style = styleOf(settings);
  if (!text.startsWith('\uFEFF')) return formatText(path, text, style, range);
  const rest = range && { start: Math.max(0, range.start - 1), end: Math.max(0, range.end - 1) };
  return `\uFEFF${formatText(path, text.slice(1), style, rest)}`;
}

/** Callers format many files by one profile, and a style takes longer to make than a small file. */
let latest: { key: string; style: Style } | undefined;

function styleOf(settings: FormatSettings): Style {
  const key = JSON.stringify(settings);
  if (latest?.key !== key) {
    const given = Object.entries(settings).map(([key, value]) => ({ key, value }));
    latest = { key, style: createStyle(readSettings(given)) };
  }
  return latest.style;
}
