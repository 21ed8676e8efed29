import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { candidatePaths, isFile, isInstalled, isWithin } from '@penweave/build/internal/on-demand';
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
  const candidates = candidatePaths(project, specifier, from).map((path) =>
    moved(path, project.root, from === importer ? undefined : links.rootAlias),
  );
  if (isTypeScript) return candidates.flatMap(spellings).find(isFile);
  // JavaScript keeps Node's rules, and reaches TypeScript only where it would otherwise fail.
  const found = [candidates[0]!, `${candidates[0]}.js`, ...spellings(candidates[0]!)].find(isFile);
  return found && needsCompiling(found) ? found : undefined;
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
  const found = spellings(path).find(isFile);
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
  const found = sources.flatMap(spellings).find(isFile);
  return found && moved(found, root, options.links.rootAlias);
}

function spellings(path: string): string[] {
  const [, stem, kind] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  const sources =
    stem === undefined ? [] : kind ? [`${stem}.${kind}ts`] : [`${stem}.ts`, `${stem}.tsx`];
  const extended = [path, join(path, 'index')].flatMap((base) =>
    EXTENSIONS.map((end) => base + end),
  );
  return [...sources, path, ...(kind === '' ? [`${stem}.jsx`] : []), ...extended];
}
