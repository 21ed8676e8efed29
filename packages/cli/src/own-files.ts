// Every bundle that holds this file lies directly in `dist`.
export const DISPATCH_BUNDLE: URL = new URL('dispatch.cjs', import.meta.url);
export const TRACER_BUNDLE: URL = new URL('tracer/index.js', import.meta.url);
