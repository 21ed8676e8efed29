import type { Problem } from '@penweave/weaver';
import type { SourceText } from '../source/source-text.ts';
import type { SyntaxTree } from '../source/syntax-tree.ts';
import type { WarningSettings } from './settings.ts';

type Finder = (file: SourceText, parse: () => SyntaxTree) => Problem[];

/** Gives the function that finds the task tags in a file's comments, by JDT's rules. */
export function taskFinder({ taskTags, tasksAreCaseSensitive }: WarningSettings): Finder {
  // The longest goes first, so that "TODO:" is not taken for "TODO".
  const tags = Object.keys(taskTags)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  if (tags.length === 0) return () => [];
  const pattern = new RegExp(tags.map(groupFor).join('|'), tasksAreCaseSensitive ? 'gu' : 'giu');

  return ({ path, text }, parse) => {
    if (text.search(pattern) < 0) return [];
    const lines = parse().comments.flatMap(({ value, start }) =>
      Array.from(value.matchAll(/.+/g), ({ 0: line, index }) => ({ line, at: start + 2 + index })),
    );
    return lines.flatMap(({ line, at }) => {
      const found = [...line.matchAll(pattern)];
      const ownTexts = found.map(({ 0: tag, index }, i) =>
        line.slice(index + tag.length, found[i + 1]?.index).trimEnd(),
      );
      return found.map((match, i): Problem => {
        const tag = tags[match.slice(1).findIndex((group) => group !== undefined)]!;
        const start = at + match.index;
        return {
          id: 'tasks',
          severity: 'warning',
          // Tags in a row share the text that follows the last of them.
          message: match[0] + (ownTexts.slice(i).find(Boolean) ?? ''),
          span: { path, start, end: start + match[0].length + ownTexts[i]!.length },
          notes: [`Priority: ${taskTags[tag]}.`],
        };
      });
    });
  };
}

/** Where a tag starts or ends with a letter or digit, no other may touch it. */
function groupFor(tag: string): string {
  const word = '[\\p{L}\\p{N}]';
  const before = new RegExp(`^${word}`, 'u').test(tag) ? `(?<!${word})` : '';
  const after = new RegExp(`${word}$`, 'u').test(tag) ? `(?!${word})` : '';
  return `${before}(${tag.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')})${after}`;
}
