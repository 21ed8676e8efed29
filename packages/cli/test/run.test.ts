import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createFolder, linkPackages, runNode, workspaceRoot } from 'penweave-testing';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';

const command = join(workspaceRoot, 'packages/penweave/bin/penweave.js');

function createProject(files) {
  const cwd = createFolder({
    'package.json': { type: 'module' },
    'trace.aspect.js': `import { aspect, before } from 'penweave/aspect';
      export const Trace = aspect({ log: before('execution(* work(..))', (jp) => console.log(jp.location.file)) });`,
    ...files,
  });
  linkPackages(cwd, ['penweave']);
  return cwd;
}

test('weaves as its flags say, and passes arguments, input and exit status through', async () => {
  const cwd = createProject({
    'node_modules/dep/package.json': { name: 'dep' },
    'node_modules/dep/index.js': 'exports.work = () => {};',
    'app.ts': `import { text } from 'node:stream/consumers'; import dep from 'dep';
      function work(): void { dep.work(); } work();
      console.log(process.argv.slice(2).join(), await text(process.stdin), process.title);
      process.exitCode = 7;`,
  });
  const flags = ['--weave-dependencies', 'dep', '--node=--title=named', '--no-cache'];
  const result = await runNode([command, 'run', ...flags, 'app.ts', '--help', '@a', '--', '-x'], {
    cwd,
    input: 'in',
  });
  expect(result).toMatchObject({
    stdout: 'app.ts\ndep/index.js\n--help,@a,--,-x in named\n',
    stderr: '',
    status: 7,
  });
});

test('passes signals on, and dies of the signal that the program dies of', async () => {
  const cwd = createProject({
    'app.js': `process.on('SIGINT', () => console.log('handled')); setInterval(() => {}, 1000); console.log('up');`,
  });
  const child = spawn(process.execPath, [command, 'run', 'app.js'], { cwd });
  const closed = once(child, 'close');
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect(String(await once(child.stdout, 'data'))).toBe('handled\n');
  child.kill('SIGTERM');
  expect(await closed).toEqual([null, 'SIGTERM']);
});

describe.each(['run', 'trace'])('signals to %s', (name) => {
  beforeEach(({ skip }) => skip(process.platform === 'win32', 'Windows has no process groups'));

  /** Starts the command at the head of a process group, as a shell starts a job. */
  async function startJob() {
    const cwd = createProject({
      'app.js': `for (const signal of ['SIGINT', 'SIGTERM', 'SIGUSR2']) process.on(signal, () => console.log(signal));
        setInterval(Date.now, 1000); console.log('up');`,
    });
    const job = spawn(process.execPath, [command, name, 'app.js'], {
      cwd,
      detached: true,
      env: { ...process.env, TMPDIR: createFolder() },
    });
    onTestFinished(() => void job.kill('SIGKILL'));
    const lines = createInterface(job.stdout)[Symbol.asyncIterator]();
    const next = async () => (await lines.next()).value;
    await next();
    return { job, next };
  }

  test('reach the program once, whether they go to the command or to its whole group', async () => {
    const { job, next } = await startJob();
    for (const signal of ['SIGINT', 'SIGTERM']) {
      // A terminal sends Ctrl+C to the group.
      for (const target of [-job.pid, job.pid, -job.pid]) {
        process.kill(target, signal);
        expect(await next()).toBe(signal);
        // Signals are passed on in their order, so a second copy would come before this.
        job.kill('SIGUSR2');
        expect(await next()).toBe('SIGUSR2');
      }
    }
  });

  test('end the program too if they cannot be caught', async () => {
    const { job, next } = await startJob();
    job.kill('SIGKILL');
    // The program holds the other end of the pipe for as long as it lives.
    expect(await next()).toBeUndefined();
  });
});

test.each([
  [[], /"run" needs a file to run/],
  [['ap.js'], /"ap.js" is not a file to run/],
])('refuses the arguments %j', async (args, expected) => {
  const { stderr, status } = await runNode([command, 'run', ...args], { cwd: createProject({}) });
  expect(status).toBe(2);
  expect(stderr).toMatch(expected);
});
