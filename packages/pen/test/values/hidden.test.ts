import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { JsonFormatter, Parameters, redact, toJsonValue } from '../../src/index.ts';
import { capture } from '../capture.ts';

const secret = 'hunter2';
const fail = () => {
  throw new Error('no');
};

const BASES = {
  plain: () => ({ secret }),
  bare: () => Object.assign(Object.create(null), { secret }),
  instance: () => Object.assign(new (class User {})(), { secret }),
  array: () => [secret],
  map: () => new Map([['secret', secret]]),
  set: () => new Set([secret]),
  buffer: () => Buffer.from(secret),
  error: () => Object.assign(new Error('refused'), { secret }),
  url: () => new URL(`https://shop.test/${secret}`),
};

const HOOKS = {
  'toJSON gives an object': { toJSON: () => ({ id: 1 }) },
  'toJSON gives text': { toJSON: () => 'hidden' },
  'toJSON throws': { toJSON: fail },
  'inspect gives an object': { [inspect.custom]: () => ({ id: 1 }) },
  'inspect gives text': { [inspect.custom]: () => 'hidden' },
  'inspect throws': { [inspect.custom]: fail },
  'only inspect hides': { toJSON: () => ({ secret }), [inspect.custom]: () => 'hidden' },
  'only toJSON hides': { toJSON: () => ({ id: 1 }), [inspect.custom]: () => ({ id: 1, secret }) },
  'toString shows what toJSON hides': { secret, toJSON: () => 'hidden', toString: () => secret },
  'toString shows what inspect hides': { [inspect.custom]: () => 'hidden', toString: () => secret },
};

describe.each(Object.entries(HOOKS))('where %s', (_name, hooks) => {
  it.each(['own', 'inherited'])('an %s hook hides in every kind of object', (place) => {
    const { log, memory } = capture();
    for (const make of Object.values(BASES)) {
      const value = make();
      const holder = place === 'own' ? value : Object.create(Object.getPrototypeOf(value));
      Object.assign(holder, hooks);
      if (holder !== value)
        Object.assign(Object.setPrototypeOf(value, holder), hooks.secret && { secret });
      log.info(value);
      log.info(value, 'x');
      log.info({ deep: [value] }, '%s %j %O', value, value, value, value);
      log.child(value).info('x');
      Parameters.run(value, () => log.info('x'));
    }
    const json = new JsonFormatter();
    const all = memory.text + memory.records.map((record) => json.format(record)).join('');
    expect(memory.records).toHaveLength(45);
    expect(all.split('\n').filter((line) => /hunter2|68756e74/.test(line))).toEqual([]);
  });
});

it('keeps what both hooks agree on, and dates', () => {
  const hooked = (json, custom) => ({ toJSON: () => json, [inspect.custom]: () => custom });
  const time = '1996-07-04T12:34:56.789Z';
  expect(
    toJsonValue([
      hooked({ id: 71, name: 'ann', keys: [secret] }, 'User(71, ann)'),
      hooked('64af', "new ObjectId('64af')"),
      hooked(secret, 'Secret(***)'),
      hooked(time, 'Moment<1996-07-04T05:34:56-07:00>'),
    ]),
  ).toEqual([{ id: 71, name: 'ann' }, '64af', 'Secret(***)', time]);
});

it("gives inspect.custom Node's arguments, and ends its circles", () => {
  class Box {
    [inspect.custom](depth, options, show) {
      return `${options.stylize('Box', 'special')}<${show(this.items, { depth: depth - 1 })}>`;
    }
  }
  const box = new Box();
  box.items = [{ id: 1 }, box, box];
  expect(toJsonValue(box)).toBe("Box<[{ id: 1 }, '[Circular]', '[Circular]']>");
});

describe('under redaction, toString', () => {
  class Account {
    name = 'ann';
    balance = 500;
    toString() {
      return `${this.name}/${btoa(this.login?.password)}`;
    }
  }

  it('gives way to the safe part of an object that holds a secret', () => {
    const { log, last } = capture();
    redact({ keys: ['password'] });
    log.info('for %s', Object.assign(new Account(), { login: { password: secret } }));
    expect(last().message).toBe("for Account { name: 'ann', login: { password: [Redacted] } }");
  });

  it('stands for any other object', () => {
    const { log, last } = capture();
    redact({ keys: ['password'] });
    log.info('%s', { cents: 500, toJSON: () => ({ cents: 500 }), toString: () => '$5' });
    expect(last().message).toBe('$5');
  });
});
