// For the language server, which pins this package's version.
export { accessFinder, accessJudge } from './imports/access-rules.ts';
export { buildOrder } from './references/build-order.ts';
export { hasInput, settingsToPassOn } from './references/passed-on.ts';
export { findMentions } from './text/specifiers.ts';
