// Node takes longer to find and link small modules than to compile them.
import { build } from 'esbuild';

const BANNER = `'use strict';
const bundleUrl = require('node:url').pathToFileURL(__filename).href;`;

const shared = {
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'es2023',
  logLevel: 'warning',
};

// The tracer has a folder to itself, by which it knows its own frames in a stack trace.
await build({
  ...shared,
  entryPoints: { index: 'src/index.ts', 'tracer/index': 'src/commands/trace/tracer/tracer.ts' },
  format: 'esm',
});

// In CommonJS, one file can hold every command and load only what the one that runs imports.
await build({
  ...shared,
  entryPoints: ['src/dispatch.ts'],
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  banner: { js: BANNER },
  define: { 'import.meta.url': 'bundleUrl' },
});
