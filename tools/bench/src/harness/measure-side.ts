import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeBinary } from 'penweave-node-versions/binary';
import type { Workplace } from '../case.ts';
import type { FoundCase } from './discover.ts';
import { watchChildMemory } from './memory.ts';

export interface SampleRequest {
  url: string;
  index: number;
  side: string;
  context: Workplace & { fixture: unknown };
  warmups: number;
  repeats: number;
  answerFile: string;
}

/** What one process measured. */
export interface Sample {
  millis: number;
  peakBytes: number | undefined;
  operations: number | undefined;
  depth: number | undefined;
  workDone: unknown;
}

const PROGRAM = fileURLToPath(new URL('side-process.js', import.meta.url));
const TIMEOUT_MILLIS = 15 * 60_000;

/** Runs one side once, in a new process with a new folder below `dir`. */
export async function measureSide(
  { url, index, definition }: FoundCase,
  side: string,
  { dir, quick, fixture }: SampleRequest['context'],
): Promise<Sample> {
  const scratch = mkdtempSync(join(dir, 'side-'));
  const request: SampleRequest = {
    url,
    index,
    side,
    context: { dir: join(scratch, 'work'), quick, fixture },
    warmups: quick ? 0 : (definition.warmups ?? 1),
    repeats: quick ? 1 : (definition.repeats ?? 3),
    answerFile: join(scratch, 'answer.json'),
  };
  const requestFile = join(scratch, 'request.json');
  mkdirSync(request.context.dir);
  writeFileSync(requestFile, JSON.stringify(request));

  const child = spawn(
    definition.node === undefined ? process.execPath : nodeBinary(definition.node),
    [...(definition.nodeOptions ?? []), PROGRAM, requestFile],
    {
      stdio: ['ignore', 'ignore', 'pipe'],
      timeout: TIMEOUT_MILLIS,
      // Extra certificates would add the same fixed time to every Node, and flatter each ratio.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    },
  );
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr = (stderr + text).slice(-4000)));
  const stopWatching = definition.memory === 'children' ? watchChildMemory(child.pid!) : undefined;
  try {
    const [status, signal] = await once(child, 'close');
    if (status !== 0 || !existsSync(request.answerFile)) {
      throw new Error(`The side "${side}" gave no result (${signal ?? status}).\n${stderr}`);
    }
    const sample = JSON.parse(readFileSync(request.answerFile, 'utf8')) as Sample;
    const isOwn = (definition.memory ?? 'self') === 'self';
    return isOwn ? sample : { ...sample, peakBytes: stopWatching?.() };
  } finally {
    stopWatching?.();
    rmSync(scratch, { recursive: true, force: true });
  }
}
