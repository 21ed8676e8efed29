import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { isCode, isJavaScript } from '@penweave/project/internal';

/** TypeScript or JSX. */
export const needsCompiling = (path: string): boolean => !isJavaScript(path) && isCode(path);

/** What Node runs as it is. A command often has no extension. */
export const isScript = (path: string): boolean => isJavaScript(path) || extname(path) === '';

/** Whether code has been given advice. The names that the weaver adds outlast any compiler. */
export const hasAdvice = (code: string): boolean => /\$pw1\b/.test(code);

export const withoutMark = (text: string): string => (text[0] === '\uFEFF' ? text.slice(1) : text);

/** A file's text as Node reads it, unless only a hook knows the file. */
export function readText(path: string): string | undefined {
  try {
    return withoutMark(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}
