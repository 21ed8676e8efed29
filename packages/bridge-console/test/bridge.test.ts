import { format, inspect } from 'node:util';
import {
  DefaultTemplate,
  getLogger,
  LoggerManager,
  MemoryAppender,
  redact,
  useBridge,
} from '@penweave/pen';
import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { expect, test } from 'vitest';
import bridge, { createConsoleBridge } from '../src/index.ts';

function recordsOf(work, chosen = bridge) {
  const memory = new MemoryAppender();
  new DefaultTemplate({ level: 'trace', appenders: [memory] }).register();
  const remove = useBridge(chosen);
  try {
    work();
  } finally {
    remove();
    LoggerManager.reset();
  }
  return memory.records;
}

test.each([
  [[]],
  [['100%% sure']],
  [['100% done, %x and %n stay', 'a', 1]],
  [['%s has %d, %i and %f', 'ann', '3', 2.7, '1.5x']],
  [['%d %d %i', 2n, 'x', Symbol('s')]],
  [['%cstyled%% %s %j', 'color: red', 'one']],
  [['%j %o', { a: [1] }, 'text']],
  [[{ a: 1 }, 'then %s', null, undefined]],
  [[undefined, 'x']],
  [['%d done,', 3, true, 'and', { a: null }]],
])('formats %o as console does', (args) => {
  expect(recordsOf(() => console.log(...args)).map(({ message }) => message)).toEqual([
    format(...args),
  ]);
});

test('each method has its level', () => {
  const methods = ['trace', 'debug', 'log', 'info', 'dir', 'warn', 'error'];
  const records = recordsOf(
    () => methods.forEach((method) => console[method]('x')),
    createConsoleBridge({ loggerName: 'legacy' }),
  );
  expect(records.map(({ level }) => level).join()).toBe('TRACE,DEBUG,INFO,INFO,INFO,WARN,ERROR');
  expect(records[0].loggerName).toBe('legacy');
  expect(records[0].error.stack).toMatch(/^Trace.*\n.*bridge\.test\.ts/);
});

test('keeps errors, redacts objects and calls no function', () => {
  const records = recordsOf(() => {
    redact({ keys: ['password'] });
    console.error('failed:', new RangeError('too far'));
    console.error(new RangeError('too far'));
    console.log('user', { password: 'hunter2' }, { nested: { password: 'hunter2' } });
    console.log(() => expect.unreachable());
  });
  expect(records.slice(0, 2).map(({ error }) => error.message)).toEqual(['too far', 'too far']);
  expect(records[2].message).toMatch(/^user .*Redacted.*Redacted/);
  expect(records[3].message).toBe('[Function]');
});

test('shows no more of an object than console would', () => {
  class Key {
    #value = 'hunter2';
    toString() {
      return this.#value;
    }
  }
  const hidden = { value: 'hunter2', [inspect.custom]: () => 'Key(hidden)' };
  const records = recordsOf(() => {
    console.log('using', new Key(), hidden);
    console.dirxml(new Key(), 1);
    console.assert(true, 'never');
    console.assert(0, '%d left', 0);
  });
  expect(records.map(({ message }) => message)).toEqual([
    'using Key {} Key(hidden)',
    'Key {} 1',
    'Assertion failed: 0 left',
  ]);
});

test('gives console back', () => {
  const { log } = console;
  recordsOf(() => expect(console.log).not.toBe(log));
  expect(console.log).toBe(log);
});

test.each([
  ['being installed', `require('@penweave/pen').getLogger('x');`, []],
  ['--import', '', ['--import', '@penweave/bridge-console/register']],
])('acts by %s, also on what Node builds on console.log', async (_, start, flags) => {
  const names = ['@penweave/pen', '@penweave/ink-indigenous', '@penweave/bridge-console'];
  const cwd = createFolder({
    'package.json': { dependencies: Object.fromEntries(names.map((name) => [name, '*'])) },
    'main.js': `${start} console.count('n'); console.assert(false, 'oops');`,
  });
  linkPackages(cwd, names);
  const { stdout } = await runNode([...flags, 'main.js'], { cwd });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { name: 'console', level: 30, msg: 'n: 1' },
    { name: 'console', level: 40, msg: 'Assertion failed: oops' },
  ]);
});

test("the call site is the console call's", () => {
  const [{ context }] = recordsOf(function work() {
    getLogger('console').setAutoFillLoggerContext(true);
    console.log('x');
  });
  expect(context).toMatchObject({ methodName: 'work', fileName: 'bridge.test.ts' });
});
