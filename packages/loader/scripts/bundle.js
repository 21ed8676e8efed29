// What runs on every start is one file for each thread, with only the parts of the project model
// that it uses. The engine, which runs when the cache misses, stays as tsc wrote it.
import { build } from 'esbuild';

const lookUp = (path, name) =>
  `/* @__PURE__ */ (() => process.getBuiltinModule('${path}').${name})()`;

await build({
  entryPoints: [
    'index',
    'register',
    'preload',
    'coverage',
    'hooks-thread',
    'engine-supervisor',
  ].map((name) => `src/${name}.ts`),
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'es2023',
  supported: { 'import-attributes': true },
  logLevel: 'warning',
  // Its entries import chunks only to fix their order.
  logOverride: { 'ignored-bare-import': 'silent' },
  plugins: [
    {
      name: 'lean',
      setup({ onResolve, onLoad }) {
        // Importing a built-in module runs all of its lazy getters, which takes milliseconds.
        // And in Node 22's thread for hooks, a module given to `--require` can import nothing.
        onResolve({ filter: /^node:/ }, ({ path }) => ({
          path,
          namespace: 'built-in',
          sideEffects: false,
        }));
        onLoad({ filter: /./, namespace: 'built-in' }, async ({ path }) => ({
          contents: Object.keys(await import(path))
            .filter((name) => name !== 'default')
            .map((name) => `export const ${name} = ${lookUp(path, name)};`)
            .join('\n'),
        }));
        onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
          kind === 'entry-point' || /^@penweave\/pro(?:ject|blems)\b/.test(path)
            ? undefined
            : { path, external: true, sideEffects: false },
        );
      },
    },
  ],
});
