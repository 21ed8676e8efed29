import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFiles } from 'penweave-testing';
import { expect, test, vi } from 'vitest';
import { advised, createApp, isWide, openPage, serve, succeed } from './app.ts';

const NEXT = 'node_modules/next/dist/bin/next';
const LOOPBACK = ['--hostname', '127.0.0.1', '--port', '0'];
const SLOW = { timeout: 1_500_000 };

const createNextApp = () =>
  createApp('next', ['next', 'react', 'react-dom', 'babel-plugin-react-compiler'], {
    'penweave.json': { weaveDependencies: ['shouting'] },
    'node_modules/shouting/package.json': { name: 'shouting', type: 'module', main: 'index.js' },
    'node_modules/shouting/index.js': 'export const shout = (word) => word.toUpperCase();',
  });

/** What the application answers, which must not depend on weaving. */
const ANSWERS = {
  button: 'count 9',
  node: { word: 'HI', proxied: 'yes' },
  edge: { runtime: 'string', body: 'ping' },
};

async function visit(url) {
  const { page, errors, output } = await openPage();
  await page.goto(`${url}/?start=3`);
  await page.getByRole('button', { name: 'count 3' }).click();
  const button = await page.getByRole('button', { name: /count (?!3)/ }).textContent();
  const response = await fetch(`${url}/node?word=hi`);
  const { word, logger } = await response.json();
  const edge = await (await fetch(`${url}/edge`, { method: 'POST', body: 'ping' })).json();
  expect(errors).toEqual([]);
  const node = { word, proxied: response.headers.get('x-proxied') };
  return { answers: { button, node, edge }, logger, inBrowser: output() };
}

async function start(dir, mode, bundler, variables) {
  const preload = pathToFileURL(join(dir, 'loopback-only.mjs'));
  const env = { ...variables, NODE_OPTIONS: `--import=${preload}` };
  if (mode === 'dev') return serve(dir, [NEXT, 'dev', bundler, ...LOOPBACK], { env });
  const built = await succeed(dir, [NEXT, 'build', bundler], { env });
  expect(built).not.toMatch(/warning/i);
  return serve(dir, [NEXT, 'start', ...LOOPBACK], { env });
}

const combinations = [
  ['build', '--turbopack', '0'],
  ['dev', '--turbopack', '0'],
  ['build', '--webpack', '0'],
  ['dev', '--webpack', '0'],
  ['build', '--turbopack', '1'],
];

test.each(combinations.slice(0, isWide ? undefined : 1))(
  'next %s %s (React Compiler: %s) weaves components, actions, route handlers and the edge',
  SLOW,
  async (mode, bundler, REACT_COMPILER) => {
    const dir = createNextApp();
    const server = await start(dir, mode, bundler, { REACT_COMPILER });
    const { answers, logger, inBrowser } = await visit(server.url);
    expect(answers).toEqual(ANSWERS);
    expect(logger).toBe('app.node.route');
    expect(advised(inBrowser)).toEqual(
      expect.arrayContaining(['Counter src/app/counter.jsx:5', 'act src/app/counter.jsx:9']),
    );
    await expect
      .poll(() => advised(server.output()).filter((place) => !place.startsWith('act ')))
      .toEqual([
        'Counter src/app/counter.jsx:5',
        'GET src/app/node/route.js:4',
        'Layout src/app/layout.jsx:1',
        'POST src/app/edge/route.jsx:3',
        'Page src/app/page.jsx:4',
        'addStart src/app/page.jsx:6',
        'double src/app/actions.js:3',
        'proxy src/proxy.js:3',
        'shout shouting/index.js:1',
      ]);
    expect(server.output()).toContain('app.actions.double = 6');
    if (mode === 'dev') await followsAspects(dir, server);
  },
);

async function followsAspects(dir, { url, output }) {
  const text = readFileSync(join(dir, 'src/everything.aspect.js'), 'utf8');
  const calls = (expected) =>
    vi.waitFor(
      async () => {
        await fetch(`${url}/node?word=hi`);
        expect(output()).toContain(expected);
      },
      { timeout: 300_000, interval: 1000 },
    );
  const added = text.replace('advised', 'added').replaceAll('* *(..)', '* shout(..)');
  writeFiles(dir, { 'src/more/added.aspect.js': added });
  await calls('added shout');
  writeFiles(dir, { 'src/more/added.aspect.js': added.replaceAll('shout', 'GET') });
  await calls('added GET');
}

if (isWide) {
  test('next answers the same unwoven', SLOW, async () => {
    const server = await start(createNextApp(), 'build', '--turbopack', { UNWOVEN: '1' });
    expect((await visit(server.url)).answers).toEqual(ANSWERS);
    expect(advised(server.output())).toEqual([]);
  });
}
