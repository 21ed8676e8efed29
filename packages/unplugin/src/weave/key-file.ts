import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOfData, isFile, STATE_FOLDER } from '@penweave/project/internal';
import type { Weaving } from './weaving.ts';

/**
 * Writes a file in the project's state folder, unless it has that text already.
 *
 * @returns Its path.
 */
export function keepStateFile(root: string, name: string, text: string): string {
  const dir = join(root, STATE_FOLDER);
  const path = join(dir, name);
  if (isFile(path) && readFileSync(path, 'utf8') === text) return path;
  if (mkdirSync(dir, { recursive: true })) writeFileSync(join(dir, '.gitignore'), '*\n');
  // Several processes may be at it, and a bundler may be reading.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, text);
  renameSync(draft, path);
  return path;
}

/**
 * A file that changes whenever any module may be woven otherwise. A bundler whose cache knows only
 * of files notices a new aspect by it. A broken project has none.
 */
export function keepKeyFile(weaving: Weaving): string | undefined {
  const { key, options } = weaving;
  if (key === undefined) return undefined;
  const name = `bundler-${hashOfData([options.configFile, options.config]).replaceAll(/\W/g, '')}.key`;
  return keepStateFile(weaving.current.weaver.project.root, name, key);
}
