import { posix } from 'node:path';
import { importsOf } from './imports.ts';

/**
 * The cycles that pass through a folder, each as the imports that close it.
 *
 * What lies side by side in a folder is compared: each subfolder as a whole, and each file by
 * itself. So `index.ts` may stand above the folders and `types.ts` below them, but no file can do
 * both. Files that only import one another are left to the linter.
 */
export function folderCycles(files: Record<string, string>): string[][] {
  const edges = new Map<string, Map<string, string>>();
  for (const { file, specifier } of importsOf(files)) {
    if (!specifier.startsWith('.')) continue;
    const target = posix.join(posix.dirname(file), specifier);
    const [from, to] = siblingsHolding(file, target);
    if (!edges.has(from)) edges.set(from, new Map());
    edges.get(from).set(to, `${file} imports ${target}`);
  }
  const cycles = new Map<string, string[]>();
  for (const folder of [...edges.keys()].filter((name) => name.endsWith('/'))) {
    const cycle = shortestWayBack(edges, folder);
    if (cycle) cycles.set(cycle.toSorted().join(), cycle);
  }
  return [...cycles.values()];
}

/** For `a/b/x.ts` and `a/y.ts`, these are `a/b/` and `a/y.ts`. */
function siblingsHolding(...paths: [string, string]): string[] {
  const [one, other] = paths.map((path) => path.split(/(?<=\/)/));
  const depth = one.findIndex((name, index) => name !== other[index]);
  return [one, other].map((names) => names.slice(0, depth + 1).join(''));
}

function shortestWayBack(edges, start: string): string[] | undefined {
  const ways = new Map([[start, []]]);
  for (const [from, way] of ways) {
    for (const [to, step] of edges.get(from) ?? []) {
      if (to === start) return [...way, step];
      if (!ways.has(to)) ways.set(to, [...way, step]);
    }
  }
}
