import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { createFolder, linkPackages, readFolder, runNode } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { aspectWith, weaveProject } from './project.ts';

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const aspect = aspectWith(
  `it: around('execution(* *(..)) || execution(new(..))', (jp) => jp.proceed())`,
);

describe('around advice adds at most 400 bytes to a function of rxjs', () => {
  const src = join(folderOf('rxjs'), 'src');
  const sources = Object.fromEntries(
    readdirSync(src, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [name.replaceAll(sep, '/'), readFileSync(join(src, name), 'utf8')]),
  );
  const { results, matches } = weaveProject({ ...sources, 'a.aspect.js': aspect });
  const woven = Object.fromEntries(Object.entries(results).map(([name, { code }]) => [name, code]));
  const functions = matches.filter(({ skipped }) => !skipped).length;
  const sizeOf = (files) => Buffer.byteLength(Object.values(files).join(''));

  async function compile(files) {
    const compilerOptions = { target: 'es2022', module: 'esnext', noCheck: true, outDir: 'out' };
    const dir = createFolder({ ...files, 'tsconfig.json': { compilerOptions } });
    const { status, stdout } = await runNode([join(folderOf('typescript'), 'bin/tsc'), '-p', dir]);
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
    return readFolder(join(dir, 'out'));
  }

  test('as the weaver writes it', () => {
    expect(functions).toBeGreaterThan(500);
    expect((sizeOf(woven) - sizeOf(sources)) / functions).toBeLessThanOrEqual(400);
  });

  test('after TypeScript has reprinted it', async () => {
    const added = sizeOf(await compile(woven)) - sizeOf(await compile(sources));
    expect(added).toBeGreaterThan(0);
    expect(added / functions).toBeLessThanOrEqual(400);
  });
});

test('a small weave loads no library that it does not use', async () => {
  const dir = createFolder({
    'main.cjs': `const { createWeaver } = require('@penweave/weaver');
      const host = { read: () => ${JSON.stringify(aspect)}, resolve() {}, identify: () => ({ name: 'a', file: 'a.ts' }) };
      const weaver = createWeaver({ host, aspectFiles: ['/a.aspect.js'] });
      const loaded = (text, sourceMap) => {
        weaver.weave({ path: '/a.ts', text, sourceMap, importSpecifier: () => './a.aspect.js' });
        const libraries = /picomatch|semver|levenshtein|deserialize.\\w+/;
        console.log(Object.keys(require.cache).flatMap((path) => path.match(libraries) ?? []).join());
      };
      loaded('function f() {}', false);
      loaded('function f() {}' + ' '.repeat(50_000), true);`,
  });
  linkPackages(dir, ['@penweave/weaver']);
  const { stdout, stderr } = await runNode([join(dir, 'main.cjs')]);
  expect({ stdout, stderr }).toEqual({
    stdout: `\ndeserialize${sep}ts\n`,
    stderr: '',
  });
});
