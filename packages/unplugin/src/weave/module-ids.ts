import { isAbsolute, normalize } from 'node:path';
import { isCode, isComponent } from '@penweave/project/internal';

/** Queries by which a bundler asks for something other than the module itself. */
const NOT_THE_MODULE = /[?&](?:raw|url|inline|worker|sharedworker|commonjs-[\w-]+)(?:[&=]|$)/;

/** A part of a component. Vite and Rollup cut it from the whole, which is woven by then. */
const PART = /\?(?:.*&)?(?:vue|svelte)&/;

/** Where frameworks put the code that they generate. */
const GENERATED = /[\\/]\.(?:next|svelte-kit|nuxt|astro|react-router)[\\/]/;

export const withoutQuery = (id: string): string => id.replace(/\?.*/s, '');

/** The script or the component that a module's id stands for, if it is one to weave. */
export function fileOf(id: string): string | undefined {
  const path = withoutQuery(id);
  const isSource = isComponent(path) ? !PART.test(id) : isCode(path);
  const isWanted =
    isSource && isAbsolute(path) && !NOT_THE_MODULE.test(id) && !GENERATED.test(path);
  return isWanted ? normalize(path) : undefined;
}

/** Bundlers want forward slashes on Windows too. */
export const slashed = (path: string): string => path.replaceAll('\\', '/');
