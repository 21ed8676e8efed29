// A package of a workspace may export its TypeScript as it is. Node runs none of that below
// `node_modules`, so the copy of such a package is compiled.
import { join } from 'node:path';
import {
  compiledName,
  hashOfData,
  isCode,
  isFile,
  isJavaScript,
  Manifests,
  readTsconfig,
  statOf,
} from '@penweave/project/internal';
import type { Unit } from './unit.ts';

/** The keys of `exports` that Node follows. Others, such as `source` and `types`, are for tools. */
const FOR_NODE = /^(?:[.#].*|\d+|node|import|require|module-sync|default)$/;

const isTypeScript = (path: string): boolean => isCode(path) && !isJavaScript(path);

function leadsToTypeScript(target: unknown): boolean {
  if (typeof target === 'string') return isTypeScript(target);
  const entries = Object.entries(Object(target));
  return entries.some(([key, inner]) => FOR_NODE.test(key) && leadsToTypeScript(inner));
}

function exportsTypeScript(dir: string): boolean {
  const { exports, main = 'index' } = new Manifests().at(dir) ?? {};
  if (exports === undefined) {
    const has = (extension: string): boolean => isFile(join(dir, main + extension));
    return isTypeScript(main) || (has('.ts') && !has('.js'));
  }
  return leadsToTypeScript(exports);
}

/**
 * Marks the units of a package for compiling, if its entry points are TypeScript.
 *
 * @param isWoven False for a package that is copied only because it imports a woven one.
 */
export function withSourcesCompiled(dir: string, units: Unit[], isWoven: boolean): Unit[] {
  const sources = units.map(({ path }) => path).filter(isTypeScript);
  if (sources.length === 0 || !exportsTypeScript(dir)) return units;
  const tsconfig = join(dir, 'tsconfig.json');
  const settingsFiles = isFile(tsconfig) ? readTsconfig(tsconfig).chain : [];
  const stamp = hashOfData(
    [...sources, ...settingsFiles].map((path) => [path, statOf(path)?.size, statOf(path)?.mtimeMs]),
  );
  const sourcePackage = { dir, isWoven, settingsFiles, stamp };
  // What the package's own compiler has left beside a source is out of date.
  const stale = new Set(
    sources.flatMap((path) => [compiledName(path), `${compiledName(path)}.map`]),
  );
  return units
    .filter(({ path }) => !stale.has(path))
    .map((unit): Unit => {
      if (unit.path === join(dir, 'package.json')) return { ...unit, sourcePackage };
      if (!isTypeScript(unit.path)) return unit;
      return { ...unit, role: 'script', output: compiledName(unit.output!), sourcePackage };
    });
}
