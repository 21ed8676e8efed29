// This file lies beside the entry points, so that these hold whether it is bundled or not.
export const ENGINE_THREAD: URL = new URL('engine-thread.js', import.meta.url);
export const SUPERVISOR_THREAD: URL = new URL('engine-supervisor.js', import.meta.url);
export const HOOKS_THREAD: URL = new URL('hooks-thread.js', import.meta.url);
export const DENO_HOOKS: URL = new URL('runtimes/deno.js', import.meta.url);
export const MANIFEST: URL = new URL('../package.json', import.meta.url);
