import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { candidatePaths, isFile, isInstalled, isWithin } from '@penweave/project/internal';
import { needsCompiling } from '../languages.ts';
import { moved } from '../links.ts';
import type { SessionState } from '../session.ts';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx'];

/** The path of a `file:` URL. */
export function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

/**
 * The file that an import names by TypeScript's rules: `./a.js` or `./a` for `./a.ts`, a folder for
 * its index, and the tsconfig's `paths`. Gives nothing where Node's own rules are to decide.
 */
export function resolveSource(
  { snapshot: { project }, options: { links } }: SessionState,
  specifier: string,
  importer: string | undefined,
): string | undefined {
  if (importer === undefined) return undefined;
  const isTypeScript = needsCompiling(importer);
  const isRelative = /^\.\.?(?:\/|$)/.test(specifier);
  const from = moved(importer, links.rootAlias, project.root);
  const isForeign = isInstalled(project.root, from);
  if (isForeign ? !(isTypeScript && isRelative) : !(isTypeScript || isRelative)) return undefined;
  const alias = from === importer ? undefined : links.rootAlias;
  const find = (paths: string[]): string | undefined => {
    const candidates = paths.map((path) => moved(path, project.root, alias));
    if (isTypeScript) return firstSpelled(candidates);
    // JavaScript keeps Node's rules, and reaches TypeScript only where it would otherwise fail.
    const [path = ''] = candidates;
    const found = [path, `${path}.js`].find(isFile) ?? firstSpelled([path]);
    return found && needsCompiling(found) ? found : undefined;
  };
  // The place beside the importer goes first, and is far quicker to work out than the others.
  const near = isRelative ? find([resolve(dirname(from), specifier)]) : undefined;
  return near ?? (isTypeScript ? find(candidatePaths(project, specifier, from)) : undefined);
}

/**
 * The source of the file that Node looked for in vain, which a build would have made. A full path,
 * a worker's URL and the `imports` and `exports` of the project's package.json lead to such files.
 */
export function sourceOfMissing(state: SessionState, error: unknown): string | undefined {
  const { code, url, message } = Object(error) as NodeJS.ErrnoException & { url?: string };
  if (!String(code).endsWith('MODULE_NOT_FOUND')) return undefined;
  const path = pathOf(url && String(url)) ?? /^Cannot find module '(.+)'/.exec(message)?.[1];
  if (path === undefined || !isAbsolute(path)) return undefined;
  const found = firstSpelled([path]);
  return found && needsCompiling(found) ? found : sourceOfOutput(state, path);
}

/** The source to load where a package.json leads from another source to the last build's output. */
export function sourceOfBuilt(
  state: SessionState,
  specifier: string,
  importer: string | undefined,
  found: string | undefined,
): string | undefined {
  if (!importer || !found || specifier.startsWith('.') || isAbsolute(specifier)) return undefined;
  const { root, roots, outDir } = state.snapshot.project;
  const { rootAlias } = state.options.links;
  const from = moved(importer, rootAlias, root);
  if (!isWithin(outDir, moved(found, rootAlias, root)) || isWithin(outDir, from)) return undefined;
  const isSource = !isInstalled(root, from) && roots.some((dir) => isWithin(dir, from));
  return isSource && !specifier.startsWith('file:') ? sourceOfOutput(state, found) : undefined;
}

function sourceOfOutput({ snapshot, options }: SessionState, path: string): string | undefined {
  const { root, roots, outDir } = snapshot.project;
  const output = moved(path, options.links.rootAlias, root);
  if (!isWithin(outDir, output)) return undefined;
  const sources = roots.flatMap((dir) => (dir === outDir ? [] : moved(output, outDir, dir)));
  const found = firstSpelled(sources);
  return found && moved(found, root, options.links.rootAlias);
}

/**
 * The first file that one of these paths stands for. Nearly always, it is among the first tried.
 */
function firstSpelled(paths: readonly string[]): string | undefined {
  for (const path of paths)
    for (const spelling of spellings(path)) if (isFile(spelling)) return spelling;
  return undefined;
}

function* spellings(path: string): Generator<string> {
  const [, stem, kind] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  if (stem !== undefined) yield `${stem}.${kind}ts`;
  if (kind === '') yield `${stem}.tsx`;
  yield path;
  if (kind === '') yield `${stem}.jsx`;
  for (const end of EXTENSIONS) yield path + end;
  for (const end of EXTENSIONS) yield join(path, `index${end}`);
}
