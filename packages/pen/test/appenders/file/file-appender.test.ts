import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { createFolder, readFolder } from 'penweave-testing';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import {
  Cleanup,
  FileAppender,
  FileCountCleanupRule,
  FileSizeRolloverRule,
  LastModifiedCleanupRule,
  PatternFormatter,
  Rollover,
  TimestampRolloverRule,
} from '../../../src/index.ts';
import { capture, numbered, record } from '../../capture.ts';

const JULY_4 = '1996-07-04T12:00';
const bySize = (maxSize, more) =>
  new Rollover({ rules: [new FileSizeRolloverRule({ maxSize })], ...more });
const byTime = (timestampQuantifier) =>
  new Rollover({ rules: [new TimestampRolloverRule({ timestampQuantifier })] });
const keep = (maximum) => new Cleanup({ rules: [new FileCountCleanupRule({ maximum })] });

function open(options = {}, files = {}) {
  const dir = createFolder(files);
  const logPath = join(dir, 'app.log');
  const { failures } = capture();
  const file = new FileAppender({
    logPath,
    formatter: new PatternFormatter({ format: '%m' }),
    ...options,
  });
  const write = (message, time = JULY_4, level = 'INFO') =>
    file.publish(record({ message, level, millis: new Date(time).getTime() }));
  const date = (name, time) => fs.utimesSync(join(dir, name), new Date(time), new Date(time));
  const contents = () => file.flush().then(() => readFolder(dir));
  return { dir, logPath, file, failures, write, date, contents };
}

beforeEach(() => {
  vi.stubEnv('TZ', 'America/New_York');
  return () => vi.unstubAllEnvs();
});

