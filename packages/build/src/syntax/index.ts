// For Penweave's own packages, which pin this one's version. It is no part of the public API.
export { isDeclaration } from '../files/kinds.ts';
export { tagsOf } from './doc-tags.ts';
export type { DocTag } from './doc-tags.ts';
export { SyntaxTree } from './syntax-tree.ts';
