import { checkKeys } from '../expectations.ts';
import type { Expectation } from '../expectations.ts';
import type { Entry } from './entry.ts';

/** Inclusive bounds. */
export interface DepthRange {
  /** The fewest folders down. Default: 0. */
  min?: number;
  /** The most folders down. Default: no limit. */
  max?: number;
}

/** Inclusive bounds, in bytes or as text such as `'4KB'`. A kilobyte is 1,024 bytes. */
export interface SizeRange {
  /** The smallest size that passes. Default: 0. */
  min?: number | string;
  /** The largest size that passes. Default: no limit. */
  max?: number | string;
}

/** Exclusive bounds, each a date, milliseconds since 1970, or ISO 8601 text. */
export interface DateRange {
  /** Passes files that were modified later than this. */
  after?: Date | number | string;
  /** Passes files that were modified earlier than this. */
  before?: Date | number | string;
}

export const COUNT: Expectation = [
  'a number from 0 up',
  (value) => typeof value === 'number' && value >= 0,
];
const SIZE: Expectation = ["a size such as 512, '4KB' or '1.5MB'", (value) => toBytes(value) >= 0];
const TIME: Expectation = [
  "a Date, milliseconds or ISO text such as '2024-01-31T12:00Z'",
  (value) => !Number.isNaN(toMillis(value)),
];

export function depthTest(range: DepthRange, place: string): (entry: Entry) => boolean {
  checkKeys(place, range, { min: COUNT, max: COUNT });
  const { min = 0, max = Infinity } = range;
  return ({ depth }) => depth >= min && depth <= max;
}

export function sizeTest(range: SizeRange, place: string): (entry: Entry) => boolean {
  checkKeys(place, range, { min: SIZE, max: SIZE });
  const min = toBytes(range.min ?? 0);
  const max = toBytes(range.max ?? Infinity);
  return (entry) => entry.type === 'dir' || (entry.stat().size >= min && entry.stat().size <= max);
}

export function dateTest(range: DateRange, place: string): (entry: Entry) => boolean {
  checkKeys(place, range, { after: TIME, before: TIME });
  const after = toMillis(range.after ?? -Infinity);
  const before = toMillis(range.before ?? Infinity);
  return (entry) =>
    entry.type === 'dir' || (entry.stat().mtimeMs > after && entry.stat().mtimeMs < before);
}

function toBytes(size: unknown): number {
  if (typeof size === 'number') return size;
  const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])i?)?b?$/i.exec(String(size).trim());
  if (!match) return NaN;
  const power = match[2] ? 'kmgt'.indexOf(match[2].toLowerCase()) + 1 : 0;
  return Math.round(Number(match[1]) * 1024 ** power);
}

function toMillis(time: unknown): number {
  if (typeof time === 'number' || time instanceof Date) return Number(time);
  // Date.parse would also guess at 01/02/2024.
  return typeof time === 'string' && /^\d{4}-\d\d-\d\d/.test(time) ? Date.parse(time) : NaN;
}
