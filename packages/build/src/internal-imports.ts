// For the language server, which pins this package's version.
export { accessFinder, accessJudge } from './imports/access-rules.ts';
export { findMentions } from './text/specifiers.ts';
