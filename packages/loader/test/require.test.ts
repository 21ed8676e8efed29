import { createRequire } from 'node:module';
import { nodeVersions } from 'penweave-node-versions';
import { linkPackages } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { createProject, installed, tracer } from './project.ts';

const flags = ['--require', 'penweave/register'];

/**
 * The aspect imports TypeScript, which Node 20 cannot do for a `require` that meets it unlinked.
 */
const commonJs = {
  'package.json': { name: 'app' },
  'src/trace.aspect.mts': `import './shared.mjs';\n${tracer()}`,
  'src/shared.mts': 'export const shared: number = 1;',
  'src/main.js': `function main() { console.log(require.main === module); } main();`,
};

/** Prints each registration of hooks, in whichever thread or process it happens. */
const watcher = `const modules = require('node:module');
const { isMainThread } = require('node:worker_threads');
for (const name of ['register', 'registerHooks'].filter((name) => modules[name])) {
  const real = modules[name];
  modules[name] = (...args) => {
    const result = real(...args);
    require('node:fs').writeSync(1, isMainThread ? 'hooks in a process\\n' : 'hooks in a thread\\n');
    return result;
  };
}`;

describe.each(Object.entries(nodeVersions))('--require on Node %s', (major, node) => {
  test('weaves a CommonJS program, cold and warm', async () => {
    const { output } = createProject(commonJs, node);
    expect(await output('src/main.js', { flags })).toEqual(['Trace main.main', 'true']);
    expect(await output('src/main.js', { flags })).toEqual(['Trace main.main', 'true']);
  });

  test('weaves an ES module and the CommonJS that it imports', async () => {
    const files = {
      ...commonJs,
      'penweave.json': { weaveDependencies: ['dep'] },
      'src/entry.mts': `import dep from 'dep'; import { two } from './two.mjs'; dep.one(); await two();`,
      'src/two.mts': 'export async function two(): Promise<void> {}',
      ...installed('dep', { 'index.js': 'exports.one = () => {};' }),
    };
    const { output } = createProject(files, node);
    expect(await output('src/entry.mts', { flags })).toEqual([
      'Trace dep.index.one',
      'Trace two.two',
    ]);
  });

  test('registers once in each process and worker, and not in a thread for hooks', async () => {
    const files = {
      'watcher.cjs': watcher,
      'other-hooks.js': `import { register } from 'node:module'; register('data:text/javascript,');`,
      'src/trace.aspect.js': tracer(),
      'src/main.js': `import { fork } from 'node:child_process';
        import { once } from 'node:events';
        import { Worker } from 'node:worker_threads';
        import 'penweave/register';
        const job = new URL('job.cts', import.meta.url);
        await once(new Worker(job), 'exit');
        await once(fork(job), 'exit');
        await import('../other-hooks.js');`,
      'src/job.cts': `function work(): void {} work();`,
    };
    const env = { NODE_OPTIONS: '--require ./watcher.cjs --require penweave/register' };
    const { start } = createProject(files, node);
    const { stdout, status } = await start('src/main.js', { flags, env });
    expect({ status, lines: stdout.trimEnd().split('\n') }).toEqual({
      status: 0,
      lines: [
        'hooks in a process',
        'hooks in a thread',
        'Trace job.work',
        'hooks in a process',
        'Trace job.work',
        // The program's own, for which every Node starts a thread.
        'hooks in a process',
        // The guard in front of it, where the loader's hooks are of that kind too.
        ...(major === '20' ? ['hooks in a process'] : []),
      ],
    });
  });

  test('leaves an error of the program uncaught, and refuses a wrong config', async () => {
    const files = {
      ...commonJs,
      'src/main.js': `process.on('uncaughtException', (error, origin) => console.log(error.message, origin));
        throw new Error('mine');`,
      'wrong.json': { outDirr: 'a' },
    };
    const { output, start } = createProject(files, node);
    expect(await output('src/main.js', { flags })).toEqual(['mine uncaughtException']);
    expect(await start('src/main.js', { flags, env: { PENWEAVE_CONFIG: 'wrong.json' } })).toEqual({
      status: 2,
      signal: null,
      stdout: '',
      stderr: expect.stringMatching(/^error[^]*Did you mean "outDir"/),
    });
  });

  test('works through register() in a required file', async () => {
    const weave = `void require('@penweave/loader/api').register();`;
    const { dir, output } = createProject({ ...commonJs, 'weave.cjs': weave }, node);
    linkPackages(dir, ['@penweave/loader']);
    expect(await output('src/main.js', { flags: ['--require', './weave.cjs'] })).toEqual([
      'Trace main.main',
      'true',
    ]);
  });

  test.each(['commonjs', 'module'])('works in mocha, for a package of type %s', async (type) => {
    const files = {
      'package.json': { name: 'app', type },
      'tsconfig.json': { compilerOptions: { module: 'nodenext' }, include: ['src'] },
      'src/trace.aspect.mjs': tracer('execution(* cart.*(..))'),
      'src/cart.ts': 'export function total(): number { return 3; }',
      'test/cart.ts': `import { total } from '../src/cart.js'; it('adds', () => void total());`,
    };
    const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
    const { output } = createProject(files, node);
    const lines = await output('test/cart.ts', { flags: [mocha, ...flags] });
    expect(lines.join('\n')).toMatch(/Trace cart.total[^]*1 passing/);
  });
});
