import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import type { Browser, LaunchOptions } from 'playwright-core';
import { hasPackagedChromium, packagedChromium } from './packaged.ts';

/** Tests talk to loopback alone. */
const QUIET = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Each browser to try, best first. One that the user names is the only one. */
async function* candidates(): AsyncGenerator<[name: string, options: LaunchOptions]> {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) return yield ['CHROME_PATH', { executablePath: CHROME_PATH }];
  if (hasPackagedChromium) yield ['@sparticuz/chromium', await packagedChromium()];
  yield ['Chrome', { channel: 'chrome' }];
  yield ['Edge', { channel: 'msedge' }];
  for (const name of ['chromium', 'chromium-browser']) {
    const paths = PATH.split(delimiter).map((dir) => join(dir, name));
    const executablePath = paths.find((path) => existsSync(path));
    if (executablePath) yield [executablePath, { executablePath }];
  }
  yield ["Playwright's Chromium", {}];
}

/** Starts a headless Chromium: the one from npm where that runs, and else an installed one. */
export async function launchBrowser(): Promise<Browser> {
  const failures: string[] = [];
  for await (const [name, options] of candidates()) {
    try {
      return await chromium.launch({ ...options, args: QUIET });
    } catch (error) {
      const { message } = error as Error;
      const cause = /error while loading shared libraries.*/.exec(message)?.[0];
      failures.push(`  ${name}: ${cause ?? message.split('\n', 1)[0]}`);
    }
  }
  throw new Error(
    [
      'These tests need a browser, and none would start:',
      ...failures,
      'Install Chrome or Edge, set CHROME_PATH to a Chromium, or download one with',
      '  npx pnpm --filter penweave-browser exec playwright-core install --only-shell chromium',
    ].join('\n'),
  );
}
