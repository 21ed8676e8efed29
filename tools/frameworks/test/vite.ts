import { expect } from 'vitest';
import { serve, succeed } from './app.ts';

const VITE = 'node_modules/vite/bin/vite.js';
const LOOPBACK = ['--host', '127.0.0.1', '--port', '0'];

/** Starts the dev server, or builds and serves the result. */
export async function startVite(dir, mode, options = {}) {
  if (mode === 'dev') return serve(dir, [VITE, 'dev', ...LOOPBACK], options);
  expect(await succeed(dir, [VITE, 'build'], options)).not.toMatch(
    /warning\[|svelte\.dev\/e\/(?!kit)/,
  );
  return serve(dir, [VITE, 'preview', ...LOOPBACK], options);
}
