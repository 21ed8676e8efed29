import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isNativeError } from 'node:util/types';
import { createFolder } from 'penweave-testing';
import { describe, expect, it } from 'vitest';
import {
  FileAppender,
  JsonFormatter,
  LoggerManager,
  redact,
  toJsonValue,
} from '../../src/index.ts';
import { capture, linesOf } from '../capture.ts';

class Declined extends Error {}

const made = (message, more, Kind = Error) => Object.assign(new Kind(message), more);

function jsonFile({ Kind = FileAppender, formatter = new JsonFormatter() } = {}) {
  const logPath = join(createFolder({}), 'app.log');
  const file = new Kind({ logPath, formatter });
  const lines = async () => {
    await file.flush();
    return linesOf(readFileSync(logPath, 'utf8')).map((line) => JSON.parse(line));
  };
  return { ...capture({ appenders: [file] }), file, logPath, lines };
}

describe('an error on its way to a JSON file', () => {
  it('reads as it does anywhere else, whichever came before it', async () => {
    const stack = 'Error: a b\n    at one (C:\\shop\\é.js:1:2)';
    const errors = [
      made('a', { stack }),
      made('b', { stack }),
      made('absent', { stack }),
      made('a', { stack }, TypeError),
      made('a', { stack: `${stack}3` }),
      made('\ude00', { stack: '😀' }),
      made(''),
      made('"quoted"\nline\u2028\x7f'),
      made('coded', { code: 'E1', errno: -2, type: 'own', absent: undefined, 7: null }),
      made('named', { name: 'Other' }, Declined),
      made('hidden', {}, Declined),
      Object.assign(new Error(), { message: 'enumerable' }),
      made('nested', { detail: { id: 1 } }),
      new Error('caused', { cause: made('root') }),
      made('no stack', { stack: undefined }),
    ];
    const pairs = errors.flatMap((first) => errors.flatMap((second) => [first, second]));
    const { log, lines } = jsonFile();
    for (const error of pairs) log.warn(error);
    expect((await lines()).map(({ err, msg }) => ({ err, msg }))).toEqual(
      pairs.map((error) => ({ err: toJsonValue(error), msg: error.message })),
    );
  });

  it.each([
    [{ keys: ['token'] }],
    [{ paths: ['token'] }],
    [{ paths: ['err.token'] }],
    [{ paths: ['err'] }],
  ])('is redacted by %j', async (rule) => {
    const { log, lines } = jsonFile();
    redact(rule);
    const err = made('refused', { token: 'hunter2' });
    log.error(err, 'first');
    log.error({ err }, 'as a field');
    const written = (await lines()).map((line) => JSON.stringify(line.err));
    expect(written).toEqual(Array(2).fill(expect.stringContaining('[Redacted]')));
    expect(written.join()).not.toContain('hunter2');
  });

  it('is cut at the limits', async () => {
    const { log, lines } = jsonFile();
    LoggerManager.setLimits({ characters: 40 });
    log.error(made('x'.repeat(99)), 'failed');
    expect((await lines())[0].err.message).toBe(`${'x'.repeat(15)}…[cut from 99 characters]`);
  });

  it('reaches the error handler as it was, when the write fails later', async () => {
    const { log, file, logPath, failures } = jsonFile();
    mkdirSync(logPath);
    const error = made('before', { code: 1 }, Declined);
    const cart = { id: 1 };
    log.warn(error, cart, 'for %j', cart);
    error.message = 'after';
    error.code = cart.id = 2;
    await file.flush();
    const record = { ...failures[0].record };
    expect(record).toMatchObject({ message: 'for {"id":1}', parameters: { id: 1 } });
    expect(record.error).toMatchObject({ message: 'before', code: 1 });
    expect(record.error).toBeInstanceOf(Declined);
    expect(isNativeError(record.error)).toBe(true);
  });

  const shout = (record) => ({ ...record, message: record.message.toUpperCase() });
  class LoudFile extends FileAppender {
    handleOutput(record) {
      super.handleOutput(shout(record));
    }
  }
  class LoudJson extends JsonFormatter {
    format(record) {
      return super.format(shout(record));
    }
  }

  it.each([
    ['appender', { Kind: LoudFile }],
    ['formatter', { formatter: new LoudJson() }],
  ])('is plain data to a subclass of the %s', async (_name, options) => {
    const { log, lines } = jsonFile(options);
    log.error(made('no'), { id: 7 }, 'failed');
    expect(await lines()).toMatchObject([{ id: 7, err: { message: 'no' }, msg: 'FAILED' }]);
  });
});
