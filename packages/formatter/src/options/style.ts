import { PLACES } from './spaces.ts';
import type { Place } from './spaces.ts';
import { OPTIONS } from './table.ts';
import type { Values } from './table.ts';

/** Every option's value, and what follows from them. Widths are in columns. */
export interface Style extends Values {
  /** One level of indentation. */
  level: number;
  tab: number;
  continuation: number;
  spaces: Record<Place, { before: boolean; after: boolean }>;
}

const DEFAULTS = Object.entries(OPTIONS).map(([key, { value }]) => [key, value] as const);

export function createStyle(given: Partial<Values>): Style {
  const all: Record<string, unknown> = { ...Object.fromEntries(DEFAULTS), ...given };
  // Only JSDT tells object literals from arrays.
  for (const [key] of DEFAULTS) {
    const general = key.replace('objlit', 'array');
    if (!(key in given) && general in all) all[key] = all[general];
  }
  const values = all as Values;
  const level =
    values[values['tabulation.char'] === 'mixed' ? 'indentation.size' : 'tabulation.size'];
  const spaces = Object.keys(PLACES).map((place) => [
    place,
    {
      before: all[`insert_space_before_${place}`] === true,
      after: all[`insert_space_after_${place}`] === true,
    },
  ]);
  const style = {
    ...values,
    level,
    tab: Math.max(1, values['tabulation.size']),
    continuation: values.continuation_indentation * level,
    spaces: Object.fromEntries(spaces),
  };
  return vary(style, {});
}

/**
 * A style with some values changed. It inherits the rest, which is also faster to read: V8 keeps
 * so large an object as a hash table, unless it is a prototype.
 */
export function vary(style: Style, changes: Partial<Style>): Style {
  return Object.assign(Object.create(style), changes);
}
