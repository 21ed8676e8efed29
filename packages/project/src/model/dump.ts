import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ModuleIdentity, WeaveResult } from '@penweave/weaver';
import { STATE_FOLDER } from '../files/kinds.ts';
import type { Project } from './project.ts';

/** Writes out a woven file that a `<dump>` selects, for people to read. Gives the files written. */
export function dumpWoven(
  { root, aop }: Project,
  { file }: ModuleIdentity,
  text: string,
  { code, isDumped, original = text }: WeaveResult,
): string[] {
  if (!isDumped) return [];
  // A dependency's name is part of it, and is whatever its manifest says.
  const name = file
    .split(/[\\/]/)
    .filter((part) => part !== '..')
    .join('/');
  const hasBefore = aop?.dump.some(({ isBeforeAndAfter }) => isBeforeAndAfter);
  const texts = { [name]: code, ...(hasBefore && { [`_before/${name}`]: original }) };
  return Object.entries(texts).map(([inner, content]) => {
    const path = join(root, STATE_FOLDER, 'dump', inner);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  });
}
