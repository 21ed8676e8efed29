import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'oxc-transform';
import { createFolder, linkPackages, runNode, workspaceRoot, writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { aspectWith, weaveProject } from './project.ts';

/** Pen's real declarations, by which the weaver knows a logger. */
const dist = join(workspaceRoot, 'packages/pen/dist');
const pen = Object.fromEntries(
  readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => [
      `node_modules/@penweave/pen/${name.replaceAll('\\', '/')}`,
      readFileSync(join(dist, name), 'utf8').replaceAll(/\.ts(?=['"])/g, ''),
    ]),
);

const setUp = `import { DefaultTemplate, getLogger } from '@penweave/pen';
const publish = ({ context: c, level, message }) => console.log(
  c ? [c.className, c.methodName, c.fileName + ':' + c.lineNumber, level, message].join(' ') : message);
new DefaultTemplate({ level: 'trace', appenders: [{ publish }] }).register();
export const log = getLogger('app');`;

function weave(files, logging, options = {}) {
  const { output, problems, results } = weaveProject(
    { ...pen, 'log.ts': setUp, ...files },
    { logging, ...options },
  );
  expect(problems).toEqual([]);
  return { output, results };
}

async function run(files, logging) {
  const { output } = weave(files, logging);
  const dir = createFolder({ 'package.json': { type: 'module' } });
  linkPackages(dir, ['@penweave/aspect', '@penweave/pen']);
  for (const name of ['log.ts', ...Object.keys(files)]) {
    const code = name.endsWith('.ts') ? transformSync(name, output[name]).code : output[name];
    writeFiles(dir, { [name.replace(/\.ts$/, '.js')]: code });
  }
  const { stdout, stderr } = await runNode([join(dir, 'main.js')]);
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
}

const imports = `import { getLogger, LoggerManager, type Logger } from '@penweave/pen'; import { log } from './log.js';`;

test('writes the class, method, file and line into each call, with no aspect', async () => {
  const main = `${imports} import './cycle.js';
    class Cart {
      static { log.trace('static'); }
      #log = getLogger(Cart).child({ a: 1 });
      constructor(private other: Logger) { other.warn('made %d', 1); }
      add() { [1].forEach(() => this.#log.info('in a callback')); this.other
        .log('error', 'on the next line'); }
    }
    new Cart(log).add();
    export function early() { log?.debug?.(...['spread']); (log.fatal)(); }`;
  const cycle = `import { early } from './main.js'; early();`;
  expect(await run({ 'main.ts': main, 'cycle.ts': cycle }, { callSites: true })).toEqual([
    'main early main.ts:10 DEBUG spread',
    'main early main.ts:10 FATAL ',
    'main.Cart  main.ts:3 TRACE static',
    'main.Cart constructor main.ts:5 WARN made 1',
    'main.Cart add main.ts:6 INFO in a callback',
    'main.Cart add main.ts:7 ERROR on the next line',
  ]);
});

test.each([
  ['a.ts', `getLogger('a').info('x')`],
  ['a.ts', `LoggerManager.getLogger('a').child({}).child({}).info('x')`],
  ['a.ts', `import * as pen from '@penweave/pen'; const a = pen.getLogger('a'); a.info('x')`],
  ['a.ts', `const make = (name) => getLogger(name); make('a').info('x')`],
  ['a.ts', `function make() { return log.child({}); } const a = make(); a.child({}).info('x')`],
  ['a.ts', `function f(a: Logger | undefined) { a?.info('x'); }`],
  ['a.ts', `interface Context { log: Logger } function f(c: Context) { c.log.info('x'); }`],
  ['a.ts', `class A { log = getLogger(A); } class B extends A { f() { this.log.info('x'); } }`],
  [
    'a.js',
    `import { getLogger } from '@penweave/pen'; class A { constructor() { this.log = getLogger(A); } f() { this.log.info('x'); } }`,
  ],
  [
    'a.cjs',
    `const { getLogger } = require('@penweave/pen'); const a = getLogger(module); a.info('x')`,
  ],
  [
    'a.cjs',
    `const pen_1 = require('@penweave/pen'); const a = (0, pen_1.getLogger)('a'); a.info('x')`,
  ],
])('knows the logger in %s: %s', (name, code) => {
  const text = name.endsWith('.ts') ? `${imports} ${code}` : code;
  expect(weave({ [name]: text }, { callSites: true }).output[name]).toContain(`"INFO",'x')`);
});

test.each([
  ['a.ts', `console.debug('x'); Math.log(2)`],
  ['a.ts', `function f(log) { log.debug('x'); }`],
  ['a.ts', `function f(a = log) { a.debug('x'); }`],
  ['a.ts', `function f(a: Logger | Console) { a.debug('x'); }`],
  ['a.ts', `let a = getLogger('a'); a = console; a.debug('x')`],
  ['a.ts', `(console as unknown as Logger).debug('x')`],
  ['a.ts', `const a = console as unknown as Logger; a.debug('x')`],
  ['a.ts', `{ const getLogger = () => console; getLogger().debug('x'); }`],
  ['a.ts', `{ class Logger { debug(x) {} } new Logger().debug('x'); }`],
  ['a.ts', `async function make() { return log; } make().debug('x')`],
  ['a.ts', `/** @noweave */ function f() { log.debug('x'); }`],
  ['a.ts', `class Excluded { f() { log.debug('x'); } }`],
  [
    'a.js',
    `import { log } from './log.js'; class A { log = log; f(other) { this.log = other; this.log.debug('x'); } }`,
  ],
  [
    'a.js',
    `import { log } from './log.js'; const all = { log }; all.log = console; all.log.debug('x');`,
  ],
  [
    'a.js',
    `import { log } from './log.js'; const all = { log }; all.log = console; const a = all.log; a.debug('x');`,
  ],
])('leaves alone what may be no logger in %s: %s', (name, code) => {
  const text = name.endsWith('.ts') ? `${imports} ${code}` : code;
  const logging = { callSites: true, stripBelow: 'info' };
  const exclude = code.includes('Excluded') ? ['Excluded'] : [];
  expect(weave({ [name]: text }, logging, { exclude }).output[name]).toBe(text);
});

test('strips lower calls with their arguments, and keeps lines and the import that sets logging up', async () => {
  const main = `import { log } from './log.js'; import { getLogger } from '@penweave/pen';
    const secret = () => console.log('evaluated');
    function f() { return log.debug(
      'secret', secret(), log.info('nested'),
    ) }
    if (!f()) log.trace('secret'); else log.log('DEBUG', 'secret')
    ;[log?.debug('secret')].forEach(() => getLogger('b').info('kept'));`;
  const { output } = weave({ 'main.ts': main }, { stripBelow: 'info' });
  expect(output['main.ts']).not.toContain(`'secret'`);
  expect(output['main.ts'].split('\n')[6]).toContain(`getLogger('b').info('kept')`);
  expect(await run({ 'main.ts': main }, { stripBelow: 'info' })).toEqual(['kept']);
});

test('works together with advice, which sees calls as they are written', async () => {
  const aspect = aspectWith(`
    call: around('call(* Logger.*(..))', (jp) => { console.log(jp.signature.name, jp.target.name, jp.args); return jp.proceed(jp.args[0] + '!'); }),
    run: before('execution(* named(..)) || execution(anonymous * *(..)) && within(main)', (jp) => console.log(jp.signature.name))`);
  const main = `import { log } from './log.js';
    const named = () => log.debug(() => 'gone');
    named();
    log.info('a');
    log?.warn?.('b');`;
  expect(
    await run({ 'main.ts': main, 'a.aspect.ts': aspect }, { callSites: true, stripBelow: 'info' }),
  ).toEqual([
    'named',
    "info app [ 'a' ]",
    'main  main.ts:4 INFO a!',
    "warn app [ 'b' ]",
    'main  main.ts:5 WARN b!',
  ]);
});

test('is off by default, depends on the file that makes the logger, and can be undone', () => {
  const text = `import { log } from './log.js';\nlog.debug('a');\nlog.info('b');\n`;
  expect(weave({ 'a.js': text }, undefined).output['a.js']).toBe(text);
  const { code, dependencies } = weave({ 'a.js': text }, { callSites: true, stripBelow: 'info' })
    .results['a.js'];
  expect(dependencies).toContain('/project/log.ts');
  expect(code).toContain('logAt');
  expect(weave({ 'a.js': code }, undefined).output['a.js']).toBe(text);
});
