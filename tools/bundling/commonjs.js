// The last step of each package's build: writes the files that the `require` conditions of its
// manifest name. Node and bundlers never run them, since both take the ES module for a `require`.
// They serve TypeScript's CommonJS modes, and loaders of their own such as Jest's.
//
// With `--copy`, for what runs inside users' programs, they are the code itself in CommonJS.
// Without it, they pass on the ES module.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { transformSync } from 'esbuild';

const OWN_REQUIRE = /\brequire\("(\.[^"]*)\.js"\)/g;
const OWN_URL = 'const ownUrl = require("node:url").pathToFileURL(__filename).href;';
const EXCUSE = '// @ts-ignore Under `node16`, TypeScript holds that Node cannot require this.';

const read = (file) => readFileSync(file, 'utf8');
const copied = new Set();

function toCommonJs(text) {
  return transformSync(text, {
    format: 'cjs',
    platform: 'node',
    banner: `"use strict";${text.includes('import.meta.url') ? OWN_URL : ''}`,
    define: { 'import.meta.url': 'ownUrl', commonJsRequire: 'require' },
  }).code;
}

/** Copies a module, and those of its package that it imports, each to one file as they are. */
function copy(file) {
  if (copied.has(file)) return;
  copied.add(file);
  const code = toCommonJs(read(file));
  writeFileSync(file.replace(/js$/, 'cjs'), code.replace(OWN_REQUIRE, 'require("$1.cjs")'));
  for (const [, name] of code.matchAll(OWN_REQUIRE)) copy(join(dirname(file), `${name}.js`));
}

/** The statements that pass on all of a module's exports. */
function reexports(file) {
  const declared = read(file.replace(/js$/, 'd.ts'));
  const hasDefault = /^export default\b|^export \{[^}]*\bdefault\s*[,}]/m.test(declared);
  const lists = hasDefault ? ['*', '{ default }'] : ['*'];
  return lists.map((names) => `export ${names} from './${basename(file)}';\n`);
}

/** For a module that has `require` give its default export: that value, with the module's types. */
function wholeExport(file) {
  const declared = read(file.replace(/js$/, 'd.ts'));
  const types = [...declared.matchAll(/^export type \{([^}]*)\}/gm)]
    .flatMap(([, names]) => names.split(','))
    .map((name) => `  export type ${name.trim()} = all.${name.trim()};\n`);
  return [
    `${EXCUSE}\nimport * as all from './${basename(file)}';`,
    'declare const whole: typeof all.default;',
    `declare namespace whole {\n${types.join('')}}`,
    'export = whole;\n',
  ].join('\n');
}

for (const { require: entry } of Object.values(JSON.parse(read('package.json')).exports)) {
  if (!entry?.module) continue;
  const statements = reexports(entry.module);
  // One set of declarations serves both formats, so a class is the same type from either.
  const types = /\bas ['"]module\.exports['"]/.test(read(entry.module))
    ? wholeExport(entry.module)
    : statements.map((each) => `${EXCUSE}\n${each}`).join('');
  writeFileSync(entry.types, types);
  if (process.argv.includes('--copy')) copy(join(entry.module));
  else writeFileSync(entry.default, toCommonJs(statements.join('')));
}
