import { join } from 'node:path';
import { watch } from '@penweave/build';
import { linkPackages, runNode, writeFiles } from 'penweave-testing';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, tracer } from '../project.ts';
import { createOwnProject } from './own-project.ts';

const MODERN = { target: 'es2020', module: 'commonjs', esModuleInterop: true };

const MODEL = `class Model {
  constructor(data: any) {
    for (const key in data) (this as any)[key] = data[key];
  }
}
export class User extends Model {
  name: string;
  greet() {
    return 'Hi ' + this.name;
  }
}
`;

const CALLABLE = {
  'node_modules/shout/package.json': { name: 'shout' },
  'node_modules/shout/index.js': 'module.exports = (text) => text.toUpperCase();',
};

/** TypeScript 7 no longer lets `module` declare a namespace. */
const OLD_NAMESPACE = 'export module Old {\n  export const one = 1;\n}\n';

test('with no target and no interop, the output is that of its own tsc, byte for byte', async () => {
  const project = createOwnProject(
    { declaration: true },
    {
      ...CALLABLE,
      'src/user.ts': MODEL,
      'src/main.ts': `import * as shout from 'shout';
        import { User } from './user';
        const user = new User({ name: 'Ada' });
        console.log(shout(user.greet()), Object.keys(User.prototype).join());`,
    },
  );
  const { report } = await project.build();
  expect(report).toMatch(
    /^info\[own-typescript\]: The project's TypeScript 5\.\d+\.\d+ compiles, as TypeScript 7 cannot emit the target ES5 or imports without "esModuleInterop"\n.*"target" of es2015 or later and "esModuleInterop": true/,
  );
  expect(await project.run()).toEqual(['HI ADA constructor,greet']);
  const { 'host.d.ts': _, ...ours } = project.output();
  expect(ours).toEqual(await project.tsc());
});

test('woven code runs as ES5, with inferred types, and its maps lead to the source', async () => {
  const project = createOwnProject(
    { target: 'es5', sourceMap: true, strict: true },
    {
      'src/user.ts': MODEL.replace('name:', 'name!:'),
      'src/main.ts': `import { User } from './user';
const make = (...names: string[]) => names.map((name) => new User({ name }));
async function main(first = 'Ada') {
  console.log((await make(first, 'Bo'))[1].greet());
  throw new Error('here');
}
main();`,
      'src/trace.aspect.ts': `import { around, aspect } from 'penweave/aspect';
        export const Trace = aspect({
          all: around('execution(* *(..)) || execution(User.new(..)) || call(* User.greet())', (jp) => {
            console.log(jp.kind);
            return jp.proceed();
          }),
        });`,
    },
  );
  expect((await project.build()).ids).toEqual(['own-typescript']);
  expect(project.read('dist/main.js')).not.toMatch(/=>|\bawait\b/);
  const { stdout, stderr } = await runNode(['--enable-source-maps', 'dist/main.js'], {
    cwd: project.dir,
  });
  expect(stdout).toMatch(/constructor-execution\nmethod-call\nmethod-execution\nHi Bo\n$/);
  expect(stderr).toContain(`${join(project.dir, 'src/main.ts')}:5:9`);
});

test('what only the older release accepts is built by it, and stays so while it is edited', async () => {
  const project = createOwnProject(
    { ...MODERN, declaration: true },
    {
      'src/old.ts': OLD_NAMESPACE,
      'src/other.ts': 'export const two = 2;\n',
      'src/main.ts': `import { Old } from './old';\nconsole.log(Old.one);\n`,
    },
  );
  const first = await project.build();
  expect(first.report).toMatch(
    /TypeScript 7 refuses the project\n {2}Its first error: src\/old\.ts:1/,
  );
  expect(first.failed).toBe(false);
  expect(await project.run()).toEqual(['1']);
  expect(project.read('dist/old.d.ts')).toContain('const one = 1');

  project.write({ 'src/other.ts': 'export const two = 3;\n' });
  const second = await project.build();
  expect([second.report, second.rebuilt]).toEqual([first.report, ['src/other.ts']]);

  // The true error is not buried among those that only TypeScript 7 finds.
  project.write({ 'src/other.ts': 'export const two: string = 3;\n' });
  const third = await project.build();
  expect(third.ids).toEqual(['own-typescript', 'ts2322']);
  expect(third.report).toContain('src/other.ts:1:14');
  expect(project.read('dist/other.js')).toContain('= 3');
  expect((await project.build({ proceedOnError: true })).ids).toEqual(third.ids);
  expect(await project.run()).toEqual(['1']);
});

