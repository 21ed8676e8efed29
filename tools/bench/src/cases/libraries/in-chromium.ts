import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Project } from './project.ts';
import type { Launch } from './setting.ts';

const PAGE = `<!doctype html><meta charset="utf-8">
<script src="input.js"></script>
<script src="bundle.js"></script>
<script>output = JSON.stringify(program.job(input));</script>`;

/** Bundles the project as it was built, with nothing minified or lowered. */
export async function writePage({ dir, main, input }: Project): Promise<void> {
  const { build } = await import('esbuild');
  await build({
    entryPoints: [main],
    outfile: join(dir, 'page/bundle.js'),
    bundle: true,
    globalName: 'program',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'silent',
  });
  const json = JSON.stringify(readFileSync(input, 'utf8'));
  writeFileSync(join(dir, 'page/input.js'), `input = JSON.parse(${json});`);
  writeFileSync(join(dir, 'page/index.html'), PAGE);
}

/** The browser is new, so it has no cache of compiled code. Its own start is not timed. */
export async function inChromium({ dir }: Project): Promise<Launch> {
  const { launchBrowser } = await import('penweave-browser');
  const browser = await launchBrowser();
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  return {
    async run() {
      await page.goto(pathToFileURL(join(dir, 'page/index.html')).href, { timeout: 0 });
      const output = await page.evaluate<string | undefined>('globalThis.output');
      if (output === undefined) throw errors[0] ?? new Error('The page did not do its job.');
      return output;
    },
    adviceRuns: () => page.evaluate<number>('program.adviceRuns()').finally(() => browser.close()),
  };
}
