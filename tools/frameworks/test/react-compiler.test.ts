import { expect, test } from 'vitest';
import { advised, createApp, isWide, openPage } from './app.ts';
import { startVite } from './vite.ts';

const PACKAGES = [
  'vite',
  'react',
  'react-dom',
  '@vitejs/plugin-react',
  '@babel/core',
  '@rolldown/plugin-babel',
  'babel-plugin-react-compiler',
];

async function visit(mode, env) {
  const { url } = await startVite(createApp('react', PACKAGES), mode, { env });
  const { page, errors, output } = await openPage();
  await page.goto(url);
  await page.getByRole('button', { name: 'add' }).click();
  await page.getByRole('button', { name: 'pick' }).click();
  await page.getByText('count 2, picked tea #1').waitFor();
  expect(await page.getByRole('heading').textContent()).toBe('SHOP');
  // Without the compiler, each child would render whenever Shop does.
  expect(await page.evaluate('renders')).toEqual(['Shop', 'Title', 'Picker', 'Shop', 'Shop']);
  expect(errors).toEqual([]);
  return output();
}

test.each(isWide ? ['build', 'dev'] : ['build'])(
  'React Compiler (%s) memoises components and hooks that have advice on every function',
  async (mode) => {
    const output = await visit(mode);
    expect(advised(output)).toEqual([
      'Picker src/shop.tsx:10',
      'Shop src/shop.tsx:27',
      'Title src/shop.tsx:22',
      'add src/shop.tsx:6',
      'numbered src/shop.tsx:32',
      'pick src/shop.tsx:31',
      'rendered src/renders.js:3',
      'shout src/shop.tsx:36',
      'useCounter src/shop.tsx:4',
    ]);
    expect(output).toContain("shop.pick('tea')");
    expect(output).toContain("shop.numbered = 'tea #1'");
  },
);

if (isWide) {
  test('React renders the same unwoven', async () => {
    expect(advised(await visit('build', { UNWOVEN: '1' }))).toEqual([]);
  });
}
