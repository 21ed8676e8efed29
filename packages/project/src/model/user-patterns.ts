import { displayPath, failConfig } from '@penweave/problems/internal';
import type { SelectionConfig } from '../config/config.ts';
import { patternList } from '../config/patterns.ts';
import { readSettingsFile } from '../files/decode.ts';
import { isFile } from '../files/paths.ts';
import type { Project, UserPattern } from './project.ts';

/** The includes and excludes of a selection, those in files too. */
export function userPatterns(
  selection: SelectionConfig,
  locate: Project['locate'],
): { includes: UserPattern[]; excludes: UserPattern[] } {
  const list = (kind: 'includes' | 'excludes'): UserPattern[] => {
    const written = patternList(selection[kind]).map((pattern) => ({ pattern: pattern.trim() }));
    const path = selection[`${kind}File`];
    if (path === undefined) return written;
    if (isFile(path)) return [...written, ...readPatterns(path)];
    const span = locate(`${kind}File`, path) ?? locate('sources', path);
    return failConfig(`The ${kind} file "${displayPath(path)}" does not exist`, [], span);
  };
  return { includes: list('includes'), excludes: list('excludes') };
}

/** One pattern a line. A comment needs a space after its `#`, since `#*#` is a pattern. */
function readPatterns(path: string): UserPattern[] {
  return Array.from(readSettingsFile(path).matchAll(/\S(?:.*\S)?/g), ({ 0: pattern, index }) => ({
    pattern,
    span: { path, start: index, end: index + pattern.length },
  })).filter(({ pattern }) => !/^#+(?:\s|$)/.test(pattern));
}
