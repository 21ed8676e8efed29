import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, formatProblem } from '@penweave/build';
import { compare, DECLARATIONS, JAVASCRIPT } from './compare.ts';
import type { Comparison } from './compare.ts';
import { runOwnTsc } from './own-tsc.ts';
import { runWovenTests } from './woven-tests.ts';
import type { TestRun } from './woven-tests.ts';
import { WorkingCopy } from './working-copy.ts';

export interface Checkout {
  dir: string;
  /** In place of the one that the build would choose. */
  tsconfig?: string;
  /** The shell command that runs its tests. */
  tests?: string;
}

export interface Finding {
  /** `left out` if its own tsc fails, and `wrong` if we build it otherwise and do not say so. */
  verdict: 'builds' | 'refused' | 'wrong' | 'left out';
  tests?: TestRun['verdict'];
  lines: string[];
}

const LISTED = 8;
const some = (lines: readonly string[]): string[] =>
  lines.length > LISTED
    ? [...lines.slice(0, LISTED), `and ${lines.length - LISTED} more`]
    : [...lines];
const indented = (lines: readonly string[]): string[] =>
  lines.flatMap((text) => text.split('\n')).map((line) => `  ${line}`);

/** Builds a copy of a checkout with its own tsc and with Penweave, and compares the two. */
export async function examine(checkout: Checkout): Promise<Finding> {
  const copy = new WorkingCopy(checkout.dir);
  try {
    return await examineIn(copy, checkout);
  } finally {
    copy.remove();
  }
}

async function examineIn(copy: WorkingCopy, { tsconfig, tests }: Checkout): Promise<Finding> {
  const usual = existsSync(join(copy.dir, 'tsconfig.build.json')) ? '.build' : '';
  const own = runOwnTsc(copy, tsconfig ?? `tsconfig${usual}.json`);
  const theirs = copy.written();
  const lines = [`its tsc ${own.version} ${own.passed ? 'passes' : 'fails'}`];
  if (!own.passed)
    return { verdict: 'left out', lines: [...lines, ...indented(some(own.output.split('\n')))] };

  copy.reset();
  // A checkout may hold its output, and a build leaves alone a file that is already right.
  for (const path of theirs.keys()) rmSync(join(copy.dir, path), { force: true });
  const options = { cwd: copy.dir, config: tsconfig ? { tsconfig } : {} };
  const { failed, problems } = await build(options);
  // A warning at a place in the code is about the code, and not about how it was built.
  const told = problems.filter(
    ({ id, severity, span }) =>
      !span || severity === 'error' || id.includes('import-') || id === 'missing-import',
  );
  lines.push(
    ...some(told.map((problem) => formatProblem(problem, { cwd: copy.dir, style: 'emacs' }))),
  );
  if (failed) return { verdict: 'refused', lines };

  const ours = copy.written();
  const [code, types] = [compare(theirs, ours, JAVASCRIPT), compare(theirs, ours, DECLARATIONS)];
  lines.push(...describe('JavaScript', code), ...describe('declarations', types));
  const isMoved = code.isMoved || types.isMoved;
  const said = (id: string): boolean => problems.some((problem) => problem.id === id);
  const isAmiss = code.missing.length + types.missing.length > 0;
  const isUnsaid = isAmiss ? !said('import-outside-build') : isMoved && !said('layout-differs');
  if (isMoved) lines.push('the output is in another folder');
  if (tests === undefined) return { verdict: isUnsaid ? 'wrong' : 'builds', lines };

  const { verdict, detail } = await runWovenTests(copy, options, tests);
  const [headline, ...more] = detail.split('\n');
  lines.push(`tests on woven code: ${verdict}; ${headline}`, ...indented(more));
  return { verdict: isUnsaid || verdict === 'fail' ? 'wrong' : 'builds', tests: verdict, lines };
}

function describe(kind: string, comparison: Comparison): string[] {
  const { total, identical, equivalent, different, missing } = comparison;
  if (total === 0) return [];
  return [
    `${kind}: of ${total} files, ${identical} identical, ${equivalent} equivalent, ` +
      `${different.length} different, ${missing.length} missing`,
    ...indented(some([...missing.map((path) => `missing: ${path}`), ...different])),
  ];
}
