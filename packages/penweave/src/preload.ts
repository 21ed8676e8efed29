// An `import` would get the loader's entry for `--import`. Nor may this file import anything else:
// Node 22 cannot do that for a required module in its thread for hooks, which runs `--require` too.
process.getBuiltinModule('node:module').createRequire(import.meta.url)('@penweave/loader');