describe('FileAppender', () => {
  it.each([
    ['a last line that was cut short', 'old\nha', 'old\nha\na\nb\n'],
    ['one that a full disk cut at a page', 'x'.repeat(4096), `${'x'.repeat(4096)}\na\nb\n`],
    ['a whole last line', 'old\r\n', 'old\r\na\nb\n'],
    ['an empty file', '', 'a\nb\n'],
  ])('starts on a line of its own after %s', async (_name, found, expected) => {
    const { write, contents } = open({}, { 'app.log': found });
    write('a');
    write('b');
    expect(await contents()).toEqual({ 'app.log': expected });
  });

  it('adds no line break to records that end otherwise', async () => {
    const formatter = { format: ({ message }) => `${message}\0` };
    const { write, contents } = open({ formatter }, { 'app.log': 'old\0' });
    write('a');
    expect(await contents()).toEqual({ 'app.log': 'old\0a\0' });
  });

  it('starts anew when the file is moved, or deleted with its folder', () => {
    const { dir, logPath, write } = open({ sync: true });
    write('a');
    fs.renameSync(logPath, `${logPath}.1`);
    write('b');
    expect(readFolder(dir)).toEqual({ 'app.log': 'b\n', 'app.log.1': 'a\n' });
    fs.rmSync(dir, { recursive: true });
    write('c');
    expect(readFolder(dir)).toEqual({ 'app.log': 'c\n' });
  });

  it.each([(url) => url, String])('takes a file: URL, also as text %#', (form) => {
    const dir = createFolder();
    open({ logPath: form(pathToFileURL(join(dir, 'a b.log'))), sync: true }).write('a');
    expect(readFolder(dir)).toEqual({ 'a b.log': 'a\n' });
  });

  it.each([
    ['within 8 ms of a steady stream', [4, 5, 6, 7, 8, 9, 10, 11]],
    ['at once after a pause', [5]],
  ])('notices a move %s', (_name, times) => {
    const { dir, logPath, write } = open({ sync: true });
    for (const millis of [1, 2, 3]) for (const text of numbered(9)) write(text, millis);
    fs.renameSync(logPath, `${logPath}.1`);
    for (const millis of times) write(`at ${millis}`, millis);
    expect(readFolder(dir)['app.log']).toContain(`at ${times.at(-1)}\n`);
  });

  it.each([340, 341, 43_689, 43_690, 200_000])('writes %d wide characters whole', (count) => {
    const { logPath, write } = open({ sync: true });
    write('€'.repeat(count - 1));
    write('é'.repeat(count));
    expect(fs.readFileSync(logPath, 'utf8')).toBe(
      `${'€'.repeat(count - 1)}\n${'é'.repeat(count)}\n`,
    );
  });

  it('reports each record that it cannot write, and resumes', async () => {
    const { logPath, write, file, failures, contents } = open({ rollover: bySize(99) });
    fs.mkdirSync(logPath);
    write('a');
    write('b');
    await file.flush();
    expect(failures.map(({ record, error }) => `${record.message} ${error.code}`)).toEqual([
      'a EISDIR',
      'b EISDIR',
    ]);
    fs.rmdirSync(logPath);
    write('c');
    expect(await contents()).toEqual({ 'app.log': 'c\n' });
  });

  it.each([
    [() => new FileAppender({}), /logPath must be a string.*missing/],
    [() => new FileAppender({ logPath: new URL('data:,') }), /logPath must be a path or a file:/],
    [() => new FileAppender('app.log'), /an object of options \(logPath/],
    [() => new FileAppender({ logPath: 'a', mode: 640 }), /mode must be .* like 0o640.*not 640/],
    [() => bySize('10 XB'), /maxSize must be.*'100MB', not "10 XB"/],
    [() => byTime('daily'), /one of TOP_OF_MINUTE/],
    [() => bySize(1, { separator: '/' }), /separator must be one character/],
    [
      () =>
        new FileAppender({
          logPath: 'a',
          rollover: bySize(1),
          cleanup: { rules: [], separator: '.' },
        }),
      /the rollover's "-"/,
    ],
  ])('refuses wrong options %#', (make, message) => expect(make).toThrow(message));
});

describe('rollover', () => {
  it('splits a batch by bytes, and gives a long record a file of its own', async () => {
    const { write, contents } = open({ rollover: bySize(8) });
    for (const message of ['aaa', 'é€', 'b', 'c'.repeat(20), 'd']) write(message);
    expect(await contents()).toEqual({
      'app-1996-07-04-0.log': 'aaa\n',
      'app-1996-07-04-1.log': 'é€\nb\n',
      'app-1996-07-04-2.log': `${'c'.repeat(20)}\n`,
      'app.log': 'd\n',
    });
  });

  it.each([
    ['TOP_OF_MINUTE', '1996-07-04T12:34:00', '1996-07-04T12:35', '1996-07-04T12-34'],
    ['TOP_OF_HOUR', '1996-07-04T12:34', '1996-07-04T13:00', '1996-07-04T12'],
    ['TOP_OF_HOUR', '1996-10-27T01:00-04:00', '1996-10-27T01:00-05:00', '1996-10-27T01'],
    ['HALF_DAY', '1996-07-04T03:00', '1996-07-04T12:00', '1996-07-04T00'],
    ['TOP_OF_DAY', '1996-10-27T00:00', '1996-10-28T00:00', '1996-10-27'],
    ['TOP_OF_WEEK', '1996-07-04T12:00', '1996-07-08T00:00', '1996-07-01'],
    ['TOP_OF_MONTH', '1996-12-04T12:00', '1997-01-01T00:00', '1996-12-01'],
  ])('at %s from %s dates the archive by its period', async (period, first, next, stamp) => {
    const { write, contents } = open({ rollover: byTime(period) });
    write('a', first);
    write('b', new Date(next).getTime() - 1);
    write('c', next);
    expect(await contents()).toEqual({ [`app-${stamp}-0.log`]: 'a\nb\n', 'app.log': 'c\n' });
  });

  it('counts the size, date and archives that a restart finds', async () => {
    const rules = [new FileSizeRolloverRule({ maxSize: 1, fileSizeQuantifier: 'KILOBYTES' })];
    const files = { 'app.log': 'x'.repeat(1023), 'app.07-01.9.log.gz': '' };
    const { write, date, contents } = open(
      { rollover: { rules, separator: '.', timestamp: 'MM/dd' } },
      files,
    );
    date('app.log', '1996-07-01T09:00');
    write('a');
    expect(await contents()).toEqual({
      ...files,
      'app.07-01.10.log': files['app.log'],
      'app.log': 'a\n',
    });
  });

  it('compresses archives, also one that an earlier run left half done', async () => {
    const files = { 'app-1996-07-04-0.log': 'old\n', 'app-1996-07-04-0.log.gz.1-0-0.part': 'x' };
    const { dir, write, date, contents } = open({ rollover: bySize(2, { gzip: true }) }, files);
    date('app-1996-07-04-0.log', JULY_4);
    write('a');
    write('b');
    const names = Object.keys(await contents());
    expect(names).toEqual(['app-1996-07-04-0.log.gz', 'app-1996-07-04-1.log.gz', 'app.log']);
    const unpacked = names
      .slice(0, 2)
      .map((name) => String(gunzipSync(fs.readFileSync(join(dir, name)))));
    expect(unpacked).toEqual(['old\n', 'a\n']);
    expect(fs.statSync(join(dir, names[0])).mtime).toEqual(new Date(JULY_4));
  });

  it('keeps writing when archiving fails', async () => {
    const timestamp = { getTimestamp: () => 'x'.repeat(300) };
    const { write, failures, contents } = open({ rollover: bySize(2, { timestamp }) });
    for (const message of 'abc') write(message);
    expect(await contents()).toEqual({ 'app.log': 'a\nb\nc\n' });
    expect(failures).toMatchObject([{ message: expect.stringContaining('could not archive') }]);
  });

  it('takes over the lock of a process that is gone', async () => {
    const lock = `penweave-lock/1 ${2 ** 31 - 2} ${hostname()}`;
    const { write, contents } = open({ rollover: bySize(2) }, { '.app.log.lock': lock });
    write('a');
    write('b');
    expect(await contents()).toEqual({ 'app-1996-07-04-0.log': 'a\n', 'app.log': 'b\n' });
  });
});

describe('cleanup', () => {
  const others = Object.fromEntries(
    [
      'app-errors.log',
      'app-errors-1996-07-04-0.log',
      'app-2-1996-07-04-0.log',
      'app-1996-07-04.log',
      'app-1996-07-04-0.log.bak',
      'my-app-1996-07-04-0.log',
    ].map((name) => [name, '']),
  );

  it("keeps the newest archives, and touches no other log's files", async () => {
    const { write, contents } = open({ rollover: bySize(1), cleanup: keep(2) }, others);
    for (const message of numbered(12)) write(message);
    const kept = {
      'app-1996-07-04-9.log': '9\n',
      'app-1996-07-04-10.log': '10\n',
      'app.log': '11\n',
    };
    expect(await contents()).toEqual({ ...others, ...kept });
  });

  it('goes by age where names do not sort by time', async () => {
    const files = { 'app-31Dec95-0.log': '', 'app-1Feb96-0.log': '' };
    const { write, date, contents } = open(
      { rollover: bySize(99, { timestamp: 'dMMMyy' }), cleanup: keep(1) },
      files,
    );
    date('app-31Dec95-0.log', '1995-12-31');
    date('app-1Feb96-0.log', '1996-02-01');
    write('a');
    expect(Object.keys(await contents())).toEqual(['app-1Feb96-0.log', 'app.log']);
  });

  it.each(['30d', { time: 30, timeUnit: 'DAYS' }])(
    'deletes what is older than %j',
    async (stint) => {
      const files = { ...others, 'app-1996-07-01-0.log.gz': '', 'app-1996-07-02-0.log': '' };
      const { write, date, contents } = open(
        { cleanup: { rules: [new LastModifiedCleanupRule({ stint })] } },
        files,
      );
      for (const name of Object.keys(files)) date(name, Date.now() - 31 * 864e5);
      date('app-1996-07-02-0.log', Date.now() - 29 * 864e5);
      write('a');
      expect(await contents()).toEqual({ ...others, 'app-1996-07-02-0.log': '', 'app.log': 'a\n' });
    },
  );
});
