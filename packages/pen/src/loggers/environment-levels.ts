import { parseDotNotation } from '../filters/dot-notation.ts';
import type { DotNotation } from '../filters/dot-notation.ts';
import type { Level } from '../level.ts';
import { toLevel } from '../options/check.ts';
import { warn } from '../records/failures.ts';

interface Entry {
  notation: DotNotation | undefined;
  level: Level;
}

/** Reads `info,shop.*=debug`. A wrong entry only gives a warning: it must stop no program. */
export function parseLevels(setting: string): (loggerName: string) => Level | undefined {
  const entries: Entry[] = [];
  // Windows' `set` keeps the quotes around a value.
  for (const source of setting.replace(/^\s*(['"])(.*)\1\s*$/, '$2').split(/[,;]/)) {
    if (source.trim() === '') continue;
    const split = source.lastIndexOf('=');
    try {
      entries.push({
        notation:
          split < 0 ? undefined : parseDotNotation('the pattern', source.slice(0, split).trim()),
        level: toLevel('the level', source.slice(split + 1)),
      });
    } catch (error) {
      warn(`PENWEAVE_LOG: "${source.trim()}" is ignored, as ${(error as Error).message}`);
    }
  }
  const weight = (entry: Entry): number => entry.notation?.weight ?? 0;
  entries.sort((a, b) => weight(a) - weight(b));
  return (name) => entries.findLast(({ notation }) => notation?.matches(name) ?? true)?.level;
}
