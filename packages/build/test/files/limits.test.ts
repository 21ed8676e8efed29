import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { createProject, tracer } from '../project.ts';

const DEEP = {
  brackets: (n) => `x = ${'['.repeat(n)}${']'.repeat(n)};`,
  sums: (n) => `x = ${'";" + /[,;]/ + /* ; */\n'.repeat(n)}1;`,
};

test('nesting that would crash the parser is refused, in a source and in a type that is read', async () => {
  const project = createProject({
    'src/a.js': DEEP.brackets(200_000),
    'src/b.ts': DEEP.sums(2100),
    'src/trace.aspect.js': tracer(),
  });
  const { status, stderr } = await project.penweave('build');
  expect(stderr).toContain(
    'error[nesting-too-deep]: "a.js" nests deeper than the limit of 2000 levels\n  src/a.js:1:',
  );
  expect(stderr).toContain('"b.ts" nests deeper');
  expect(stderr.length).toBeLessThan(2000);
  expect(status).toBe(1);
});

test('nesting just within the limit weaves and runs', async () => {
  const main = `function sum() { return ${'1 + '.repeat(1950)}1; }\nconsole.log(sum());\n`;
  const project = createProject({ 'src/main.js': main, 'src/trace.aspect.js': tracer() });
  expect(await project.penweave('build')).toMatchObject({ status: 0, stderr: '' });
  expect(await project.run()).toEqual(['Trace sum', '1951']);
});

test('a file past the size limit is refused unread', async () => {
  const { report } = await createProject({ 'src/big.js': Buffer.alloc(33 * 2 ** 20, ' ') }).build();
  expect(report).toContain('error[file-too-large]: "big.js" is 33 MB, and the limit is 32 MB');
});

test('the 9 MB bundle of TypeScript 5 weaves, and still compiles', async () => {
  const bundle = readFileSync(createRequire(import.meta.url).resolve('typescript-5'));
  expect(bundle.length).toBeGreaterThan(8_500_000);
  const project = createProject({
    'lib/typescript.cjs': bundle,
    'aspects/count.aspect.js': `import { aspect, before } from 'penweave/aspect';
      export const Count = aspect({ all: before('execution(* *(..))', () => { globalThis.calls++; }) });`,
    'main.cjs': `globalThis.calls = 0;
      console.log(require('./dist/typescript.cjs').transpile('let a: number = 1').trim(), calls > 1000);`,
  });
  const { status, stdout } = await project.penweave(
    'build',
    '-inpath',
    'lib',
    '-aspectpath',
    'aspects',
    '-g:none',
  );
  expect(status).toBe(0);
  expect(Number(/(\d+) join points/.exec(stdout)[1])).toBeGreaterThan(10_000);
  expect(await project.run('main.cjs')).toEqual(['var a = 1; true']);
});
