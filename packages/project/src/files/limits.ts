import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { fail } from '@penweave/problems/internal';
import { ownFile } from '../own-file.ts';
import { estimateDepth } from './estimate-depth.ts';

const MAX_MEGABYTES = 32;
const MAX_DEPTH = 2000;

export function checkSize(path: string, size: number): void {
  const megabytes = Math.ceil(size / 2 ** 20);
  if (megabytes <= MAX_MEGABYTES) return;
  fail({
    id: 'file-too-large',
    message: `"${basename(path)}" is ${megabytes} MB, and the limit is ${MAX_MEGABYTES} MB`,
    notes: [`Split ${path}, or leave it out with "excludes".`],
  });
}

/**
 * Refuses text that is too large or nests too deeply to parse. The native parser recurses, and
 * would take the whole process down with it, so call this before a file reaches the weaver.
 *
 * @throws BuildError
 */
export function checkLimits(path: string, text: string): void {
  checkSize(path, text.length);
  const suspect = estimateDepth(text, MAX_DEPTH);
  if (suspect === undefined) return;
  // The estimate errs on the high side. A process that can afford to crash has the last word.
  const probe = ownFile('dist/files/measure-depth.js');
  const { stdout } = spawnSync(process.execPath, [probe, basename(path)], {
    input: text,
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: '' },
    timeout: 60_000,
  });
  if (Number.parseInt(stdout, 10) <= MAX_DEPTH) return;
  fail({
    id: 'nesting-too-deep',
    message: `"${basename(path)}" nests deeper than the limit of ${MAX_DEPTH} levels`,
    span: { path, start: suspect, end: suspect + 1 },
    notes: ['Each link of a chain such as a + b + c is a level. Split it, or exclude the file.'],
  });
}
