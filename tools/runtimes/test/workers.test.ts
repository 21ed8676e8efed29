import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { createFolder, runNode, workspaceRoot } from 'penweave-testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { link, noBuild } from './outside.ts';
import { ADVISED, ASPECT, CART, VISIT, VISITED } from './shop.ts';
import { bundle, serve, workerd } from './workerd.ts';

const WORKER = `
import { AsynchronousAppender, ConsoleAppender, DefaultTemplate, getLogger } from 'penweave/pen';
import { JsonFormatter, Parameters } from 'penweave/pen';
import { visit } from './cart.js';

const direct = new ConsoleAppender({ formatter: new JsonFormatter() });
const later = new AsynchronousAppender({ internalAppender: direct });
new DefaultTemplate({ appenders: [direct, later] }).register();
const log = getLogger('shop');
log.info('loaded');

export default {
  fetch: (request: Request) =>
    Parameters.run({ path: new URL(request.url).pathname }, async () => {
      const result = await visit();
      for (let n = 0; n < 50; n++) log.info('served');
      return Response.json({ result, advised: ${ADVISED} });
    }),
};`;

/** Each has another part of Node, or another stub for it. The last has all of it by default. */
const SETTINGS = [
  { date: '2022-01-31', flags: [], followsAwait: false },
  { date: '2023-06-01', flags: ['nodejs_compat'], followsAwait: false },
  { date: '2024-09-23', flags: ['nodejs_compat'], followsAwait: true },
  { date: '2025-10-01', flags: [], followsAwait: false },
  { date: '2025-10-01', flags: ['nodejs_compat'], followsAwait: true },
  { date: '2026-12-01', flags: [], followsAwait: true },
];

function project(files) {
  const cwd = createFolder({ 'package.json': { type: 'module' }, ...files });
  link(cwd, ['penweave', '@penweave/appender-http']);
  return cwd;
}

test('a woven worker answers and logs every record, at old and new dates', async ({ skip }) => {
  skip(!workerd, noBuild('workerd'));
  const cwd = project({
    'package.json': { type: 'module', dependencies: { penweave: '*' } },
    'tsconfig.json': { compilerOptions: { module: 'nodenext', types: [] }, include: ['src'] },
    'src/cart.ts': CART,
    'src/worker.ts': WORKER,
    'src/every.aspect.ts': ASPECT,
  });
  const command = join(workspaceRoot, 'packages/penweave/bin/penweave.js');
  const built = await runNode([command, 'build'], { cwd });
  expect(built.status, built.stdout + built.stderr).toBe(0);
  bundle(cwd, 'dist/worker.js');

  for (const { date, flags, followsAwait } of SETTINGS) {
    const worker = await serve(cwd, date, flags);
    const paths = ['/a', '/b', '/c'];
    for (const path of paths) {
      const advised = [...VISITED, 'fetch'].toSorted();
      expect(JSON.parse(await worker.get(path))).toEqual({ result: VISIT, advised });
    }
    const records = (await worker.stop()).trim().split('\n');
    const told = records.map((line) => JSON.parse(line)).map(({ msg, path }) => path ?? msg);
    const served = paths.flatMap((path) => Array(100).fill(followsAwait ? path : 'served'));
    expect(told, `${date} ${flags}`).toEqual(['loaded', 'loaded', ...served]);
  }
});

test('a parameter that would outlast its request is refused aloud', async ({ skip }) => {
  skip(!workerd, noBuild('workerd'));
  const cwd = project({
    'main.js': `import { Parameters } from 'penweave/pen';
      export default { fetch() {
        Parameters.put('user', 'ann');
        return Response.json(Parameters.getParameters());
      } };`,
  });
  bundle(cwd, 'main.js');
  const worker = await serve(cwd, '2026-12-01', []);
  expect(await worker.get()).toBe('[]');
  expect(await worker.stop()).toContain('cannot be changed outside Parameters.run');
});

test('records reach a collector from requests that overlap, or end too soon', async ({ skip }) => {
  skip(!workerd, noBuild('workerd'));
  const got = new Set();
  let isStalling = true;
  const collector = createServer(async (request, response) => {
    const body = await text(request);
    if (isStalling) return;
    await setTimeout(30);
    for (const [, name] of body.matchAll(/"msg":"(.*?)"/g)) got.add(name);
    response.end();
  });
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void collector.close().closeAllConnections());
  const cwd = project({
    'main.js': `import { HttpAppender } from '@penweave/appender-http';
      import { DefaultTemplate, flush, getLogger } from 'penweave/pen';
      const url = 'http://collector.test/';
      const appender = new HttpAppender({ url, timeout: 400, retryDelay: 10, maxRetryDelay: 10 });
      new DefaultTemplate({ appenders: [appender] }).register();
      export default { async fetch(request, _, context) {
        const { pathname } = new URL(request.url);
        getLogger('shop').info(pathname);
        const sent = flush();
        if (pathname === '/careless') await scheduler.wait(20);
        else context.waitUntil(sent);
        return new Response('ok');
      } };`,
  });
  bundle(cwd, 'main.js');
  const worker = await serve(cwd, '2026-12-01', [], collector.address().port);
  await worker.get('/careless');
  await setTimeout(500);
  isStalling = false;
  const paths = Array.from({ length: 8 }, (_, n) => `/${n}`);
  await Promise.all(paths.map((path) => worker.get(path)));
  await vi.waitFor(() => expect(got).toEqual(new Set([...paths, '/careless'])), 20_000);
});
