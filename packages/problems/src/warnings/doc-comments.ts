import type { Problem } from '@penweave/weaver';
import { tagsOf, withoutStars } from '../source/doc-tags.ts';
import type { DocTag } from '../source/doc-tags.ts';
import type { SourceText } from '../source/source-text.ts';
import { isDoc } from '../source/syntax-tree.ts';
import type { SyntaxTree } from '../source/syntax-tree.ts';
import { didYouMean } from '../weaver-module.ts';
import { KNOWN_TAGS } from './known-tags.ts';
import type { WarningSettings } from './settings.ts';

type Finder = (file: SourceText, parse: () => SyntaxTree) => Problem[];

/** Tags that name something before they describe it. */
const NAMING = /^(?:param|arg|argument|prop|property|template|typeParam)$/;
const DESCRIBING = /^(?:returns?|yields?|throws|exception|deprecated|see|since|example|remarks)$/;

/**
 * Gives the function that finds unknown tags and missing descriptions in doc comments.
 *
 * @param ownTags Gives the tags that the project has a use for.
 */
export function docCommentFinder(
  { severities, options }: WarningSettings,
  ownTags: () => Iterable<string>,
): Finder {
  const checksNames = severities['invalid-javadoc-tag-name'] !== 'ignore';
  const checksText = severities['missing-javadoc-description'] !== 'ignore';
  if (!checksNames && !checksText) return () => [];
  const names = [...KNOWN_TAGS, ...(checksNames ? ownTags() : [])];
  const known = new Set(names.map((name) => name.toLowerCase()));

  return ({ path, text }, parse) => {
    if (!text.includes('/**')) return [];
    const at = ({ start, bodyStart }: DocTag) => ({ path, start, end: bodyStart });
    const unknown = (tag: DocTag): Problem => ({
      id: 'invalid-javadoc-tag-name',
      severity: 'warning',
      message: `"@${tag.name}" is not a known tag`,
      span: at(tag),
      notes: [...didYouMean(tag.name, names), 'List a tag of your own in "docTags".'],
    });
    const undescribed = (subject: string, span: Problem['span']): Problem => ({
      id: 'missing-javadoc-description',
      severity: 'warning',
      message: `${subject} has no description`,
      span,
      notes: ['Write one, or remove it.'],
    });
    // In JavaScript, a tag may be there only to give a type.
    const mayOnlyType = /\.[cm]?jsx?$/.test(path);
    const isBare = ({ name, body }: DocTag): boolean => {
      if (!options.missingJavadocDescriptionAllTags && !/^returns?$/.test(name)) return false;
      if (!NAMING.test(name) && !DESCRIBING.test(name)) return false;
      const rest = withoutType(withoutStars(body));
      if (rest !== withoutStars(body) && mayOnlyType) return false;
      const description = NAMING.test(name) ? rest.replace(/^(?:\[.*?\]+|\S+)/, '') : rest;
      return !/[^\s*-]/.test(description);
    };

    return parse()
      .comments.filter(isDoc)
      .flatMap((comment): Problem[] => {
        if (checksText && /^\*\s[\s*]*$/.test(comment.value))
          return [
            undescribed('This doc comment', { path, start: comment.start, end: comment.end }),
          ];
        const tags = blockTags(text, tagsOf(comment), comment.end - '*/'.length);
        return tags.flatMap((tag, index) => {
          if (known.has(tag.name.toLowerCase()) || !checksNames)
            return checksText && isBare(tag) ? undescribed(`"@${tag.name}"`, at(tag)) : [];
          const isInExample = tags.slice(0, index).some(({ name }) => name === 'example');
          return isProse(tag, isInExample) ? [] : unknown(tag);
        });
      });
  };
}

/** Only a tag that starts a line counts. One further on is part of the text before it. */
function blockTags(text: string, tags: readonly DocTag[], end: number): DocTag[] {
  const starting = tags.filter(({ start }) =>
    /(?:^|\/\*\*)[\s*]*$/.test(text.slice(text.lastIndexOf('\n', start) + 1, start)),
  );
  return starting.map((tag, index) => ({
    ...tag,
    body: text.slice(tag.bodyStart, starting[index + 1]?.start ?? end),
  }));
}

/** A package's name, a comment for a tool, or a decorator in an example. */
function isProse({ name, body }: DocTag, isInExample: boolean): boolean {
  if (body.startsWith('/') || name.startsWith('ts-')) return true;
  return isInExample && (/^[(.]/.test(body) || /^\p{Lu}/u.test(name));
}

function withoutType(body: string): string {
  if (!/^\{(?!@)/.test(body)) return body;
  let depth = 0;
  for (const { 0: brace, index } of body.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return body.slice(index + 1).trim();
  }
  return body;
}
