import { isAbsolute, normalize } from 'node:path';
import { isCode } from '@penweave/project/internal';

/** Queries by which a bundler asks for something other than the module itself. */
const NOT_THE_MODULE = /[?&](?:raw|url|inline|worker|sharedworker|commonjs-[\w-]+)(?:[&=]|$)/;

export const withoutQuery = (id: string): string => id.replace(/\?.*/s, '');

/** The file of code that a module's id stands for, if it stands for one. */
export function fileOf(id: string): string | undefined {
  const path = withoutQuery(id);
  return isAbsolute(path) && isCode(path) && !NOT_THE_MODULE.test(id) ? normalize(path) : undefined;
}

/** Bundlers want forward slashes on Windows too. */
export const slashed = (path: string): string => path.replaceAll('\\', '/');
