import { expect, it } from 'vitest';
import { capture } from '../capture.ts';

const error = new Error('boom');

it.each([
  [['placed', { id: 7 }], 'placed', { id: 7 }],
  [['placed %s', 'A', { id: 7 }], 'placed A', { id: 7 }],
  [['95% full', { id: 7 }], '95% full', { id: 7 }],
  [['placed %j', { id: 7 }], 'placed {"id":7}', {}],
  [['placed', [7]], 'placed [7]', {}],
  [[() => 'late', { id: 7 }], 'late', { id: 7 }],
  [[{ a: 1, b: 1 }, 'both', { b: 2 }], 'both', { a: 1, b: 2 }],
  [['failed', error, { id: 7 }], 'failed', { id: 7 }, error],
  [['failed', { id: 7 }, error], 'failed', { id: 7 }, error],
  [['failed', { err: error }], 'failed', {}, error],
])('reads %j as winston would', (args, message, parameters, kept) => {
  const { log, last } = capture({ trailingFields: true });
  log.info(...args);
  expect([last().message, last().parameters, last().error]).toEqual([message, parameters, kept]);
});

it("is off by default, and a logger's own setting wins", () => {
  const { log, memory, template } = capture();
  log.info('a', { id: 7 });
  template.trailingFields = true;
  log.child({}).info('b', { id: 7 });
  log.setTrailingFields(false);
  log.info('c', { id: 7 });
  expect(memory.messages).toEqual(['a { id: 7 }', 'b', 'c { id: 7 }']);
});
