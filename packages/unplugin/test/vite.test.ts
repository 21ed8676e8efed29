import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { launchBrowser } from 'penweave-browser';
import { runNode, workspaceRoot, writeFiles, linkPackages } from 'penweave-testing';
import { build, createServer, preview } from 'vite';
import { createServer as createServer5 } from 'vite-5';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import penweave from '../dist/vite.js';
import { createProject, EXPECTED, POINTCUT, tracer } from './project.ts';

const page = {
  'index.html': '<link rel="icon" href="data:,"><script type="module" src="/src/main.ts"></script>',
};
const patiently = { timeout: 100_000 };

const settings = (root) => ({
  root,
  configFile: false as const,
  logLevel: 'silent' as const,
  plugins: [penweave()],
  server: { host: '127.0.0.1', port: 0, fs: { allow: [root, workspaceRoot] } },
  preview: { host: '127.0.0.1', port: 0 },
});

describe('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** Gives what the page has printed since it last loaded. */
  async function open(server, isReady = () => true) {
    const tab = await browser.newPage();
    onTestFinished(async () => {
      await tab.close();
      await server.close();
    });
    let lines = [];
    // The old page can still print while the new one is being asked for.
    tab.on('framenavigated', () => (lines = []));
    tab.on('console', (message) => lines.push(message.text()));
    tab.on('pageerror', (error) => lines.push(`error: ${error.message}`));
    await tab.goto(server.resolvedUrls.local[0]);
    return () =>
      isReady(lines) ? lines.filter((line) => !/^\[vite]|externalized for browser/.test(line)) : [];
  }

  async function serve(root) {
    const server = await createServer(settings(root));
    // An edit made before the page has connected would never reach it.
    return open(await server.listen(), (lines) => lines.includes('[vite] connected.'));
  }

  test("a built page logs its advice through pen's own ink, and weaves its worker", async () => {
    const root = createProject({
      ...page,
      'package.json': { name: 'app', type: 'module', dependencies: { penweave: '*' } },
      'src/main.ts': `import { Cart } from './cart.ts'; new Cart().total();
        new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });`,
      'src/worker.ts': `import { twice } from 'modern'; twice(1);`,
    });
    await build(settings(root));
    const lines = await open(await preview(settings(root)));
    await expect
      .poll(lines, patiently)
      .toEqual([
        expect.stringMatching(/INFO.*trace.*Trace 1 total/),
        expect.stringMatching(/INFO.*cart.*adding/),
        expect.stringMatching(/INFO.*trace.*Trace 1 twice/),
      ]);
  });

  test('the dev server weaves dependencies, and again when a pointcut changes', async () => {
    const root = createProject(page);
    const lines = await serve(root);
    await expect.poll(lines, patiently).toEqual(EXPECTED);
    writeFiles(root, {
      'src/trace.aspect.ts': tracer('execution(* qs.lib.parse.normalizeParseOptions(..))'),
    });
    await expect
      .poll(lines, patiently)
      .toEqual([EXPECTED[1], 'ink: Trace 1 normalizeParseOptions']);
  });

  test("the dev server reloads where an edit changes an advised module's React hooks", async () => {
    const main = (body) => ({
      'src/main.ts': `const useOne = () => {};\nfunction App() {\n${body}\n}\nApp();\nimport.meta.hot.accept();`,
    });
    const root = createProject({
      ...page,
      'penweave.json': {},
      'src/trace.aspect.ts': tracer('execution(* App(..))'),
      ...main(''),
    });
    const lines = await serve(root);
    // Vite's watcher drops a change that follows another to the same file within 50 ms.
    const shows = (...expected) =>
      expect.poll(lines, { ...patiently, interval: 250 }).toEqual(expected);
    await shows('ink: Trace 1 App');
    writeFiles(root, main(`console.log('swapped');`));
    await shows('ink: Trace 1 App', 'ink: Trace 2 App', 'swapped');
    writeFiles(root, main(`useOne();\nconsole.log('reloaded');`));
    await shows('ink: Trace 1 App', 'reloaded');
  });

  test('the dev server follows edited, broken and new aspects, and what a weave rests on', async () => {
    const root = createProject({
      ...page,
      'penweave.json': { logging: { stripBelow: 'warn' } },
      'src/trace.aspect.ts': tracer('execution(* one(..))'),
      'src/log.ts': `import { getLogger } from 'penweave/pen'; export const log = getLogger('a');`,
      'src/main.ts': `import { log } from './log.ts'; function one() {} function two() {} one(); two(); log.info('plain');`,
    });
    const lines = await serve(root);
    const shows = (...expected) => expect.poll(lines, patiently).toEqual(expected);
    await shows('ink: Trace 1 one');
    writeFiles(root, { 'src/trace.aspect.ts': tracer('execution(* two(') });
    await expect.poll(lines, patiently).toContainEqual(expect.stringContaining('500'));
    writeFiles(root, { 'src/trace.aspect.ts': tracer('execution(* two(..))') });
    await shows('ink: Trace 1 two');
    writeFiles(root, { 'src/more/new.aspect.ts': tracer('execution(* one(..))', 'New') });
    await shows('ink: New 1 one', 'ink: Trace 1 two');
    writeFiles(root, { 'src/log.ts': 'export const log = console;' });
    await shows('ink: New 1 one', 'ink: Trace 1 two', 'plain');
  });
});

test('Vitest runs tests against woven sources and dependencies', async () => {
  const cwd = createProject({
    'vitest.config.js': `import penweave from '@penweave/unplugin/vite'; export default { plugins: [penweave()] };`,
    'src/trace.aspect.ts': tracer(POINTCUT),
    'test/main.test.ts': `import { expect, test, vi } from 'vitest';
      test('advice runs', async () => {
        const log = vi.spyOn(console, 'log').mockImplementation(() => {});
        await import('../src/main.ts');
        expect(log.mock.calls.flat()).toEqual(${JSON.stringify(EXPECTED)});
      });`,
  });
  linkPackages(cwd, ['vitest'], import.meta.url);
  const command = join(
    dirname(createRequire(import.meta.url).resolve('vitest/package.json')),
    'vitest.mjs',
  );
  const { stdout, stderr, status } = await runNode([command, 'run'], {
    cwd,
    env: { NO_COLOR: '1' },
  });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  expect(stdout).toContain('1 passed');
});

test("Vite 5's dev server, which has no environments, weaves again after an edit", async () => {
  const root = createProject({
    'penweave.json': {},
    'src/trace.aspect.ts': tracer('execution(* nothing(..))'),
    'src/main.ts': 'export function work() {}',
  });
  const server = await createServer5({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [penweave()],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  const imports = async () => (await server.transformRequest('/src/main.ts', { ssr: true })).deps;
  expect(await imports()).toEqual([]);
  writeFiles(root, { 'src/trace.aspect.ts': tracer('execution(* work(..))') });
  server.watcher.emit('change', join(root, 'src/trace.aspect.ts'));
  expect(await imports()).toEqual(['/src/trace.aspect.ts']);
});
