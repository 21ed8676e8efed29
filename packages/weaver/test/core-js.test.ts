import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { aspects } from './pass-through.ts';
import { runFiles, weaveProject } from './project.ts';

const root = dirname(createRequire(import.meta.url).resolve('core-js/package.json'));

/** The modules that an entry needs, under names that mark them as CommonJS. */
function collect(entry: string, files = {}) {
  const name = `core/${relative(root, entry).replaceAll(sep, '/')}`.replace(/\.js$/, '.cjs');
  if (name in files) return files;
  files[name] = '';
  files[name] = readFileSync(entry, 'utf8').replaceAll(/require\('(\.[^']*)'\)/g, (_, path) => {
    collect(join(dirname(entry), `${path}.js`), files);
    return `require('${path}.cjs')`;
  });
  return files;
}

const modules = [
  'es.string.replace-all',
  'es.array.push',
  'es.array.slice',
  'es.map',
  'es.weak-map',
  'es.promise',
  'es.reflect.apply',
  'es.object.freeze',
  'es.array.iterator',
];
const files = modules.reduce(
  (all, name) => collect(join(root, `modules/${name}.js`), all),
  collect(join(root, 'configurator.js')),
);
const replaced = [
  'String.replaceAll',
  'Array.push',
  'Array.slice',
  'Map',
  'WeakMap',
  'Promise',
  'Reflect.apply',
  'Object.freeze',
];
files['main.cjs'] = `const natives = [Map, Promise, Reflect.apply];
  require('./core/configurator.cjs')({ usePolyfill: ${JSON.stringify(replaced)} });
  ${modules.map((name) => `require('./core/modules/${name}.cjs');`).join('')}
  const list = [1]; list.push(2);
  const result = ['a-b'.replaceAll('-', '+'), list.slice(1), new Map([[1, 2]]).get(1), Reflect.apply(Math.max, null, list)];
  Promise.resolve(result).then((values) => console.log(values.join(), [Map, Promise, Reflect.apply].filter((f, i) => f !== natives[i]).length));`;

test.each([1, 3])(
  'core-js weaves, and replaces built-ins with its woven code (%i)',
  async (index) => {
    const unwoven = await runFiles(files);
    expect(unwoven).toEqual([expect.stringMatching(/^a\+b,2,2,2 [1-3]$/)]);
    const { output } = weaveProject({ ...files, 'a.aspect.js': aspects[index] });
    expect(await runFiles(output)).toEqual([...unwoven, 'advised']);
  },
);
