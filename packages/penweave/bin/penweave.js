#!/usr/bin/env node
// CommonJS starts sooner, and `require` reads ES modules without a turn of the event loop for each.
// Under Yarn's Plug'n'Play, only `import` is sure to find what those import.
const run = ({ main }) => main(process.argv.slice(2)).then((status) => (process.exitCode = status));

void (process.versions.pnp ? import('@penweave/cli').then(run) : run(require('@penweave/cli')));
