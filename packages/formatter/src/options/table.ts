import { BLANK_LINES } from './blank-lines.ts';
import { COMMENTS } from './comments.ts';
import { INDENTATION } from './indentation.ts';
import { BRACES, NEW_LINES } from './lines.ts';
import { SPACES } from './spaces.ts';
import { WRAPPING } from './wrapping.ts';

/** Every option that has an effect, by its key less the prefix. */
export const OPTIONS = {
  ...INDENTATION,
  ...BRACES,
  ...NEW_LINES,
  ...BLANK_LINES,
  ...WRAPPING,
  ...COMMENTS,
  ...SPACES,
};

/** The value of every option. */
export type Values = { [Key in keyof typeof OPTIONS]: (typeof OPTIONS)[Key]['value'] };

type Written<T> = T extends boolean
  ? T | `${T}` | 'insert' | 'do not insert'
  : T extends number
    ? number | `${number}`
    : T;

/**
 * Options of Eclipse's formatter. A key is written without `org.eclipse.jdt.core.formatter.`, and
 * is then checked, or in full, as in a profile.
 */
export type FormatSettings = { [Key in keyof Values]?: Written<Values[Key]> } & {
  [key: `org.eclipse.${string}`]: string | number | boolean;
};
