import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';

await build({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.cjs',
  bundle: true,
  minify: true,
  external: ['vscode'],
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
});

copyFileSync(new URL(import.meta.resolve('@penweave/project/schema.json')), 'dist/schema.json');
