import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile } from '../files/paths.ts';

/** Whether a map's source is a URL with a scheme. One letter is a drive. */
export const hasScheme = (text: string): boolean => /^[a-z][\w+.-]+:/i.test(text);

/**
 * A '/'-separated relative path as a URL. Only what a URL would read otherwise is escaped, so that
 * an ordinary name is written as `tsc` writes it.
 */
export function asRelativeUrl(path: string): string {
  const escaped = path.replace(/[%#?\\\t\n\r]|^ | $/g, encodeURIComponent);
  return /^[^/]*:/.test(escaped) ? `./${escaped}` : escaped;
}

/** The same for a `sourceMappingURL` comment, which ends at a space or a quote. */
export function asCommentUrl(path: string): string {
  const escaped = encodeURI(Buffer.from(path).toString()).replace(/[#?]/g, encodeURIComponent);
  return /^[^/]*:/.test(escaped) ? `./${escaped}` : escaped;
}

/** The path that a URL names from a folder, or `undefined` if it names no file. */
export function pathOfUrl(url: string, dir: string): string | undefined {
  try {
    if (hasScheme(url)) return /^file:/i.test(url) ? fileURLToPath(url) : undefined;
    // Many tools write a path as it is, so a file that has the very name comes first.
    const literal = resolve(dir, url);
    return url.includes('%') && !isFile(literal) ? resolve(dir, decodeURIComponent(url)) : literal;
  } catch {
    return hasScheme(url) ? undefined : resolve(dir, url);
  }
}
