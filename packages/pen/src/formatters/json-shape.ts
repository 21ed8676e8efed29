import { LEVELS, rankOf } from '../level.ts';
import type { Level, LevelName } from '../level.ts';
import { checkKeys, invalid, oneOf, text, toLevel } from '../options/check.ts';
import { attempt, builtin, isNode, process } from '../runtime/platform.ts';
import { stamper } from '../time/timestamp.ts';
import type { Timestamp } from '../time/timestamp.ts';
import type { Fields } from '../values/fields.ts';
import { quote } from '../values/json-text.ts';
import { snapshotFields } from '../values/snapshot.ts';
import { PRESETS } from './json-presets.ts';
import type { JsonKeys, Preset } from './json-presets.ts';

/** Options of `JsonFormatter`. */
export interface JsonFormatterOptions {
  /** Whose keys, levels and time to start from. The default is `pino`. */
  preset?: 'pino' | 'google-cloud' | 'ecs';
  /** Other keys for the parts of a record, as in `{ message: 'message' }`. */
  keys?: Partial<JsonKeys>;
  /**
   * pino's `number`, which is the default, the name in `lower` or `upper` case, or a label for each
   * level. A level that is given no label has its name.
   */
  levels?: 'number' | 'lower' | 'upper' | Partial<Record<LevelName, string | number>>;
  /** `iso`, a date pattern, or the default, `millis` since 1970, as pino's tools expect. */
  timestamp?: Timestamp | string;
  /** What every line has in place of `pid` and `hostname`; `null` for nothing. */
  base?: object | null;
}

/** The options of a `JsonFormatter`, checked and laid over their preset. */
export interface JsonShape {
  preset: Preset;
  keys: JsonKeys;
  /** Each level's label, as JSON. */
  levels: Record<Level, string>;
  /** Gives a time as JSON. */
  time(millis: number): string;
  base: Fields;
}

const OWNER = 'JsonFormatter';

export function readShape(options: JsonFormatterOptions): JsonShape {
  checkKeys(OWNER, options, ['preset', 'keys', 'levels', 'timestamp', 'base']);
  const names = Object.keys(PRESETS) as (keyof typeof PRESETS)[];
  const preset: Preset = PRESETS[oneOf(`${OWNER}: preset`, options.preset ?? 'pino', names)];
  const { timestamp = preset.timestamp, base = origin(preset) } = options;
  if (typeof base !== 'object') throw invalid(`${OWNER}: base`, 'an object or null', base);
  const stamp = timestamp === 'millis' ? undefined : stamper(OWNER, timestamp);
  return {
    preset,
    keys: readKeys(preset, options.keys ?? {}),
    levels: readLevels(options.levels ?? preset.levels),
    time: stamp ? (millis) => quote(stamp(millis)) : String,
    base: { ...preset.fixed, ...snapshotFields(base ?? {}) },
  };
}

function origin({ origin: [pid, hostname] }: Preset): object {
  if (!isNode) return {};
  // Deno keeps it back without `--allow-sys`.
  const host = attempt(() => builtin('os').hostname());
  return { [pid]: process.pid, ...(host !== undefined && { [hostname]: host }) };
}

function readKeys(preset: Preset, given: Partial<JsonKeys>): JsonKeys {
  const keys = { ...preset.keys };
  const parts = Object.keys(keys) as (keyof JsonKeys)[];
  checkKeys(`${OWNER}: keys`, given, parts);
  for (const part of parts) {
    const key = given[part];
    if (key === null && (part === 'time' || part === 'logger')) keys[part] = null;
    else if (key !== undefined) keys[part] = text(`${OWNER}: keys.${part}`, key);
  }
  const used = [...Object.values(keys), preset.stackKey].filter(Boolean);
  const twice = used.find((key, at) => used.indexOf(key) !== at);
  if (twice === undefined) return keys;
  throw new TypeError(`${OWNER}: keys gives two parts the key "${twice}". Give each its own.`);
}

function readLevels(levels: NonNullable<JsonFormatterOptions['levels']>): Record<Level, string> {
  const subject = `${OWNER}: levels`;
  const isTable = typeof levels === 'object' && !Array.isArray(levels);
  const style = isTable ? 'upper' : oneOf(subject, levels, ['number', 'lower', 'upper']);
  const labels = {} as Record<Level, string>;
  for (const level of LEVELS) {
    const name = style === 'lower' ? level.toLowerCase() : level;
    labels[level] = style === 'number' ? `${rankOf(level)}` : quote(name);
  }
  for (const [name, label] of Object.entries(isTable ? levels : {})) {
    if (typeof label !== 'string' && !Number.isFinite(label))
      throw invalid(`${subject}.${name}`, 'a string or a number', label);
    const level = toLevel(`${subject}: each key`, name);
    labels[level] = typeof label === 'string' ? quote(label) : `${label}`;
  }
  return labels;
}
