import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type { WeaverHost } from '@penweave/weaver';
import type * as Oxc from 'oxc-resolver';
import { isCode, isDeclaration } from '../files/kinds.ts';
import { deepestHolder } from '../files/paths.ts';
import type { Project } from './project.ts';

const SOURCES = ['.ts', '.tsx', '.mts', '.cts'];
const SCRIPTS = ['.js', '.jsx', '.mjs', '.cjs'];

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/**
 * The absolute paths that a specifier may stand for, before extensions are tried: through the
 * tsconfig's `paths`, or beside the importer and at the same place in the other roots.
 */
export function candidatePaths(
  project: Pick<Project, 'roots' | 'compilerOptions'>,
  specifier: string,
  importer: string,
): string[] {
  const { paths = {}, rootDirs = [] } = project.compilerOptions;
  if (isRelative(specifier)) {
    const path = resolve(dirname(importer), specifier);
    const roots = [...project.roots, ...rootDirs];
    const home = roots.length > 1 ? deepestHolder(roots, path) : undefined;
    if (home === undefined) return [path];
    return [...new Set([path, ...roots.map((root) => join(root, relative(home, path)))])];
  }
  if (isBuiltin(specifier)) return [];
  return Object.entries(paths)
    .sort(([a], [b]) => rank(b) - rank(a))
    .flatMap(([pattern, targets]) => {
      const [before = '', after] = pattern.split('*');
      if (after === undefined) return pattern === specifier ? targets : [];
      if (!specifier.startsWith(before) || !specifier.endsWith(after)) return [];
      const middle = specifier.slice(before.length, specifier.length - after.length);
      return targets.map((target) => resolve(target.replace('*', () => middle)));
    });
}

/** An exact pattern goes first, then the one with the longest start. */
const rank = (pattern: string): number => (pattern.includes('*') ? pattern.indexOf('*') : 1e6);

/** Resolves imports as TypeScript and Node do. The native resolver loads on first use. */
export function createResolver(project: Project): WeaverHost['resolve'] {
  const resolvers: Partial<Record<'types' | 'code', Oxc.ResolverFactory>> = {};
  return (specifier, importer, purpose) => {
    if (isBuiltin(specifier)) return undefined;
    const resolver = (resolvers[purpose] ??= openResolver(project, purpose));
    const find = (request: string): string | undefined => {
      const { path } = resolver.sync(dirname(importer), request);
      return path && (isCode(path) || (purpose === 'types' && isDeclaration(path)))
        ? path
        : undefined;
    };
    for (const path of candidatePaths(project, specifier, importer)) {
      const found = find(path);
      if (found) return found;
    }
    if (isRelative(specifier)) return undefined;
    const found = find(specifier);
    if (purpose === 'code' || (found && /\.[cm]?tsx?$/.test(found))) return found;
    return find(`@types/${specifier.replace(/^@([^/]+)\//, '$1__')}`) ?? found;
  };
}

function openResolver(project: Project, purpose: 'types' | 'code'): Oxc.ResolverFactory {
  const { ResolverFactory } = createRequire(import.meta.url)('oxc-resolver') as typeof Oxc;
  const forTypes = (...items: string[]): string[] => (purpose === 'types' ? items : []);
  const { customConditions } = project.compilerOptions;
  return new ResolverFactory({
    conditionNames: [
      ...forTypes('types'),
      ...(Array.isArray(customConditions) ? customConditions : []),
      'node',
      'module-sync',
      'import',
      'require',
    ],
    mainFields: [...forTypes('types', 'typings'), 'main'],
    extensions: [...SOURCES, ...forTypes('.d.ts'), ...SCRIPTS],
    extensionAlias: {
      '.js': ['.ts', '.tsx', ...forTypes('.d.ts'), '.js', '.jsx'],
      // Declarations keep the `.ts` with which their sources import one another.
      '.ts': ['.ts', ...forTypes('.d.ts')],
      '.jsx': ['.tsx', '.jsx'],
      '.mjs': ['.mts', ...forTypes('.d.mts'), '.mjs'],
      '.cjs': ['.cts', ...forTypes('.d.cts'), '.cjs'],
    },
    nodePath: false,
  });
}
