// `npm run pack -- NAME... [--out FOLDER]`: makes tarballs that install with no registry of ours.
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { packable, writeTarballs } from './tarballs.js';

function refuse(fault) {
  console.error(`${fault}\nUse: npm run pack -- NAME... [--out FOLDER]`);
  console.error(`The names are: ${packable().join(', ')}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } });
  } catch (error) {
    return refuse(error.message);
  }
}

const { positionals: names, values } = readArguments();
const unknown = names.find((name) => !packable().includes(basename(name)));
if (unknown !== undefined) refuse(`No package is named "${unknown}".`);
if (names.length === 0) refuse('Name the packages to pack.');

// npm runs a script in the root, and keeps the folder that the user was in.
const out = values.out ? resolve(process.env.INIT_CWD ?? '.', values.out) : resolve('tarballs');
const quoted = (path) => (/^[\w@:./\\-]+$/.test(path) ? path : `"${path}"`);
const tarballs = writeTarballs(names, out).map(quoted);
console.log(`In your project, run:\nnpm install ${tarballs.join(' ')}`);
