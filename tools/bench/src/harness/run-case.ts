import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { FoundCase } from './discover.ts';
import { measureSide } from './measure-side.ts';
import type { Sample } from './measure-side.ts';
import { summarize } from './statistics.ts';
import { judge } from './targets.ts';
import type { SideResult, Verdict } from './targets.ts';

export interface CaseResult {
  name: string;
  description: string;
  rounds: number;
  /** How long the whole case took, with its preparation. */
  seconds: number;
  /** What every side showed of its work. */
  workDone: unknown;
  sides: Record<string, SideResult>;
  targets: Verdict[];
}

interface RunOptions {
  quick: boolean;
  rounds: number | undefined;
  commonDir: string;
}

export async function runCase(
  found: FoundCase,
  { quick, rounds: askedRounds, commonDir }: RunOptions,
): Promise<CaseResult> {
  const { name, definition } = found;
  const start = performance.now();
  const rounds = askedRounds ?? (quick ? 1 : (definition.rounds ?? 7));
  const names = (quick && definition.quickSides) || Object.keys(definition.sides);
  const samples = new Map(names.map((side) => [side, [] as Sample[]]));
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'penweave-bench-')));
  let first: { side: string; workDone: unknown } | undefined;
  try {
    mkdirSync(join(dir, 'fixture'));
    const fixture = await definition.prepare?.({
      dir: join(dir, 'fixture'),
      quick,
      commonDir,
      sides: names,
    });
    for (let round = 0; round < rounds; round++) {
      // Each round starts one side later, so that a drift in the machine's speed hits all alike.
      for (const turn of names.keys()) {
        const side = names[(round + turn) % names.length]!;
        const sample = await measureSide(found, side, { dir, quick, fixture });
        first ??= { side, workDone: sample.workDone };
        checkSameWork(first, side, sample.workDone);
        samples.get(side)!.push(sample);
      }
    }
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
  const sides = Object.fromEntries([...samples].map(([side, all]) => [side, summarizeSide(all)]));
  const targets = definition.targets
    .filter(({ side, against }) => [side, against].flat().every((one) => one in sides))
    .map((target) => judge(target, sides));
  const { description } = definition;
  const seconds = Math.round(performance.now() - start) / 1000;
  return { name, description, rounds, seconds, workDone: first?.workDone, sides, targets };
}

function checkSameWork(
  first: { side: string; workDone: unknown },
  side: string,
  workDone: unknown,
): void {
  if (workDone == null) throw new Error(`The side "${side}" did not sum up its work.`);
  if (isDeepStrictEqual(workDone, first.workDone)) return;
  throw new Error(
    'The sides did not do the same work.\n' +
      `  ${first.side}: ${JSON.stringify(first.workDone)}\n  ${side}: ${JSON.stringify(workDone)}`,
  );
}

function summarizeSide(samples: Sample[]): SideResult {
  const peaks = samples.flatMap(({ peakBytes }) => peakBytes ?? []);
  const depths = samples.flatMap(({ depth }) => depth ?? []);
  return {
    millis: summarize(samples.map(({ millis }) => millis)),
    peakBytes: peaks.length > 0 ? summarize(peaks) : undefined,
    operations: samples[0]?.operations,
    depth: depths.length > 0 ? summarize(depths) : undefined,
  };
}
