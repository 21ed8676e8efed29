import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { createFolder, linkPackages, readFolder, runNode, writeFiles } from 'penweave-testing';
import { expect, onTestFinished, test } from 'vitest';

const example = fileURLToPath(new URL('..', import.meta.url));
const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');

/** The part of turbo's remote cache protocol that stores and serves artifacts. */
async function startCache() {
  const artifacts = new Map();
  const server = createServer(async (request, response) => {
    const [, hash] = /\/artifacts\/([0-9a-f]+)(?:\?|$)/.exec(request.url) ?? [];
    const body = await buffer(request);
    if (hash && request.method === 'PUT') artifacts.set(hash, body);
    if (!hash || request.method === 'PUT') response.end('{"status":"enabled"}');
    else response.writeHead(artifacts.has(hash) ? 200 : 404).end(artifacts.get(hash));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** The example as one machine has it after `npm install`. */
function checkOut(folder) {
  const dir = join(createFolder(), folder);
  cpSync(example, dir, {
    recursive: true,
    filter: (path) => !/^(?:test|node_modules)$/.test(path.slice(example.length)),
  });
  linkPackages(dir, ['penweave']);
  mkdirSync(join(dir, 'node_modules/.bin'));
  symlinkSync('../penweave/bin/penweave.js', join(dir, 'node_modules/.bin/penweave'));
  writeFiles(dir, { 'package-lock.json': { lockfileVersion: 3, packages: { '': {} } } });
  mkdirSync(join(dir, 'node_modules/@example'));
  symlinkSync(
    join(dir, 'packages/aspects'),
    join(dir, 'node_modules/@example/aspects'),
    'junction',
  );
  return dir;
}

test('a second machine takes from the remote cache the output that it would build', async () => {
  const env = {
    TURBO_API: await startCache(),
    TURBO_TOKEN: 'test',
    TURBO_TEAM: 'test',
    TURBO_TELEMETRY_DISABLED: '1',
    npm_config_update_notifier: 'false',
  };
  const build = async (cwd, ...flags) => {
    const { status, stdout, stderr } = await runNode(
      [turbo, 'run', 'build', '--no-color', ...flags],
      { cwd, env },
    );
    expect(status, stdout + stderr).toBe(0);
    return /(\d) cached, 2 total/.exec(stdout)[1];
  };
  const [first, second] = [checkOut('ci'), checkOut('home/zoë/my repo')];
  const output = (dir) =>
    ['app', 'aspects'].map((name) => readFolder(join(dir, 'packages', name, 'dist')));

  expect(await build(first)).toBe('0');
  expect(await build(second)).toBe('2');
  const { stdout } = await runNode(['packages/app/dist/main.js'], { cwd: second });
  expect(stdout).toBe('audit: refund(A-17, 1250) gave A-17: 12.50\n');

  expect(await build(second, '--force')).toBe('0');
  expect(output(second)).toEqual(output(first));

  // An edited aspect reaches the application, whose own files are as they were.
  const aspect = 'packages/aspects/src/audit.aspect.ts';
  const text = readFileSync(join(second, aspect), 'utf8');
  writeFiles(second, {
    [aspect]: text.replace('(audited)', '(audited) && !execution(refund(..))'),
  });
  expect(await build(second)).toBe('0');
  expect(await runNode(['packages/app/dist/main.js'], { cwd: second })).toMatchObject({
    status: 0,
    stdout: '',
  });
});
