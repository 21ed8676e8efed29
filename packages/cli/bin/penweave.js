#!/usr/bin/env node
// CommonJS starts sooner, and `require` reads ES modules without a turn of the event loop for each.
const { main } = require('../dist/index.js');

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