test('an error that both find is reported once, with no word of compilers', async () => {
  const project = createOwnProject(MODERN, { 'src/a.ts': 'export const a: string = 1;\n' });
  expect((await project.build()).ids).toEqual(['ts2322']);
  expect(project.has('dist')).toBe(false);
});

test('after a build by TypeScript 7, the other goes on only if it passes the refused files', async () => {
  const project = createOwnProject(MODERN, { 'src/a.ts': 'export {};', 'src/b.ts': 'export {};' });
  await project.buildWell();
  project.write({ 'src/a.ts': 'export const a: string = 1;\n' });
  const checked = [];
  const onEvent = ({ action, path }) => action === 'check' && checked.push(project.short(path));
  expect((await project.build({}, { onEvent })).ids).toEqual(['ts2322']);
  expect(checked).not.toContain('src/b.ts');
  project.write({ 'src/a.ts': OLD_NAMESPACE });
  const { ids, rebuilt } = await project.build();
  expect([ids, rebuilt]).toEqual([['own-typescript'], ['src/a.ts', 'src/b.ts']]);
});

test('what only TypeScript 7 accepts is built by it, with a warning of what differs', async () => {
  const project = createOwnProject(
    { lib: undefined },
    {
      'src/host.d.ts': '',
      'src/user.ts': MODEL,
      'src/main.ts': `import { User } from './user';
        console.log(Object.values(new User({ name: 'Ada' })).join());`,
    },
  );
  const { ids, report } = await project.build();
  expect(ids).toEqual(['typescript-differs']);
  expect(report).toContain('stops at: src/main.ts:2:28');
  expect(report).toContain('"esModuleInterop": true');
  expect(await project.run()).toEqual(['Ada']);
});

test('a watch follows edits, new files and removed ones', async () => {
  const project = createOwnProject(
    {},
    {
      'src/main.ts': `import { n } from './n';\nconsole.log(n);\n`,
      'src/n.ts': 'export const n = 1;',
    },
  );
  const stop = new AbortController();
  let arrived;
  const until = (id) =>
    new Promise((resolve) => {
      arrived = ({ problems }) => problems.at(-1).id === id && resolve();
    });
  const after = (id, edit) => Promise.all([until(id), edit()]);
  const first = until('own-typescript');
  const watching = watch({ cwd: project.dir, signal: stop.signal, onResult: (r) => arrived(r) });
  onTestFinished(() => (stop.abort(), watching));
  await first;
  await after('ts2307', () => project.remove('src/n.ts'));
  await after('own-typescript', () => project.write({ 'src/n/index.ts': 'export const n = 2;' }));
  expect(await project.run()).toEqual(['2']);
});

test('it finds the warnings that TypeScript 7 would, and can be asked for by name', async () => {
  const project = createOwnProject(MODERN, {
    'src/a.ts': '/** @deprecated */\nexport function old() {}\n',
    'src/b.ts': `import { old } from './a';\nexport function f() {\n  const x = old();\n}\n`,
  });
  const { ids } = await project.build({ compiler: 'own-tsc' });
  expect(ids).toEqual(['unused-local', 'deprecation']);
  const without = await createProject({ 'src/a.ts': '' }).build({ compiler: 'own-tsc' });
  expect(without.report).toContain('needs a tsconfig, and TypeScript 6 or earlier');
});

