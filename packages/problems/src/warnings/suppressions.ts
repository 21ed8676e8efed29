import type { Problem } from '@penweave/weaver';
import type { Comment } from 'oxc-parser';
import { tagsOf } from '../source/doc-tags.ts';
import type { DocTag } from '../source/doc-tags.ts';
import { isDoc, startOf } from '../source/syntax-tree.ts';
import type { SyntaxTree } from '../source/syntax-tree.ts';
import { didYouMean } from '../weaver-module.ts';
import { JAVA_TOKENS } from './java-tokens.ts';
import { TOKENS, findByName, findToken, tokenNames } from './tokens.ts';

type Range = [start: number, end: number];

/** One token of a `@suppressWarnings` tag. */
export interface Suppression {
  token: string;
  at: Range;
  /** The declaration that it covers. */
  scope: Range;
  ids: string[] | 'all';
}

export const mayHaveSuppressions = (text: string): boolean => /@suppressWarnings/i.test(text);

/** The words of Java's `@SuppressWarnings` that are no tokens of `-warn:`, or cover more. */
const ALIASES: Record<string, string[]> = {
  cast: ['useless-type-check'],
  hiding: [...TOKENS.hiding!.ids, 'special-param-hiding'],
  'incomplete-switch': ['enum-switch', 'switch-default'],
  javadoc: TOKENS.allJavadoc!.ids,
  null: [...TOKENS.null!.ids, 'null-annot', 'null-annot-redundant', 'null-unchecked-conversion'],
  rawtypes: ['raw'],
  restriction: ['discouraged', 'forbidden'],
  unused: [...TOKENS.unused!.ids, 'dead-code'],
};

/**
 * Reads a file's `@suppressWarnings` tags, and reports the tokens that mean nothing.
 *
 * @param providedIds Gives the ids of other providers' problems.
 */
export function readSuppressions(
  tree: SyntaxTree,
  providedIds: () => string[],
): { suppressions: Suppression[]; problems: Problem[] } {
  const suppressions: Suppression[] = [];
  const problems: Problem[] = [];
  const complain = ([start, end]: Range, message: string, notes: string[]): void => {
    const span = { path: tree.path, start, end };
    problems.push({ id: 'unknown-warning-token', severity: 'warning', message, span, notes });
  };
  for (const comment of tree.comments.filter(isDoc)) {
    const tags = tagsOf(comment);
    for (const tag of tags.filter(({ name }) => /^suppressWarnings$/i.test(name))) {
      const words = wordsOf(tag);
      if (words.length === 0) {
        complain([tag.start, tag.bodyStart], '@suppressWarnings names no warning', [
          'Add a token, such as "unused", or "all".',
        ]);
      }
      const isForFile = tags.some(({ name }) => /^(?:file|fileoverview|module)$/.test(name));
      const scope: Range = isForFile ? [0, tree.text.length] : scopeOf(tree, comment);
      for (const { token, at } of words) {
        const ids = idsOf(token) ?? providedIds().filter((id) => id === token);
        if (ids.length > 0) suppressions.push({ token, at, scope, ids });
        else complain(at, `"${token}" is not a token of @suppressWarnings`, notesOn(token));
      }
    }
  }
  return { suppressions, problems };
}

/** The tokens are on the tag's line, and a dash that stands alone starts a remark. */
function wordsOf({ body, bodyStart }: DocTag): Pick<Suppression, 'token' | 'at'>[] {
  const [list = ''] = body.split(/[\r\n]|\s[-–—]+(?:\s|$)/);
  return Array.from(list.matchAll(/[\p{L}\d][\p{L}\d_/-]*/gu), ({ 0: token, index }) => ({
    token,
    at: [bodyStart + index, bodyStart + index + token.length],
  }));
}

function idsOf(token: string): Suppression['ids'] | undefined {
  if (token === 'all') return 'all';
  return findByName(ALIASES, token)?.[1] ?? findToken(token)?.ids;
}

function notesOn(token: string): string[] {
  const reason = findByName(JAVA_TOKENS, token)?.[1];
  if (reason) return [`It is for Java only: ${reason}.`];
  const guesses = didYouMean(token, [...tokenNames(), ...Object.keys(ALIASES)]);
  return guesses.length > 0 ? guesses : ['To add a remark, put " -- " before it.'];
}

function scopeOf(tree: SyntaxTree, comment: Comment): Range {
  const nodes = tree.nodesAt(tree.codeAfter(comment.end));
  const owner = nodes.findLast((node) => tree.docsOf(node).includes(comment));
  return owner
    ? [Math.min(comment.start, startOf(owner)), owner.end]
    : [comment.start, comment.end];
}
