import { cpSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { latestNode } from 'penweave-node-versions';
import { workspaceRoot, writeFiles } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { createProject, tracer } from './project.ts';

/** A project with a copy of the loader, whose engine a test may tamper with. */
function withOwnLoader(files, node) {
  const project = createProject(
    { 'src/trace.aspect.js': tracer('execution(* f*(..))'), ...files },
    node,
  );
  const source = join(workspaceRoot, 'packages/loader');
  const dist = join(project.dir, 'loader/dist');
  cpSync(join(source, 'dist'), dist, { recursive: true });
  cpSync(join(source, 'package.json'), join(dist, '../package.json'));
  symlinkSync(join(source, 'node_modules'), join(dist, '../node_modules'), 'junction');
  return {
    dist,
    /** Has code run first in the engine's thread, with `port` and `signals` in reach. */
    tamper(code) {
      const thread = readFileSync(join(dist, 'engine-thread.js'), 'utf8');
      const reach = `const { port, signals } = process.getBuiltinModule('worker_threads').workerData;
        const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);`;
      writeFiles(dist, { 'engine-thread.js': `{ ${reach} ${code} }\n${thread}` });
    },
    start: (file, flags = []) =>
      project.start(file, { flags: [...flags, '--import', './loader/dist/register.js'] }),
  };
}

const COUNT = 300;
const many = {
  ...Object.fromEntries(
    Array.from({ length: COUNT }, (_, n) => [`src/m${n}.js`, `export function g${n}() {}`]),
  ),
  'src/main.js': `const all = await Promise.all(Array.from({ length: ${COUNT} }, (_, n) => import('./m' + n + '.js')));
    console.log(all.filter((module, n) => 'g' + n in module).length);`,
};

const oneAndTwo = {
  'src/main.js': `for (const name of ['one', 'two'])
    await import('./' + name + '.ts').catch(({ code, message }) => console.log(code, message));`,
  'src/one.ts': 'function first(): void {} first();',
  'src/two.ts': 'function following(): void {} following();',
};

/** Code for `tamper` that acts just before the engine gets the request for a file. */
const onRequest = (name, code) =>
  `port.on('message', ({ body }) => { if (body.source?.path.endsWith('${name}')) { ${code} } });`;

// The hooks of the first run in a thread of Node's, and those of the second in the program's.
describe.each([process.execPath, latestNode])('the engine, under %s', (node) => {
  test('gives each module its own code, whenever the client is woken', async () => {
    const { tamper, start } = withOwnLoader(many, node);
    // Wakes the client with nothing to read, sends a stale reply, and is late with every tenth.
    tamper(`let last;
      const post = port.postMessage.bind(port);
      port.postMessage = (reply) => {
        Atomics.notify(signals, 0);
        if (last) post(last);
        Atomics.add(signals, 0, 1);
        Atomics.notify(signals, 0);
        if (reply.id % 10 === 0) sleep(2);
        post((last = reply));
        if (reply.id % 10 === 5) sleep(2);
      };`);
    // Side by side, they also compete for the cores and for one cache.
    const results = await Promise.all([start('src/main.js'), start('src/main.js')]);
    results.push(await start('src/main.js'));
    for (const result of results)
      expect(result).toMatchObject({ stdout: `${COUNT}\n`, stderr: '' });
  });

  test.each([
    ['exits', 'process.exit(3)', /ended with status 3/],
    ['throws', 'port.postMessage = () => { throw new Error("out of order") }', /out of order/],
    [
      'runs out of memory',
      'for (const all = []; ; ) all.push(new Array(1e4).fill(0.5))',
      /ran out of memory/,
    ],
  ])('fails the import in which it %s, and starts anew for the next', async (_, code, reason) => {
    const { tamper, start } = withOwnLoader(oneAndTwo, node);
    tamper(onRequest('one.ts', code));
    const { stdout, stderr, status } = await start('src/main.js', ['--max-old-space-size=100']);
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
    expect(stdout).toMatch(/^ERR_PENWEAVE .* failed on .*one\.ts: .*\nTrace two.following\n$/);
    expect(stdout).toMatch(reason);
  });
});

test('fails the import for which the compiler was killed', async () => {
  const { tamper, start } = withOwnLoader(oneAndTwo);
  tamper(`let compiler;
    process.getBuiltinModule('diagnostics_channel').subscribe('child_process', (event) => (compiler = event.process));
    ${onRequest('two.ts', `compiler.kill('SIGKILL'); sleep(100);`)}`);
  const { stdout } = await start('src/main.js');
  expect(stdout).toMatch(/^Trace one.first\nERR_PENWEAVE .*two\.ts: TypeScript's process failed/);
});

test.each(['engine-supervisor.js', 'engine-thread.js', 'engine/transpiler.js'])(
  'does not start the program without %s',
  async (file) => {
    const { dist, start } = withOwnLoader(oneAndTwo);
    rmSync(join(dist, file));
    const { stdout, stderr, status } = await start('src/main.js');
    expect({ stdout, status }).toEqual({ stdout: '', status: 1 });
    expect(stderr).toContain('is missing. Install Penweave again.');
    expect(stderr).toContain(join(dist, file));
  },
);

test('keeps no result of an aspect that was saved while the engine read it', async () => {
  const { dist, tamper, start } = withOwnLoader(oneAndTwo, latestNode);
  const aspect = JSON.stringify(join(dist, '../../src/trace.aspect.js'));
  // The engine lists its own folder after it has read the aspects, and before it takes their
  // hashes.
  tamper(`const fs = process.getBuiltinModule('fs'), { readdirSync } = fs;
    fs.readdirSync = (path, ...rest) => {
      const text = String(path).endsWith('engine') ? fs.readFileSync(${aspect}, 'utf8') : '';
      if (text.includes('f*')) fs.writeFileSync(${aspect}, text.replace('f*', 'first'));
      return readdirSync(path, ...rest);
    };
    process.getBuiltinModule('module').syncBuiltinESMExports();`);
  expect((await start('src/main.js')).stdout).toBe('Trace one.first\nTrace two.following\n');
  expect((await start('src/main.js')).stdout).toBe('Trace one.first\n');
});

/** Flags that make time pass a thousand times as fast for a thread that waits. */
const hurried = (when) => [
  '--import',
  `data:text/javascript,const { wait } = Atomics;
    Atomics.wait = (signals, at, value, ms) => wait(signals, at, value, ${when} && ms / 1000 || ms);`,
];

test('gives up on a thread that never starts', async () => {
  const { dist, start } = withOwnLoader(oneAndTwo);
  writeFiles(dist, { 'engine-supervisor.js': '' });
  const { stderr, status } = await start('src/main.js', hurried('true'));
  expect(status).toBe(1);
  expect(stderr).toContain('did not start in 10 s');
});

test('waits for as long as a living engine takes', async () => {
  const { tamper, start } = withOwnLoader(oneAndTwo, latestNode);
  tamper(onRequest('one.ts', 'sleep(1000)'));
  expect(await start('src/main.js', hurried('Atomics.load(signals, 1)'))).toMatchObject({
    status: 0,
    stdout: 'Trace one.first\nTrace two.following\n',
  });
});
