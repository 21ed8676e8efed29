import { latestNode } from 'penweave-node-versions';
import { expect, test } from 'vitest';
import { advised, createApp, isWide, openPage } from './app.ts';
import { startVite } from './vite.ts';

const PACKAGES = ['vite', 'svelte', '@sveltejs/kit', '@sveltejs/vite-plugin-svelte'];

async function visit(mode, env) {
  // SvelteKit needs Node 22.
  const server = await startVite(createApp('sveltekit', PACKAGES), mode, { node: latestNode, env });
  const { page, errors, output } = await openPage();
  await page.goto(`${server.url}/?start=3`);
  await page.getByRole('button').click({ clickCount: 2 });
  await page.getByText('other 2').waitFor();
  // An effect that had read all of the state would have run three times.
  expect(await page.locator('p').allTextContents()).toEqual(['doubled 12', 'runs 1, other 2']);
  expect(errors).toEqual([]);
  return { inBrowser: output(), onServer: server.output() };
}

test.each(isWide ? ['build', 'dev'] : ['build'])(
  'SvelteKit (%s): weaves components on both sides, and a trace subscribes to nothing',
  { timeout: 400_000 },
  async (mode) => {
    const { inBrowser, onServer } = await visit(mode);
    const shared = ['twice src/routes/Legacy.svelte:2', 'update src/routes/Legacy.svelte:8'];
    expect(advised(onServer)).toEqual(['load src/routes/+page.server.js:1', ...shared]);
    expect(advised(inBrowser)).toEqual(
      [
        'add src/routes/tally.svelte.js:4',
        'label src/routes/+page.svelte:17',
        'touch src/routes/+page.svelte:24',
        ...shared,
      ].toSorted(),
    );
    expect(inBrowser).toContain('label([Proxy])');
  },
);

if (isWide) {
  test('SvelteKit shows the same unwoven', { timeout: 400_000 }, async () => {
    expect(advised((await visit('build', { UNWOVEN: '1' })).inBrowser)).toEqual([]);
  });
}
