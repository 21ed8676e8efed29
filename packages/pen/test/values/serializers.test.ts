import { expect, it } from 'vitest';
import { addSerializers, JsonFormatter, Parameters, redact, renderValue } from '../../src/index.ts';
import { capture } from '../capture.ts';

const json = (record) => JSON.parse(new JsonFormatter({ base: null }).format(record));

class Order {
  id = 7;
  card = '4111';
  toJSON() {
    return { card: this.card };
  }
  toString() {
    return this.card;
  }
}
class RushOrder extends Order {}

it('runs one for a key once on each field of that name, wherever it was given', () => {
  const user = { id: 1, hash: 'hunter2' };
  const { log, last } = capture({ enhancers: [({ parameters }) => (parameters.added = user)] });
  const id = (value) => ({ user: value.id });
  const undo = addSerializers({ keys: { ambient: id, bound: id, given: id, added: id } });
  const child = log.child({ bound: user });
  redact({ keys: ['other'] });
  Parameters.run({ ambient: user }, () => child.info({ given: user, deep: { given: 2 } }, 'x'));
  const short = { user: 1 };
  expect(last().parameters).toEqual({
    ambient: short,
    bound: short,
    given: short,
    added: short,
    deep: { given: 2 },
  });
  undo();
  log.info({ given: 2 }, 'x');
  expect(last().parameters.given).toBe(2);
});

it("runs the nearest class's in every position, before its hooks", () => {
  const { log, memory } = capture();
  addSerializers({ classes: [[Order, ({ id }) => ({ id })]] });
  const order = new RushOrder();
  log.info(order, '%s %j', order, [order]);
  expect(memory.records[0]).toMatchObject({ message: 'RushOrder { id: 7 } [{"id":7}]' });
  expect(memory.records[0].parameters).toEqual({ id: 7 });
  addSerializers({
    classes: [
      [RushOrder, () => 'rush'],
      [Date, Number],
    ],
  });
  expect(renderValue([order, new Order(), new Date(5)])).toBe(
    "[RushOrder 'rush', Order { id: 7 }, Date 5]",
  );
});

it('redacts the result, which may be of the same class, and survives a throw', () => {
  const { log, last } = capture();
  redact({ keys: ['card'] });
  addSerializers({ keys: { bad: (value) => value.a.b }, classes: [[Order, (order) => order]] });
  log.info({ order: new Order(), bad: { secret: 1 } }, 'x');
  expect(last().parameters).toEqual({
    order: { id: 7, card: '[Redacted]' },
    bad: expect.stringMatching(/^\[threw TypeError/),
  });
});

it("gives an error of a class its properties, and keeps it the record's", () => {
  class QueryError extends Error {
    sql = 'select hunter2';
  }
  const { log, last } = capture({ enhancers: [() => {}] });
  addSerializers({
    classes: [[QueryError, ({ sql }) => ({ message: 'failed', size: sql.length })]],
  });
  log.error(new QueryError('near hunter2'));
  expect(last().error).toBeInstanceOf(QueryError);
  expect(json(last()).err).toEqual({
    type: 'QueryError',
    message: 'failed',
    stack: expect.stringMatching(/^Error: failed\n\s+at /),
    size: 14,
  });
});

it("lets one for err replace the record's error, as in pino", () => {
  const { log, memory } = capture();
  addSerializers({ keys: { err: ({ code }) => ({ code }) } });
  const err = Object.assign(new Error('refused'), { code: 5, token: 'hunter2' });
  log.error(err);
  log.error({ err }, 'refused');
  expect(memory.records.map(json).map((line) => [line.err, line.msg])).toEqual(
    Array(2).fill([{ code: 5 }, 'refused']),
  );
});

it.each([
  [{ user: String }, 'has no option "user"'],
  [{ keys: { user: 'id' } }, 'keys.user must be a function'],
  [{ keys: [String] }, 'keys must be an object of functions'],
  [{ classes: [Order, String] }, 'classes[0] must be a pair of a class'],
  [{ classes: [[Order]] }, 'classes[0][1] must be a function'],
])('refuses %o', (options, message) => expect(() => addSerializers(options)).toThrow(message));
