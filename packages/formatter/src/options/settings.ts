import type { Span } from '@penweave/problems';
import { didYouMean, failConfig } from '@penweave/problems/internal';
import { reasonForNoEffect } from './no-effect.ts';
import { OLDER_KEYS } from './older-keys.ts';
import type { Option } from './option.ts';
import { OPTIONS } from './table.ts';
import type { Values } from './table.ts';

/** A key and its value, as the user wrote them. */
export interface Setting {
  key: string;
  value: unknown;
  span?: Span;
}

/** JSDT, Eclipse's former JavaScript tooling, has Java's keys under a prefix of its own. */
export const PREFIX: RegExp = /^org\.eclipse\.(?:jdt|wst\.jsdt)\.core\.formatter\./;

const options = new Map<string, Option<unknown>>(Object.entries(OPTIONS));
const isHonoured = (key: string): boolean => options.has(key) || Object.hasOwn(OLDER_KEYS, key);

/**
 * The values that the settings of one profile give, without defaults.
 *
 * @throws BuildError for a wrong value, or an unknown key that has no prefix.
 */
export function readSettings(settings: readonly Setting[]): Partial<Values> {
  const texts = new Map<string, { text: string; from: Setting }>();
  for (const from of settings) {
    if (from.value === undefined) continue;
    checkKey(from);
    texts.set(from.key.replace(PREFIX, ''), { text: String(from.value).trim(), from });
  }
  for (const [key, { heirs, convert = String }] of Object.entries(OLDER_KEYS)) {
    const older = texts.get(key);
    for (const heir of older ? heirs : [])
      if (!texts.has(heir)) texts.set(heir, { ...older!, text: convert(older!.text) });
  }
  const values: Record<string, unknown> = {};
  for (const [key, { text, from }] of texts) {
    const option = options.get(key);
    if (!option) continue;
    values[key] = option.read(text);
    if (values[key] !== undefined) continue;
    const name = from.key.replace(PREFIX, '');
    const isConverted = name !== key && OLDER_KEYS[name]?.convert;
    const takes = isConverted ? OPTIONS.compact_else_if.takes : option.takes;
    failConfig(
      `The formatter option "${name}" cannot be "${text}"`,
      [`It takes ${takes}.`],
      from.span,
    );
  }
  return values;
}

function checkKey({ key, span }: Setting): void {
  if (key.startsWith('org.eclipse.') || isHonoured(key)) return;
  const notes = didYouMean(key, options.keys());
  const reason = reasonForNoEffect(key);
  failConfig(
    `"${key}" is not an option that formats TypeScript`,
    reason ? [`${reason}.`, 'Remove it.'] : [...notes, 'docs/format-options.md lists them.'],
    span,
  );
}

/** The keys of a profile that do nothing, each with the reason. */
export function idleSettings(settings: readonly Setting[]): { key: string; reason: string }[] {
  const keys = new Set(settings.map(({ key }) => key.replace(PREFIX, '')));
  return [...keys].sort().flatMap((key) => {
    if (options.has(key)) return [];
    if (!isHonoured(key))
      return { key, reason: reasonForNoEffect(key) ?? 'Not an option of JDT 3.32' };
    const isReplaced = OLDER_KEYS[key]!.heirs.every((heir) => keys.has(heir));
    return isReplaced ? { key, reason: 'The profile has the keys that replaced it' } : [];
  });
}
