import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Span } from '@penweave/build';
import { BuildError } from '@penweave/problems';
import { readSettingsFile } from '@penweave/project/internal';
import { usageError } from './usage-error.ts';

/** One argument, and where it is written if that is in a file. */
export interface Argument {
  text: string;
  span?: Span;
  /** The argfiles that led to it. */
  via: readonly string[];
}

/**
 * The arguments in an `@argfile`. Spaces separate them, quotes keep them whole, `#` starts a
 * comment, and a backslash is an ordinary character. A line that is a path needs no quotes.
 */
export function readArgfile({ text: name, span, via }: Argument): Argument[] {
  const path = resolve(name.slice(1));
  if (!existsSync(path) || statSync(path).isDirectory()) {
    usageError(`The argument file "${name.slice(1)}" does not exist`, [], span);
  }
  if (via.includes(path)) usageError(`"${name}" includes itself`, [], span);

  const argument = (text: string, start: number, length: number): Argument => ({
    text,
    span: { path, start, end: start + length },
    via: [...via, path],
  });
  const content = read(path);
  if (content.includes('\0'))
    usageError(`The argument file "${name.slice(1)}" is not text`, [], span);
  return Array.from(content.matchAll(/\S(?:.*\S)?/g)).flatMap(({ 0: line, index: lineStart }) => {
    if (line.includes(' ') && existsSync(line.replace(/\[[\w-]+\]$/, '').replaceAll('\\', '/'))) {
      return argument(line, lineStart, line.length);
    }
    const words = Array.from(line.matchAll(/#.*|'[^']*'(?!\S)|(?:"[^"]*"?|[^\s"])+/g));
    return words
      .filter(([word]) => !word.startsWith('#'))
      .map(({ 0: word, index }) => {
        const isSingle = /^'.*'$/.test(word);
        const found = argument(
          isSingle ? word.slice(1, -1) : word.replaceAll('"', ''),
          lineStart + index,
          word.length,
        );
        if (!isSingle && word.split('"').length % 2 === 0)
          usageError('A quote is never closed', [], found.span);
        return found;
      });
  });
}

function read(path: string): string {
  try {
    return readSettingsFile(path);
  } catch (error) {
    if (error instanceof BuildError) throw error;
    return usageError((error as Error).message);
  }
}
