// For Penweave's own packages, which pin this one's version. It loads the parser.
export { parse, syntaxProblems } from '@penweave/weaver/internal/parse';
export { tagsOf, withoutCode, withoutStars } from './source/doc-tags.ts';
export { childrenOf, decoratorsOf, isDoc, SyntaxTree } from './source/syntax-tree.ts';
export { docCommentFinder } from './warnings/doc-comments.ts';
export { mayHaveSuppressions, readSuppressions } from './warnings/suppressions.ts';
export type { Suppression } from './warnings/suppressions.ts';
export { taskFinder } from './warnings/tasks.ts';
