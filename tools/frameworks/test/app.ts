import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { launchBrowser } from 'penweave-browser';
import { linkPackages, run, writeFiles } from 'penweave-testing';
import { expect, onTestFinished } from 'vitest';

/** Whether to run the wider combinations too, as `npm run wide` does. */
export const isWide = process.env.WIDE === '1';

const ENV = { NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', NODE_ENV: undefined, VITEST: undefined };

/** Says where each function is as it is called, and traces it, which renders its arguments. */
export const ASPECT = `import { trace } from 'penweave/advice';
import { around, aspect, before } from 'penweave/aspect';

export const Everything = aspect({
  note: before('execution(* *(..))', ({ signature, location }) =>
    console.log(\`advised \${signature.name} \${location.file}:\${location.line}\`),
  ),
  calls: around('execution(* *(..))', trace({ logger: 'calls' })),
});
`;

/**
 * A copy of a fixture, with advice on every function. It lies in the workspace, since Turbopack
 * follows no link that leaves its root.
 */
export function createApp(fixture, packages, files = {}) {
  const parent = join(import.meta.dirname, '../.apps');
  mkdirSync(parent, { recursive: true });
  const dir = mkdtempSync(join(parent, `${fixture}-`));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  cpSync(join(import.meta.dirname, 'fixtures', fixture), dir, { recursive: true });
  const names = ['penweave', '@penweave/unplugin', ...packages];
  const dependencies = Object.fromEntries(names.map((name) => [name, '*']));
  writeFiles(dir, {
    'package.json': { name: 'app', type: 'module', dependencies },
    'src/everything.aspect.js': ASPECT,
    ...files,
  });
  linkPackages(dir, names, import.meta.url);
  return dir;
}

/** Runs a script that must succeed, and gives all that it printed. */
export async function succeed(cwd, args, { node = process.execPath, env = {} } = {}) {
  const options = { cwd, env: { ...ENV, ...env }, timeout: 1_200_000 };
  const { status, stdout, stderr } = await run(node, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

/** Starts a server, which must print its address. It ends with the test, or at `stop`. */
export async function serve(cwd, args, { node = process.execPath, env = {} } = {}) {
  const child = spawn(node, args, {
    cwd,
    env: { ...process.env, NODE_PATH: undefined, ...ENV, ...env },
  });
  const ended = once(child, 'exit');
  const stop = async () => void (await (child.kill(), ended));
  onTestFinished(stop);
  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += stripVTControlCharacters(text);
        const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output) ?? [];
        if (address) resolve(address);
      });
    }
    ended.then(() => reject(new Error(`The server ended:\n${output}`)));
  });
  return { url, stop, output: () => output };
}

/** A page in a real browser, with what it has logged and thrown. */
export async function openPage() {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  const lines = [];
  const errors = [];
  page.on('console', (message) => lines.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack));
  return { page, errors, output: () => lines.join('\n') };
}

/** The places at which advice has run, as `name file:line`, sorted. */
export function advised(output) {
  return [...new Set(output.match(/(?<=advised )\S+ \S+:\d+/g))].toSorted();
}
