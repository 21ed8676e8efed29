const TOOLS = [
  '@ts-',
  '(?:eslint|oxlint|tslint|biome|deno-(?:lint|fmt)|prettier|oxfmt|dprint|cspell)\\b',
  '(?:istanbul|[cv]8|node:coverage) ',
  '(?:globals?|exported) [\\w$]+(?:\\s*[,:]|\\s*\\*\\/)',
  'webpack[A-Z]',
  '@(?:vite-|vitest-|jest-|jsx|flow|license|preserve|formatter:|suppressWarnings)',
  '[#@]__\\w+__',
  '[#@] ?source(?:Mapping)?URL',
  '#(?:end)?region',
  '<(?:reference|amd-)',
  '\\$NON-NLS',
];
const DIRECTIVE = new RegExp(`^(?:#!|<!--|-->|/[/*][!-]|/\\*{3}|/[/*]+\\s*(?:${TOOLS.join('|')}))`);

/** Whether a comment is for a tool to read, or asks to be left alone, as `/*-` does in Eclipse. */
export const isDirective = (comment: string): boolean => DIRECTIVE.test(comment);

export const isAboutNextLine = (comment: string): boolean =>
  /^\/[/*]+\s*(?:@ts-(?:ignore|expect-error)|\w+lint[-:]disable-next-line)/.test(comment);

export const isAboutOwnLine = (comment: string): boolean =>
  /^\/[/*]+\s*\w+lint[-:]disable-line/.test(comment);
