import { attempt, builtin, fs, isNode, path } from '../runtime/platform.ts';

const SOURCE_ROOT = /^(?:src|dist|lib|build|out)\/(?:src\/)?/;

const names = new Map<string, string>();

/**
 * The dotted name of the module at a URL or path, as pointcuts know it: `src/shop/orders.ts` and
 * `dist/shop/orders.js` are both `shop.orders`, and a dependency's modules start with its name.
 */
export function moduleNameOf(location: string): string {
  let name = names.get(location);
  if (name === undefined) {
    const file = pathOf(location);
    const slashed = file.replaceAll('\\', '/');
    const installed = /^.*\/node_modules\/@?(.*)$/.exec(slashed)?.[1];
    const inner =
      installed ??
      slashed.slice(packageFolder(file).length).replace(/^\//, '').replace(SOURCE_ROOT, '');
    name = inner
      .replace(/\.[cm]?[jt]sx?$/, '')
      .replaceAll('/', '.')
      .normalize('NFC');
    names.set(location, name);
  }
  return name;
}

export function pathOf(location: string): string {
  if (!/^[a-z][\w+-]+:\/\//i.test(location)) return location;
  try {
    if (isNode && location.startsWith('file:')) return builtin('url').fileURLToPath(location);
    return decodeURIComponent(new URL(location).pathname);
  } catch {
    return location;
  }
}

/** Without a manifest above it, a file is named for itself. In a browser, for its whole path. */
function packageFolder(file: string): string {
  if (!isNode || !path.isAbsolute(file)) return '';
  const own = path.dirname(file);
  for (let dir = own; dir !== path.dirname(dir); dir = path.dirname(dir)) {
    if (attempt(() => fs.existsSync(path.join(dir, 'package.json')))) return dir;
  }
  return own;
}
