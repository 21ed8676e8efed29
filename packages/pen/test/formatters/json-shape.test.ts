import { hostname } from 'node:os';
import { expect, it } from 'vitest';
import { JsonFormatter, PatternFormatter } from '../../src/index.ts';
import { record } from '../capture.ts';

const TIME = '1996-07-04T12:34:56.789Z';
const LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];
const context = { className: 'shop.Cart', methodName: 'add', fileName: 'shop.ts', lineNumber: 3 };
const error = Object.assign(new TypeError('no'), { code: 'E1' });
const full = record({ level: 'WARN', context, error, parameters: { id: 7, message: 'mine' } });

const line = (options, from = record()) => new JsonFormatter(options).format(from);
const read = (options, from) => JSON.parse(line(options, from));

it('takes other keys, and frees those that it no longer uses', () => {
  const keys = {
    level: 'lvl',
    time: null,
    logger: null,
    message: 'message',
    error: 'e',
    caller: 'at',
  };
  const parameters = { msg: 1, time: 2, message: 3, e: 4, at: 5, err: 6 };
  expect(read({ keys, base: null }, { ...full, parameters })).toEqual({
    lvl: 40,
    msg: 1,
    time: 2,
    _message: 3,
    _e: 4,
    _at: 5,
    err: 6,
    e: { type: 'TypeError', message: 'no', stack: error.stack, code: 'E1' },
    at: 'shop.Cart.add (shop.ts:3)',
    message: 'hi',
  });
});

it.each([
  [{ levels: 'number' }, '10,20,30,40,50,60'],
  [{ levels: 'lower' }, 'trace,debug,info,warn,error,fatal'],
  [{ levels: 'upper' }, LEVELS.join()],
  [{ levels: { warn: 'Warning', FATAL: 2 } }, 'TRACE,DEBUG,INFO,Warning,ERROR,2'],
  [{ preset: 'google-cloud', keys: { level: 'level' } }, 'DEBUG,DEBUG,INFO,WARNING,ERROR,CRITICAL'],
])('labels levels by %j', (options, labels) => {
  expect(LEVELS.map((level) => read(options, record({ level })).level).join()).toBe(labels);
});

it('writes the time in ISO form, in any formatter', () => {
  expect(read({ timestamp: 'iso' }).time).toBe(TIME);
  expect(read({ preset: 'ecs', timestamp: 'millis' })['@timestamp']).toBe(836483696789);
  expect(new PatternFormatter({ format: '%d', timestamp: 'iso' }).format(record()).trim()).toBe(
    TIME,
  );
});

it('writes the fields that Cloud Logging and Error Reporting read', () => {
  expect(read({ preset: 'google-cloud', base: null }, full)).toEqual({
    severity: 'WARNING',
    time: TIME,
    logger: 'shop',
    id: 7,
    _message: 'mine',
    err: { type: 'TypeError', message: 'no', stack: error.stack, code: 'E1' },
    stack_trace: error.stack,
    'logging.googleapis.com/sourceLocation': {
      file: 'shop.ts',
      line: '3',
      function: 'shop.Cart.add',
    },
    message: 'hi',
  });
});

it('writes ECS, with its three leading keys in order', () => {
  expect(Object.entries(read({ preset: 'ecs' }, full))).toEqual([
    ['@timestamp', TIME],
    ['log.level', 'warn'],
    ['message', 'hi'],
    ['ecs.version', '8.11.0'],
    ['process.pid', process.pid],
    ['host.hostname', hostname()],
    ['log.logger', 'shop'],
    ['id', 7],
    ['_message', 'mine'],
    ['error', { type: 'TypeError', message: 'no', code: 'E1', stack_trace: error.stack }],
    ['log.origin', { file: { name: 'shop.ts', line: 3 }, function: 'shop.Cart.add' }],
  ]);
  expect(read({ preset: 'ecs', base: { 'service.name': 'a' } })).toHaveProperty(['ecs.version']);
});

it.each([
  [{ preset: 'gcp' }, 'preset must be one of pino, google-cloud, ecs, not "gcp"'],
  [{ keys: { msg: 'm' } }, 'keys has no option "msg"'],
  [{ keys: { message: null } }, 'keys.message must be a string'],
  [{ keys: { message: 'time' } }, 'two parts the key "time"'],
  [{ levels: 'label' }, 'levels must be one of number, lower, upper'],
  [{ levels: { verbose: 'v' } }, 'each key must be one of TRACE'],
  [{ levels: { info: true } }, 'levels.info must be a string or a number'],
])('refuses %j', (options, message) => expect(() => line(options)).toThrow(message));
