import { momentOf, zeroPadded } from '../time/calendar.ts';
import type { Moment } from '../time/calendar.ts';
import { compileDatePattern } from '../time/date-pattern.ts';

/** The `%t` fields that a date pattern can express. */
const PATTERNS: Record<string, string> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  N: 'SSS000000',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
};

const fields: Record<string, (moment: Moment) => string> = {
  p: ({ wall }) => (wall.getUTCHours() < 12 ? 'am' : 'pm'),
  s: ({ millis }) => `${Math.floor(millis / 1000)}`,
  Q: ({ millis }) => `${millis}`,
  C: ({ wall }) => zeroPadded(Math.floor(wall.getUTCFullYear() / 100), 2),
};

export function isTime(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;
}

/** Gives nothing unless the value is a date or a count of milliseconds. */
export function formatDate(field: string, value: unknown): string | undefined {
  const millis = isTime(value) ? new Date(Number(value)).getTime() : NaN;
  if (Number.isNaN(millis)) return undefined;
  return (fields[field] ??= compileDatePattern(PATTERNS[field]!))(momentOf(millis));
}
