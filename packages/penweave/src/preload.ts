declare const jest: unknown;

if (typeof jest === 'object' && process.env.JEST_WORKER_ID) {
  throw new Error(
    'penweave/register cannot weave what Jest loads. Use "preset": "@penweave/jest" instead.',
  );
}

// An `import` would get the loader's entry for `--import`. Nor may this file import anything else:
// Node 22 cannot do that for a required module in its thread for hooks, which runs `--require` too.
process.getBuiltinModule('node:module').createRequire(import.meta.url)('@penweave/loader');
