import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeVersions } from 'penweave-node-versions';
import { run } from 'penweave-testing';
import { describe, expect, it } from 'vitest';
import { application, linesOf, numbered } from '../capture.ts';

const setUp = `const formatter = new pen.PatternFormatter({ format: '%m' });
  const log = pen.getLogger('app');
  log.addAppender(new pen.ConsoleAppender({ formatter }));`;

const shell = ({ cwd }, script) => run('sh', ['-c', script, process.execPath], { cwd });

it('has written the last lines of a process that is killed in mid-turn', async () => {
  const app = application(`${setUp}
    log.addAppender(new pen.FileAppender({ logPath: 'app.log', formatter }));
    for (let i = 0; i < 2000; i++) log.info('%d', i);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    log.info('2000'); log.warn('2001');
    process.kill(process.pid, 'SIGKILL');`);
  const { stdout, signal } = await app.run();
  expect([signal, linesOf(stdout)]).toEqual(['SIGKILL', numbered(2002)]);
  expect(readFileSync(join(app.cwd, 'app.log'), 'utf8')).toBe(stdout);
});

it.each([
  ['directly', ''],
  [
    'through a replaced write',
    'const { write } = process.stdout; process.stdout.write = (text) => write.call(process.stdout, text);',
  ],
])('tears no line of processes that fill one pipe %s', async (_name, prepare) => {
  const app = application(
    `import * as fs from 'node:fs'; ${prepare} ${setUp}
    // All start together. While one is starting, Node makes the pipe non-blocking for all.
    fs.appendFileSync('ready', '.');
    while (fs.statSync('ready').size < 3) await new Promise((resolve) => setTimeout(resolve, 1));
    for (let i = 0; i < 3000; i++) log.info(process.argv[2].repeat(100 + (i % 50)));`,
    {
      'slow.js': `import { readSync } from 'node:fs';
        const chunks = [];
        for (let chunk, size; (size = readSync(0, (chunk = Buffer.alloc(9001)))); ) {
          chunks.push(chunk.subarray(0, size));
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        }
        process.stdout.write(Buffer.concat(chunks));`,
    },
  );
  const script = '{ for each in a é 語; do "$0" main.js $each & done; wait; } | "$0" slow.js';
  const lines = linesOf((await shell(app, script)).stdout);
  expect(lines.filter((line) => !/^(.)\1{99,148}$/.test(line))).toEqual([]);
  expect(lines).toHaveLength(9000);
});

it('leaves Node able to follow links after a look at its pipe', async () => {
  const app = application(
    `import { symlinkSync } from 'node:fs'; import { createRequire } from 'node:module'; ${setUp}
    symlinkSync('real', 'link');
    log.info('a');
    console.log(createRequire(import.meta.url)('./link/where.cjs'));`,
    { 'real/where.cjs': 'module.exports = __dirname;' },
  );
  expect((await app.run()).stdout).toBe(`a\n${join(app.cwd, 'real')}\n`);
});

it('ends a half line in redirected output', async ({ skip }) => {
  skip(process.platform !== 'linux', 'Only Linux can read back what was opened for writing');
  const app = application(`${setUp} log.info('new');`, { 'out.log': 'ha' });
  const { stdout } = await shell(
    app,
    '"$0" main.js >> out.log; "$0" main.js >> out.log; cat out.log',
  );
  expect(stdout).toBe('ha\nnew\nnew\n');
});

describe.each(Object.entries(nodeVersions))('on Node %s', (_version, node) => {
  const output = async (main, files) => {
    const { stdout, stderr } = await run(
      node,
      ['--no-warnings', 'main.js'],
      application(main, files),
    );
    return stdout + stderr;
  };
  const threads = `import { isMainThread, Worker, workerData } from 'node:worker_threads'; ${setUp}
    const start = (options) => new Worker(new URL(import.meta.url), options);`;

  it('gives records to a parent that captures them, from nested workers too', async () => {
    const main = `${threads}
      if (isMainThread) console.log('got', (await start({ stdout: true }).stdout.toArray()).join(''));
      else if (workerData) log.info('inner');
      else {
        for (let i = 0; i < 200; i++) log.info('%d', i);
        start({ workerData: true });
      }`;
    expect(await output(main)).toBe(`got ${numbered(200).join('\n')}\ninner\n\n`);
  });

  it("writes a worker's lines while neither event loop turns", async () => {
    const main = `${threads}
      if (isMainThread) {
        const done = new Int32Array(new SharedArrayBuffer(4));
        start({ workerData: done });
        Atomics.wait(done, 0, 0);
        process.kill(process.pid, 'SIGKILL');
      }
      log.info('a'); log.info('b');
      Atomics.store(workerData, 0, 1); Atomics.notify(workerData, 0);`;
    expect(await output(main)).toBe('a\nb\n');
  });

  it.each([
    ['restored before the records', 'mock.timers.reset();'],
    ['still on', ''],
  ])('writes bursts and queues under fake timers that came first, %s', async (_name, restore) => {
    const files = {
      'main.js': `import { readFileSync, promises } from 'node:fs';
        import { mock } from 'node:test';
        mock.timers.enable();
        const pen = await import('@penweave/pen');
        ${restore}
        const internalAppender = new pen.FileAppender({ logPath: 'app.log' });
        pen.getLogger('app').addAppender(new pen.AsynchronousAppender({ internalAppender }));
        for (let i = 0; i < 100; i++) pen.getLogger('app').info('a');
        for (let i = 0; i < 50; i++) await promises.stat('.');
        console.log(readFileSync('app.log', 'utf8').split('\\n').length - 1);`,
    };
    expect(await output('', files)).toBe('100\n');
  });
});
