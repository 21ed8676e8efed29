import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { expect, it } from 'vitest';

async function output(before, env = {}) {
  const cwd = createFolder({
    'package.json': { type: 'module', dependencies: { '@penweave/ink-indigenous': '*' } },
    'main.js': `import { getLogger } from '@penweave/pen';
      ${before};
      getLogger('shop').info({ id: 7 }, 'placed');
      console.log('after');`,
  });
  linkPackages(cwd, ['@penweave/pen', '@penweave/ink-indigenous']);
  const { stdout } = await runNode(['main.js'], {
    cwd,
    env: { NO_COLOR: undefined, TERM: 'xterm', ...env },
  });
  return stdout.split('\n');
}

const terminal = 'process.stdout.isTTY = true';

it('writes JSON to a pipe, just by being installed', async () => {
  const [line] = await output('');
  expect(JSON.parse(line)).toMatchObject({ level: 30, name: 'shop', id: 7, msg: 'placed' });
});

it('writes coloured lines to a terminal, at once', async () => {
  const [line] = await output(terminal);
  expect(line).toContain('\x1b[32mINFO \x1b[0m');
});

it('honours NO_COLOR', async () => {
  const [line] = await output(terminal, { NO_COLOR: '1' });
  expect(line).toMatch(/^[\d:.]+ INFO  shop placed id=7$/);
});
