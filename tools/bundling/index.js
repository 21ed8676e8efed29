// Node takes longer to find and link a hundred small modules than to compile them. The entries
// share chunks, so that each module exists once, and each entry loads only what it needs.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

/**
 * Bundles the package in the working directory.
 *
 * @param entries Paths below `src`, with no extension.
 * @param inlined Imports of other packages to take in. They must hold no state.
 */
export async function bundle(entries, inlined = []) {
  const { metafile } = await build({
    entryPoints: entries.map((name) => `src/${name}.ts`),
    outdir: 'dist',
    outbase: 'src',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'es2023',
    logLevel: 'warning',
    metafile: true,
    plugins: [
      {
        name: 'external',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
            kind === 'entry-point' || inlined.includes(path)
              ? undefined
              : { path, external: true, sideEffects: false },
          ),
      },
    ],
  });

  // A chunk is named for its content, so those of earlier builds would pile up.
  const chunks = existsSync('dist/chunks') ? readdirSync('dist/chunks') : [];
  for (const path of chunks.map((name) => `dist/chunks/${name}`)) {
    if (!(path in metafile.outputs)) rmSync(path);
  }
}
