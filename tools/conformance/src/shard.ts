// Runs some files of test262, and prints each one's tally on a line. Realms are slow to be
// collected, so the runner gives each process only a few hundred files.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import vm from 'node:vm';
import { passThroughWeaver, type Mode, type PassThrough } from './pass-through.ts';
import { runTestCase, type Transform } from './realm.ts';
import { countMatches, emptyTally, type ModeTally } from './tally.ts';
import { readTestCases, type TestCase } from './test-case.ts';

export interface Shard {
  checkout: string;
  files: string[];
  /** The modes to run after the unwoven one, each with its `aspectScript`. */
  scripts: [Mode, string][];
}

// Many tests leave a rejected promise behind on purpose.
process.on('unhandledRejection', () => {});

const { checkout, files, scripts } = JSON.parse(readFileSync(0, 'utf8')) as Shard;
// A script is compiled once, and every realm that runs it shares the bytecode.
const weavings = scripts.map(([mode, text]) => ({
  mode,
  weave: passThroughWeaver(mode),
  script: new vm.Script(text, { filename: 'aspect.js' }),
}));

async function runWoven(
  test: TestCase,
  { weave, script }: (typeof weavings)[number],
  counts: ModeTally,
): Promise<string | undefined> {
  let refusal: string | undefined;
  const weaveAndCount: Transform = (path, text, format) => {
    const { code, matches, problems } = weave(basename(path), text, format);
    if (path === test.path)
      refusal = problems.find(({ severity }) => severity === 'error')?.message;
    countMatches(counts, matches);
    // Such a join point would be neither woven nor counted as skipped.
    const undecided = problems.find(({ id }) => id === 'undecided-type');
    if (undecided) throw new Error(undecided.message);
    return code;
  };
  let aspect: PassThrough['exports'] | undefined;
  const failure = await runTestCase(checkout, test, {
    transform: weaveAndCount,
    loadAspect: (context) => (aspect ??= script.runInContext(context) as PassThrough['exports']),
  });
  counts.adviceRuns += aspect?.tally.runs ?? 0;
  if (refusal === undefined || test.negative?.type === 'SyntaxError') return failure;
  counts.refused++;
  return `not woven: ${refusal}`;
}

for (const file of files) {
  const tally = emptyTally();
  for (const test of readTestCases(checkout, file)) {
    tally.cases++;
    if ((await runTestCase(checkout, test)) !== undefined) continue;
    tally.passedUnwoven++;
    if (test.negative?.phase === 'parse') tally.syntaxErrors++;
    for (const weaving of weavings) {
      const counts = tally.modes[weaving.mode];
      const failure = await runWoven(test, weaving, counts);
      if (failure === undefined) counts.passed++;
      else counts.failures[test.id] = failure.slice(0, 200);
    }
  }
  // The next file may abort the engine, and the runner tells which did by the lines that it has.
  await new Promise((written) => process.stdout.write(`${JSON.stringify(tally)}\n`, written));
}
// A test may have left a wait pending.
process.exit(0);
