/** Node 21 and the first releases of 22 cannot `require` an ES module. */
const NODE = '^20.19.0 || >=22.12.0';
const LAST_STEP = 'node ../../tools/bundling/commonjs.js';

/** Whether an entry of `exports` is an ES module with declarations. */
const isModule = (entry) => entry.types !== undefined && entry.default?.endsWith('.js');

/** Where `require` can load an ES module it gets that, so that the process has one copy of it. */
function withRequire({ require: given, ...entry }) {
  const module = given?.module ?? given ?? entry.default;
  const require = {
    types: module.replace(/js$/, 'd.cts'),
    'module-sync': module,
    module,
    default: module.replace(/js$/, 'cjs'),
  };
  return { require, ...entry };
}

/** What TypeScript's `node10` resolution reads in place of `exports`. */
function withoutExports(exports) {
  const { '.': main, ...others } = exports;
  const paths = Object.entries(others)
    .filter(([, entry]) => entry.types)
    .map(([subpath, entry]) => [subpath.slice(2), [entry.types]]);
  return {
    ...(main?.types && { main: main.require?.default ?? main.default, types: main.types }),
    ...(paths.length > 0 && { typesVersions: { '*': Object.fromEntries(paths) } }),
  };
}

/** A package's manifest with all that follows from the `types` and `default` of its `exports`. */
export function completeManifest(given) {
  const manifest = { ...given };
  for (const derived of ['main', 'types', 'typesVersions']) delete manifest[derived];
  const exports = Object.fromEntries(
    Object.entries(manifest.exports).map(([subpath, entry]) => [
      subpath,
      isModule(entry) ? withRequire(entry) : entry,
    ]),
  );
  const { build } = manifest.scripts;
  const scripts = {
    ...manifest.scripts,
    build: build.includes(LAST_STEP) ? build : `${build} && ${LAST_STEP}`,
  };
  return { ...manifest, ...withoutExports(exports), exports, scripts, engines: { node: NODE } };
}
