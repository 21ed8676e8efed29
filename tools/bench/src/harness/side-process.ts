// The program that each side runs in. It answers in a file, as a side may write to any stream.
import { readFileSync, writeFileSync } from 'node:fs';
import { loadCases } from './discover.ts';
import type { SampleRequest, Sample } from './measure-side.ts';
import { peakBytes } from './memory.ts';
import { quantile } from './statistics.ts';

const request = JSON.parse(readFileSync(process.argv[2]!, 'utf8')) as SampleRequest;
const { definition } = (await loadCases({ name: '', url: request.url }))[request.index]!;
const trial = await definition.sides[request.side]!(request.context);

const times: number[] = [];
let result: unknown;
for (let run = -request.warmups; run < request.repeats; run++) {
  result = undefined;
  await trial.reset?.();
  const start = performance.now();
  result = await trial.run();
  if (run >= 0) times.push(performance.now() - start);
}

// Memory is read first: summing up the work is no part of it.
const sample: Sample = {
  millis: quantile(times, 0.5),
  // On Linux, `maxRSS` starts at the size of the parent process.
  peakBytes: peakBytes('self') || process.resourceUsage().maxRSS * 1024,
  operations: trial.operations,
  depth: trial.depth?.(result),
  workDone: await trial.workDone(result),
};
writeFileSync(request.answerFile, JSON.stringify(sample));
// A peer may leave timers or workers behind.
process.exit(0);
