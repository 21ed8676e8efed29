import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { dirname } from 'node:path';
import type { CaseResult } from './run-case.ts';
import { isMoreBetter } from './targets.ts';
import type { Verdict } from './targets.ts';

export interface Report {
  quick: boolean;
  cases: CaseResult[];
  failures: { name: string; message: string }[];
}

export function formatCase({ name, description, sides, targets }: CaseResult): string {
  const width = Math.max(...Object.keys(sides).map((side) => side.length));
  const rows = Object.entries(sides).map(([side, { millis, peakBytes, operations, depth }]) =>
    [
      side.padEnd(width),
      formatTime(millis.median).padStart(9),
      `±${(millis.spread * 100).toFixed(1)}%`.padStart(7),
      (peakBytes ? `${Math.round(peakBytes.median / 1e6)} MB` : '-').padStart(8),
      ...(operations ? [`${formatTime(millis.median / operations).padStart(9)} each`] : []),
      ...(depth ? [`${String(Math.round(depth.median)).padStart(6)} calls deep`] : []),
    ].join('  '),
  );
  return `${[`${name}: ${description}`, ...rows, ...targets.map(formatVerdict)].join('\n  ')}\n`;
}

function formatTime(millis: number): string {
  if (millis >= 1000) return `${(millis / 1000).toFixed(2)} s`;
  if (millis >= 1) return `${millis.toFixed(1)} ms`;
  return millis >= 0.001 ? `${(millis * 1e3).toFixed(2)} µs` : `${(millis * 1e6).toFixed(1)} ns`;
}

function formatVerdict({ side, against, measure, bound, ratio, met }: Verdict): string {
  const goal = `(${isMoreBetter(measure) ? 'at least' : 'at most'} ${bound})`;
  if (ratio === null) return `unknown ${side}: its ${measure} was not measured ${goal}`;
  const mark = met ? 'met    ' : 'MISSED ';
  return `${mark} ${side}: ${ratio.toFixed(2)} times the ${measure} of ${against} ${goal}`;
}

export function formatTotals({ quick, cases, failures }: Report): string {
  const verdicts = cases.flatMap(({ targets }) => targets);
  const met = verdicts.filter((verdict) => verdict.met).length;
  const outcome = quick
    ? 'the figures of a quick run mean nothing'
    : `${met} of ${verdicts.length} targets met`;
  return `${cases.length} cases ran, ${failures.length} failed; ${outcome}.`;
}

export function writeReport(path: string, report: Report): void {
  const machine = {
    node: process.version,
    platform: `${process.platform} ${process.arch}`,
    cpu: cpus()[0]?.model,
    cores: availableParallelism(),
    memoryBytes: totalmem(),
  };
  const content = { formatVersion: 1, date: new Date().toISOString(), machine, ...report };
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(content, null, 2)}\n`);
}
