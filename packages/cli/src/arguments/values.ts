import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { didYouMean } from '@penweave/problems/internal';
import type { InputArgument } from '@penweave/project/internal';
import { usageError } from './usage-error.ts';

/** The entries of a path list, separated by `;` or by the platform's separator. */
export function pathList(value: string): string[] {
  return value.split(new RegExp(`[;${delimiter}]`)).filter(Boolean);
}

/** `old.ts[Cp1252]` is a file and its encoding, unless a file has that very name. */
export function withEncoding(operand: string): InputArgument {
  const [, path, encoding] = /^(.+)\[([\w-]+)\]$/.exec(operand) ?? [];
  return path === undefined || existsSync(operand) ? { path: operand } : { path, encoding };
}

export function oneOf<Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const found = choices.find((choice) => choice.toLowerCase() === value.toLowerCase());
  if (found !== undefined) return found;
  const [note = `It takes: ${choices.join(', ')}.`] = didYouMean(value, choices);
  return usageError(`"${value}" is not a value of ${flag}`, [note]);
}

export function positiveInteger(flag: string, value: string): number {
  return /^[1-9]\d*$/.test(value)
    ? Number(value)
    : usageError(`${flag} takes a number above 0, not "${value}"`);
}
