import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { advised, createApp, isWide, openPage } from './app.ts';
import { startVite } from './vite.ts';

async function visit({ url }) {
  const opened = await openPage();
  const { page, errors } = opened;
  await page.goto(url);
  await page.getByRole('button').click({ clickCount: 2 });
  await page.getByText('other 2').waitFor();
  // An effect that had read all of the state would have run three times.
  const shown = ['5 cents with vat', 'total 3', 'runs 1, other 2'];
  expect(await page.locator('p').allTextContents()).toEqual(shown);
  expect(errors).toEqual([]);
  return opened;
}

test.each(isWide ? ['build', 'dev'] : ['build'])(
  'Vue (%s): weaves every kind of script, and a trace subscribes to nothing',
  async (mode) => {
    const dir = createApp('vue', ['vite', 'vue', '@vitejs/plugin-vue']);
    const { page, output } = await visit(await startVite(dir, mode));
    expect(advised(output())).toEqual([
      'default src/Price.vue:8',
      'format src/Price.vue:2',
      'label src/Cart.vue:19',
      'total src/Total.vue:5',
      'touch src/Cart.vue:26',
    ]);
    expect(output()).toContain('Cart.label([Proxy])');
    expect(output()).not.toContain('Vue warn');
    if (mode === 'build') return;

    for (const [from, to, shown] of [
      ['with {{', 'plus {{', '5 cents plus vat'],
      ['} cents', '} pence', '5 pence plus vat'],
    ]) {
      const text = readFileSync(join(dir, 'src/Price.vue'), 'utf8');
      const before = output().split('advised format').length;
      writeFiles(dir, { 'src/Price.vue': text.replace(from, to) });
      await page.getByText(shown).waitFor();
      expect(output().split('advised format').length).toBeGreaterThan(before);
    }
  },
);

if (isWide) {
  test('Vue shows the same unwoven', async () => {
    const dir = createApp('vue', ['vite', 'vue', '@vitejs/plugin-vue']);
    const { output } = await visit(await startVite(dir, 'build', { env: { UNWOVEN: '1' } }));
    expect(advised(output())).toEqual([]);
  });
}
