// Next's own sandbox is tested with Next. This holds pen to what it finds in any such runtime.
import { AsyncLocalStorage } from 'node:async_hooks';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { createFolder } from 'penweave-testing';
import { expect, test } from 'vitest';
import { link } from './outside.ts';

const refuse = () => {
  throw new Error('A Node.js API is used');
};

test.for([
  ['is a stub', refuse],
  ['is missing', undefined],
])('pen logs where all that `process` has %s', async ([, member]) => {
  const cwd = createFolder({
    'main.js': `import { getLogger, Parameters } from 'penweave/pen';
      globalThis.done = Parameters.run({ id: 7 }, async () => getLogger('edge').info(await 'served'));`,
  });
  link(cwd, ['penweave']);
  const options = { absWorkingDir: cwd, entryPoints: ['main.js'], bundle: true, write: false };
  const [{ text }] = buildSync(options).outputFiles;
  const lines = [];
  const world = {
    process: new Proxy({}, { get: (_, key) => (key === 'env' ? {} : member) }),
    console: { info: (line) => lines.push(line) },
    AsyncLocalStorage,
    URLSearchParams,
  };
  runInNewContext(text, world);
  await world.done;
  expect(lines).toEqual([expect.stringMatching(/INFO +edge served.*id.*7/s)]);
});
