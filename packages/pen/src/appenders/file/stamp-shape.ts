import type { Timestamp } from '../../time/timestamp.ts';

/** As a literal, its class of letters would be looked up at every start, rollover or not. */
const TOKEN = String.raw`\d+|\p{L}+|.`;

/** A timestamp as part of a file name, without the characters that some systems refuse. */
export function fileStamp(timestamp: Timestamp, millis: number): string {
  return timestamp.getTimestamp(new Date(millis)).replace(/[\\/:*?"<>|]/g, '-');
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/**
 * The source of a regular expression for all the stamps that a timestamp gives, and little else. It
 * is learnt from samples, so it also serves a timestamp that a user wrote. Being exact keeps
 * the cleanup of `app.log` away from the archives of `app-errors.log` and `app-2.log`.
 */
export function stampShape(timestamp: Timestamp): string {
  const byLength = new Map<number, string[][]>();
  for (const millis of sampleTimes()) {
    const tokens = fileStamp(timestamp, millis).match(new RegExp(TOKEN, 'gu')) ?? [];
    byLength.set(tokens.length, [...(byLength.get(tokens.length) ?? []), tokens]);
  }
  const shapes = [...byLength.values()].map((samples) =>
    samples[0]!.map((_, at) => tokenShape(samples.map((tokens) => tokens[at]!))).join(''),
  );
  return shapes.join('|');
}

/** Every month and weekday, with each field at its narrowest and widest in any time zone. */
function sampleTimes(): number[] {
  return Array.from({ length: 12 }, (_, month) => [
    Date.UTC(2023, month, 2, month, 1, 1, 1),
    Date.UTC(2023, month, 26, month + 12, 59, 59, 999),
  ]).flat();
}

function tokenShape(tokens: string[]): string {
  if (tokens.every((token) => /^\d/.test(token))) {
    const widths = tokens.map((token) => token.length);
    return `\\d{${Math.min(...widths)},${Math.max(...widths)}}`;
  }
  return `(?:${[...new Set(tokens)].map(escapeRegExp).join('|')})`;
}
