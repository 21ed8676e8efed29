import { join } from 'node:path';
import { createFolder, run, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { entries, manifests, runTime } from './entry-points.ts';
import { folderOf, link, node } from './outside.ts';
import { ADVISED, ASPECT, CART, VISIT, VISITED } from './shop.ts';

function project(files) {
  const cwd = createFolder({ 'package.json': { dependencies: { penweave: '*' } }, ...files });
  link(
    cwd,
    manifests.map(({ name }) => name),
  );
  return cwd;
}

async function tsc(cwd, ...flags) {
  const usual = ['--strict', '--target', 'es2022', '--lib', 'es2022,dom', '--esModuleInterop'];
  const args = [join(folderOf('typescript'), 'bin/tsc'), ...usual, '--skipLibCheck', ...flags];
  const { status, stdout } = await run(node, args, { cwd });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
}

/** An import that has lost its types would leave the expected errors unused. */
const USES = `
${entries.map((entry, n) => `import * as all${n} from '${entry}';\n// @ts-expect-error\nall${n}.nothing;`).join('\n')}
import ink from '@penweave/ink-indigenous';
import { ConsoleAppender } from 'penweave/pen';
// @ts-expect-error
ink.name satisfies number;
// @ts-expect-error
new ConsoleAppender({ target: 'stdin' });
export const appender = new ConsoleAppender();
`;

test.for([
  ['node10', 'commonjs', ['uses.ts']],
  ['node16', 'node16', ['uses.cts', 'both.mts']],
  ['nodenext', 'nodenext', ['uses.cts', 'both.mts']],
  ['bundler', 'esnext', ['uses.ts']],
])('every entry point has its types under %s', async ([resolution, module, files]) => {
  const cwd = project({
    'uses.ts': USES,
    'uses.cts': USES,
    'both.mts': `${USES}\nimport { appender as other } from './uses.cjs';
      other satisfies ConsoleAppender;`,
  });
  await tsc(cwd, '--noEmit', '--module', module, '--moduleResolution', resolution, ...files);
});

test("a CommonJS project's own compiler builds it, and its output is woven", async () => {
  const cwd = project({
    'src/cart.ts': CART,
    'src/every.aspect.ts': ASPECT,
    'src/main.ts': `import { getLogger } from 'penweave/pen';
      import { visit } from './cart';
      visit().then((result) => getLogger('shop').info({ result, advised: ${ADVISED} }, 'done'));`,
  });
  await tsc(cwd, '--module', 'commonjs', '--outDir', 'dist', 'src/main.ts', 'src/every.aspect.ts');
  for (const [flags, advised] of [
    [[], []],
    [['--require', 'penweave/register'], VISITED],
  ]) {
    const { stdout, stderr } = await run(node, [...flags, 'dist/main.js'], { cwd });
    expect(JSON.parse(stdout || '{}'), stderr).toMatchObject({ result: VISIT, advised });
  }
});

test('Node loads one copy of a package for both formats', async () => {
  const cwd = project({
    'main.cjs': `const copies = ${JSON.stringify(runTime)}.map(async (name) => {
        const [required, imported] = [require(name), await import(name)];
        return Object.keys(imported).filter((key) => required[key] !== imported[key]);
      });
      Promise.all(copies).then((keys) => console.log(keys.flat()));`,
  });
  expect(runTime).toContain('@penweave/pen');
  expect(await run(node, ['main.cjs'], { cwd })).toMatchObject({ stdout: '[]\n' });
});

test('where both copies of pen do load, they share their state', async () => {
  const dist = join(workspaceRoot, 'packages/pen/dist');
  const cwd = project({
    'main.cjs': `const [a, b] = ['index.cjs', 'index.js'].map((file) => require(${JSON.stringify(dist)} + '/' + file));
      const memory = new a.MemoryAppender();
      new a.DefaultTemplate({ appenders: [memory] }).register();
      a.Parameters.run({ id: 7 }, () => b.getLogger('shop').info('open'));
      console.log(a.getLogger === b.getLogger, memory.records.map((it) => it.parameters));`,
  });
  expect(await run(node, ['main.cjs'], { cwd })).toMatchObject({ stdout: 'false [ { id: 7 } ]\n' });
});
