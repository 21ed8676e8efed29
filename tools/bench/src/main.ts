import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { findCaseFiles, isChosen, loadCases } from './harness/discover.ts';
import type { FoundCase } from './harness/discover.ts';
import { formatCase, formatTotals, writeReport } from './harness/report.ts';
import type { Report } from './harness/report.ts';
import { runCase } from './harness/run-case.ts';

const USAGE = `Usage: npm run bench -- [NAME...] [options]

  NAME          a file of cases (scan), one case (scan/whole-tree), or either with a *
  --list        print the chosen cases and stop
  --quick       one round of tiny work, to show that the cases run
  --rounds N    the number of rounds, in place of each case's own
  --out FILE    where the JSON goes (default: reports/bench.json, or bench-quick.json)
  --cases DIR   take cases, in JavaScript, from this folder`;

const nearby = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function refuse(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  list: { type: 'boolean' },
  quick: { type: 'boolean', default: false },
  rounds: { type: 'string' },
  out: { type: 'string' },
  cases: { type: 'string' },
} as const;

function readArguments(): ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>
> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals } = readArguments();
const { quick } = values;
const report: Report = { quick, cases: [], failures: [] };

function fail(name: string, error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  report.failures.push({ name, message });
  console.error(`${name} FAILED: ${message}\n`);
  process.exitCode = 1;
}

async function chooseCases(): Promise<FoundCase[]> {
  const own = values.cases;
  const files = findCaseFiles(own ?? nearby('../src/cases'), own ?? nearby('cases'));
  const choices = positionals.length > 0 ? positionals : ['*'];
  const isWanted = ({ name }: { name: string }): boolean =>
    choices.some((choice) => isChosen(name, choice));
  const cases: FoundCase[] = [];
  for (const file of files.filter(isWanted)) {
    try {
      cases.push(...(await loadCases(file)));
    } catch (error) {
      fail(file.name, error);
    }
  }
  const names = [...cases, ...report.failures].map(({ name }) => name);
  const idle = choices.find((choice) => !names.some((name) => isChosen(name, choice)));
  if (idle) {
    const known = new Set([...files.map(({ name }) => name), ...names]);
    refuse(`No case is named "${idle}". There are: ${[...known].join(', ')}.`);
  }
  return cases.filter(isWanted);
}

if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) {
  refuse(`--rounds takes a whole number from 1 up, not "${values.rounds}".`);
}

if (values.help) console.log(USAGE);
else if (values.list) {
  for (const { name, definition } of await chooseCases()) {
    console.log(`${name}: ${definition.description}`);
  }
} else {
  const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
  const out = resolve(values.out ?? nearby(`../../../reports/bench${quick ? '-quick' : ''}.json`));
  const commonDir = realpathSync(mkdtempSync(join(tmpdir(), 'penweave-bench-')));
  process.on('exit', () => rmSync(commonDir, { recursive: true, force: true }));
  for (const found of await chooseCases()) {
    if (quick && found.definition.quickSides?.length === 0) continue;
    try {
      const result = await runCase(found, { quick, rounds, commonDir });
      report.cases.push(result);
      console.log(formatCase(result));
    } catch (error) {
      fail(found.name, error);
    }
    // A long run that is interrupted keeps the cases that it has finished.
    writeReport(out, report);
  }
  writeReport(out, report);
  console.log(`${formatTotals(report)}\nWrote ${out}`);
}
