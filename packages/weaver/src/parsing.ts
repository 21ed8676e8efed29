// For Penweave's own packages, which pin this one's version. It loads the parser, and no weaver.
export { parse, syntaxProblems } from './source/parse.ts';
