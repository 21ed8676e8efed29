import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { launchBrowser } from 'penweave-browser';
import { createFolder, run, workspaceRoot } from 'penweave-testing';
import { expect, onTestFinished, test } from 'vitest';
import { tsconfig } from '../../../packages/build/test/project.ts';
import { shop } from '../../../packages/language-server/test/editor.ts';
import { findInstallation } from '../src/installation.ts';
import { FILES, TYPESCRIPT_EXTENSION } from './shop.ts';

const { CODE_SERVER, PICTURE } = process.env;

async function pack(cwd = join(workspaceRoot, 'tools/vscode')) {
  const packagePath = join(createFolder(), 'extension.vsix');
  const options = { dependencies: false, allowMissingRepository: true, skipLicense: true };
  await createVSIX({ cwd, packagePath, ...options });
  return packagePath;
}

test('the VSIX holds the bundle and the schema, and no source', async () => {
  const names = readFileSync(await pack(), 'latin1').match(
    /extension\/[\w./-]+?\.(?:c?js|json|md|ts)(?!on)/g,
  );
  expect([...new Set(names)].sort()).toEqual([
    'extension/dist/extension.cjs',
    'extension/dist/schema.json',
    'extension/package.json',
    'extension/readme.md',
  ]);
});

test('the folder that has the server is preferred, and packages above a folder count', () => {
  const dir = createFolder({
    'plain/index.js': '',
    'without/node_modules/penweave/bin/penweave.js': '',
    'with/node_modules/@penweave/cli/bin/penweave.js': '',
    'with/app/node_modules/@penweave/language-server/package.json': '',
  });
  const find = (...names) => findInstallation(names.map((name) => join(dir, name)));
  expect(find('plain')).toBeUndefined();
  expect(find('plain', 'without')).toMatchObject({ hasServer: false });
  expect(find('without', 'with/app')).toEqual({
    cwd: join(dir, 'with/app'),
    script: join(dir, 'with/node_modules/@penweave/cli/bin/penweave.js'),
    hasServer: true,
  });
});

/** Nothing may reach the network. */
const SETTINGS = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'js/ts.tsserver.automaticTypeAcquisition.enabled': false,
  'update.mode': 'none',
  'workbench.enableExperiments': false,

  'breadcrumbs.enabled': false,
  'window.title': 'shop',
  'editor.stickyScroll.enabled': false,
  'editor.hover.above': false,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

async function startVsCode(folder, settings, extensions) {
  const data = createFolder({ 'User/settings.json': { ...SETTINGS, ...settings } });
  const env = { HOME: data, XDG_CONFIG_HOME: data, XDG_DATA_HOME: data, EXTENSIONS_GALLERY: '{}' };
  const flags = ['--user-data-dir', data, '--disable-telemetry', '--disable-update-check'];
  const installs = extensions.flatMap((vsix) => ['--install-extension', vsix]);
  expect(await run(CODE_SERVER, [...flags, ...installs], { env })).toMatchObject({ status: 0 });
  const local = ['--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-workspace-trust'];
  const server = spawn(CODE_SERVER, [...flags, ...local], {
    env: { ...process.env, ...env, NODE_PATH: undefined },
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void process.kill(-server.pid, 'SIGKILL'));
  let url;
  while (!url) url = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(server.stdout, 'data'))?.[0];
  server.stdout.resume();

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1440, height: 520 } });
  page.setDefaultTimeout(180_000);
  await page.route(
    (target) => target.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  const file = `vscode-remote://${new URL(url).host}${join(folder, 'src/shop/orders.ts')}`;
  await page.goto(`${url}/?folder=${folder}&payload=${JSON.stringify([['openFile', file]])}`);
  return page;
}

function project() {
  const made = shop({ ...FILES, 'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'] }) });
  made.remove('src/shop/cart.ts');
  return made;
}

const lens = (page, title) => page.locator('.codelens-decoration a', { hasText: title }).first();
const line = (page, text) => page.locator('.view-line', { hasText: text }).first();
const word = (page, text) => page.locator('.view-line span span', { hasText: text }).first();
const suggestion = (page, text) =>
  page.locator('.suggest-widget .label-name', { hasText: text }).first();

async function typeDeclaration(page) {
  await page.keyboard.press('Control+End');
  await page.keyboard.type('const : OrderService');
  for (const _ of ': OrderService') await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Control+Space');
  await suggestion(page, /^orderService$/).waitFor();
}

const WHY = 'CODE_SERVER does not name a code-server';

test(
  "it works in VS Code, beside TypeScript's extension",
  { timeout: 600_000 },
  async ({ skip }) => {
    skip(!CODE_SERVER, WHY);
    const standIn = createFolder(TYPESCRIPT_EXTENSION);
    const page = await startVsCode(project().dir, {}, [await pack(), await pack(standIn)]);
    await lens(page, 'around Audit.time').waitFor();
    await page.keyboard.press('Control+b');
    await lens(page, 'before Audit.log').click();
    await lens(page, '2 matches in 1 file').waitFor();
    await page.keyboard.press('Control+Alt+ArrowRight');
    const color = () => word(page, /^execution$/).evaluate((span) => getComputedStyle(span).color);
    await expect.poll(color, { timeout: 60_000 }).toBe('rgb(175, 0, 219)');
    await word(page, /^OrderServce$/).click();
    await word(page, /^place$/).hover();
    await page.locator('.monaco-hover a', { hasText: 'Audit.time' }).waitFor();
    if (PICTURE) await page.screenshot({ path: PICTURE });

    await page.keyboard.press('Control+.');
    await page.getByText('Change to "OrderService"').waitFor();
    await page.keyboard.press('Enter');
    await lens(page, 'before Audit.guard').waitFor();
    await lens(page, '2 matches in 1 file').click();
    await page.locator('.peekview-widget', { hasText: '(2)' }).waitFor();
    await page.keyboard.press('Escape');

    await word(page, /^OrderService$/).click();
    await page.keyboard.press('F2');
    await page.locator('.rename-input:visible').fill('Orders');
    await page.keyboard.press('Enter');
    await line(page, /class\sOrders\s/).waitFor();
    await page.keyboard.press('Control+s');
    await page.getByRole('button', { name: 'Change', exact: true }).click();
    await line(page, /public\s\*\sOrders\./).waitFor();

    await line(page, /class\sOrders\s/).click();
    await typeDeclaration(page);
  },
);

test('it works in VS Code, in front of TypeScript 7', { timeout: 600_000 }, async ({ skip }) => {
  skip(!CODE_SERVER, WHY);
  const page = await startVsCode(project().dir, { 'penweave.typescript': true }, [await pack()]);
  await lens(page, 'around Audit.time').waitFor();
  await line(page, /class\sOrderService/).click();
  await typeDeclaration(page);
});
