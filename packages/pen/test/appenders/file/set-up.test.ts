import * as fs from 'node:fs';
import { join } from 'node:path';
import { createFolder, readFolder, run } from 'penweave-testing';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import {
  FileAppender,
  FileCountCleanupRule,
  FileSizeRolloverRule,
  PatternFormatter,
} from '../../../src/index.ts';
import { application, capture, record } from '../../capture.ts';

const rules = [new FileSizeRolloverRule({ maxSize: 2 })];
const formatter = new PatternFormatter({ format: '%m' });
const isRoot = process.getuid?.() === 0;

/** Each letter is a record, and fills the file. */
function writer(logPath, { gzip = false, ...options } = {}) {
  const { failures } = capture();
  const rollover = { rules, gzip, timestamp: 'yyyy' };
  const file = new FileAppender({ logPath, formatter, rollover, ...options });
  return async (letters) => {
    for (const message of letters) file.publish(record({ message }));
    await file.flush();
    expect(failures).toEqual([]);
  };
}

const statsIn = (dir) => fs.readdirSync(dir).map((name) => fs.statSync(join(dir, name)));
const modesIn = (dir) => statsIn(dir).map(({ mode }) => (mode & 0o777).toString(8));

describe('what the operator set up', () => {
  beforeEach(({ skip }) => skip(process.platform === 'win32', 'Windows has no modes or owners'));

  it.each([
    ['600', false],
    ['666', false],
    ['660', true],
  ])('keeps the mode %s, gzip %s', async (mode, gzip) => {
    const dir = createFolder({ 'app.log': '' });
    fs.chmodSync(join(dir, 'app.log'), mode);
    await writer(join(dir, 'app.log'), { gzip })('abc');
    expect(modesIn(dir)).toEqual([mode, mode, mode]);
  });

  it('keeps a mode that was set while it ran, also when the file is deleted', async () => {
    const dir = createFolder();
    const logPath = join(dir, 'app.log');
    const write = writer(logPath);
    await write('a');
    fs.chmodSync(logPath, '604');
    await write('b');
    fs.rmSync(logPath);
    await write('c');
    expect(modesIn(dir)).toEqual(['604', '604']);
  });

  it.each([0o662, '662', '0662', '0o662'])('creates files with the mode %j', async (mode) => {
    const dir = createFolder();
    await writer(join(dir, 'app.log'), { mode, gzip: true })('ab');
    expect(modesIn(dir)).toEqual(['662', '662']);
  });

  it('keeps the owner and the group', async ({ skip }) => {
    skip(!isRoot, 'Only root can make the files of another user');
    const dir = createFolder({ 'app.log': '' });
    fs.chownSync(join(dir, 'app.log'), 1234, 5678);
    await writer(join(dir, 'app.log'), { gzip: true })('abc');
    expect(statsIn(dir).map(({ uid, gid }) => `${uid}:${gid}`)).toEqual(Array(3).fill('1234:5678'));
  });

  it('says so when it may not keep the owner, and writes on', async ({ skip }) => {
    skip(!isRoot, 'Only root can make the files of another user');
    const app = application(
      `process.setuid(1234);
      const rules = [new pen.FileSizeRolloverRule({ maxSize: 2 })];
      pen.getLogger('app').addAppender(new pen.FileAppender({ logPath: 'logs/app.log', rollover: { rules } }));
      pen.getLogger('app').info('after');`,
      { 'logs/app.log': 'old\n' },
    );
    for (const name of ['.', 'logs', 'logs/app.log']) fs.chmodSync(join(app.cwd, name), '777');
    expect((await app.run()).stderr).toMatch(/could not keep the mode and owner of .*EPERM/);
    expect(readFolder(join(app.cwd, 'logs'))['app.log']).toContain('after');
  });

  it.each([
    ['a file', { 'disk/real.log': '' }],
    ['nothing yet', {}],
  ])('rolls and cleans where a chain of links to %s leads', async (_name, files) => {
    const dir = createFolder(files);
    fs.symlinkSync('disk/real.log', join(dir, 'current.log'));
    fs.symlinkSync(join(dir, 'current.log'), join(dir, 'app.log'));
    const cleanup = { rules: [new FileCountCleanupRule({ maximum: 1 })] };
    await writer(join(dir, 'app.log'), { cleanup })('abc');
    expect(readFolder(dir)).toEqual({ 'disk/real-1996-1.log': 'b\n', 'disk/real.log': 'c\n' });
    expect(fs.readFileSync(join(dir, 'app.log'), 'utf8')).toBe('c\n');
  });

  it('never rolls a link to an open descriptor', async () => {
    const dir = createFolder();
    const fd = fs.openSync(join(dir, 'out.txt'), 'a');
    onTestFinished(() => fs.closeSync(fd));
    fs.symlinkSync(`/dev/fd/${fd}`, join(dir, 'app.log'));
    await writer(join(dir, 'app.log'), { gzip: true })('abc');
    expect(readFolder(dir)).toEqual({ 'out.txt': 'a\nb\nc\n' });
  });

  it('never rolls a named pipe', async () => {
    const { cwd } = application(`
      const rollover = { rules: [new pen.FileSizeRolloverRule({ maxSize: 2 })] };
      pen.getLogger('app').addAppender(new pen.FileAppender({ logPath: 'fifo', rollover }));
      for (let n = 0; n < 500; n++) pen.getLogger('app').info('a');`);
    const script = 'mkfifo fifo; "$0" main.js & wc -l < fifo; wait; ls -d fifo*';
    const { stdout } = await run('sh', ['-c', script, process.execPath], { cwd });
    expect(stdout.trim()).toBe('500\nfifo');
  });
});
