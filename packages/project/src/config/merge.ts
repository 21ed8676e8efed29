import type { Config } from './config.ts';
import { patternList } from './patterns.ts';

/** Lists that overrides add to. Any other list they replace. */
const ADDED = new Set([
  'excludes',
  'weaveDirectories',
  'weaveDependencies',
  'aspectLibraries',
  'aspects',
  'warningRules',
  'accessRules',
]);

/** Lays overrides over a config. Objects merge key by key. */
export function mergeConfigs(base: Config, overrides: Config): Config {
  const merged = mergeObjects(base, overrides) as Record<string, unknown>;
  for (const key of ADDED) {
    const lists = [base, overrides].map((config) => config[key as 'excludes']);
    if (lists.some(Boolean)) merged[key] = [...new Set(lists.flatMap(patternList))];
  }
  return merged;
}

function mergeObjects(base: unknown, overrides: unknown): unknown {
  if (!isObject(overrides)) return overrides ?? base;
  const merged = isObject(base) ? { ...base } : {};
  for (const [key, value] of Object.entries(overrides))
    merged[key] = mergeObjects(merged[key], value);
  return merged;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