test('the warnings that need a program of their own are found despite removed options', async () => {
  const project = createOwnProject(
    { target: 'es5', module: 'umd', moduleResolution: 'classic', esModuleInterop: false },
    {
      'src/a.ts': `export class A {\n  m() {}\n}
        export class B extends A {\n  m() {}\n}
        export const n: number = JSON.parse('1');`,
    },
  );
  const { ids } = await project.build({
    warnings: { 'over-ann': 'warning', unchecked: 'warning' },
  });
  expect(ids).toEqual(['own-typescript', 'over-ann', 'unchecked']);
  expect(project.read('dist/a.js')).toContain('define.amd');
});

test('outFile is refused with the way out', async () => {
  const project = createOwnProject({ outFile: 'all.js', module: 'amd' }, { 'src/a.ts': '' });
  const { ids, report } = await project.build();
  expect(ids).toContain('invalid-config');
  expect(report).toContain('Replace it with "outDir"');
});

test('a script stays sloppy under TypeScript 7, as its own tsc leaves it', async () => {
  const probe = 'console.log((function (this: any) { return this === undefined; })());\n';
  const project = createOwnProject(
    { ...MODERN, sourceMap: true },
    {
      'src/script.ts': `#!/usr/bin/env node\n${probe}throw new Error();\n`,
      'src/asked.ts': `'use strict';\n${probe}`,
      'src/main.ts': `export {};\n${probe}`,
    },
  );
  await project.buildWell();
  expect([await project.run(), await project.run('dist/asked.js')]).toEqual([['true'], ['true']]);
  const { stdout, stderr } = await runNode(['--enable-source-maps', 'dist/script.js'], {
    cwd: project.dir,
  });
  expect(stdout).toBe('false\n');
  expect(stderr).toContain('script.ts:3:7');
});

test('the loader sets fields as its own tsc does', async () => {
  const project = createOwnProject(
    {},
    {
      'src/main.ts': `${MODEL}console.log(new User({ name: 'Ada' }).name, typeof require);`,
      'src/trace.aspect.ts': tracer('execution(* Model.*(..))'),
    },
  );
  expect((await project.penweave('run', 'src/main.ts')).stdout).toBe('Ada function\n');
});

test.each([
  ['5.4.3', []],
  ['7.1.2', ['ts1540']],
])('errors in the typings of a package for TypeScript %s give %j', async (version, expected) => {
  const project = createProject({
    'tsconfig.json': { compilerOptions: { ...MODERN, lib: ['es5'], outDir: 'dist' } },
    'node_modules/typescript/package.json': { name: 'typescript', version },
    'node_modules/old/package.json': { name: 'old' },
    'node_modules/old/index.d.ts': 'export declare module Old {\n  type One = 1;\n}\n',
    'src/a.ts': `import type { Old } from 'old';\nexport const one: Old.One = 1;\n`,
  });
  const { ids, report } = await project.build();
  expect(ids).toEqual(expected);
  expect(report.includes('"skipLibCheck": true')).toBe(expected.length > 0);
  project.write({ 'src/mine.d.ts': 'declare const mine: Nothing;' });
  expect((await project.build()).ids).toEqual([...expected, 'ts2304']);
});

test('oxc, which nothing replaces, says what it cannot emit', async () => {
  const project = createOwnProject(
    { module: 'esnext' },
    { 'src/user.ts': MODEL, 'penweave.json': { compiler: 'oxc' } },
  );
  linkPackages(project.dir, ['@penweave/compiler-oxc']);
  writeFiles(project.dir, {
    'package.json': {
      type: 'module',
      devDependencies: { '@penweave/compiler-oxc': '*', typescript: '5' },
    },
  });
  const { ids, report } = await project.build();
  expect(ids).toEqual(['typescript-differs']);
  expect(report).toContain('oxc compiles, and cannot emit the target ES5');
});
