import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CALCULATOR, createProject } from '../../build/test/project.ts';
import { frame, frameReader } from '../src/server/frames.ts';

function watchSpawns() {
  const spawn = vi.spyOn(childProcess, 'spawn');
  syncBuiltinESMExports();
  onTestFinished(() => {
    spawn.mockRestore();
    syncBuiltinESMExports();
  });
  return () => spawn.mock.results.map(({ value }) => value);
}

test("the death of TypeScript's process is a problem, not a build that never ends", async () => {
  const spawned = watchSpawns();
  const onEvent = ({ type, name }) => {
    if (type === 'phase' && name === 'weave') spawned()[0].kill('SIGKILL');
  };
  const { ids, updated } = await createProject(CALCULATOR).build({}, { onEvent });
  expect(new Set(ids)).toContain('compiler-failed');
  expect(updated).toBe(false);
});

test("stray output of TypeScript's process is a problem too", async () => {
  const spawned = watchSpawns();
  const onEvent = ({ type, name }) => {
    if (type === 'phase' && name === 'weave')
      spawned()[0].stdout.emit('data', Buffer.from('panic\r\n\r\n'));
  };
  const { ids } = await createProject(CALCULATOR).build({}, { onEvent });
  expect(new Set(ids)).toContain('compiler-failed');
});

test.each([
  ['succeeds', {}],
  ['stops at a wrong aspect', { 'src/x.aspect.ts': 'export const = ;' }],
])('a build that %s leaves no process behind', async (_, more) => {
  const spawned = watchSpawns();
  await createProject({ ...CALCULATOR, ...more }).build();
  expect(spawned()).not.toEqual([]);
  const isRunning = ({ exitCode, signalCode }) => exitCode === null && signalCode === null;
  await expect.poll(() => spawned().filter(isRunning), { timeout: 20_000 }).toEqual([]);
});

test('messages come out as they went in, wherever the pipe cuts them', () => {
  const message = fc.record({
    text: fc.oneof(fc.string({ unit: 'binary' }), fc.constant('\r\n\r\n')),
  });
  const sizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
  const roundTrip = fc.property(fc.array(message), sizes, (sent, cuts) => {
    const got = [];
    const take = frameReader((each) => got.push(each));
    const bytes = Buffer.concat(sent.map(frame));
    for (let at = 0, n = 0; at < bytes.length; n++)
      take(bytes.subarray(at, (at += cuts[n % cuts.length])));
    expect(got).toEqual(sent);
  });
  fc.assert(roundTrip, { seed: 7 });
});
