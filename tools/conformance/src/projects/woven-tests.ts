import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build, formatProblem, selectFiles } from '@penweave/build';
import type { BuildOptions } from '@penweave/build';
import type { WorkingCopy } from './working-copy.ts';

export interface TestRun {
  /** `not run` if they fail unwoven too, or never reach the woven code. */
  verdict: 'pass' | 'fail' | 'not run';
  detail: string;
}

/** Goes around every execution, and leaves a file to show that it has run. */
const ASPECT = `import { around, aspect } from '@penweave/aspect';
declare const process: any;
let hasRun = false;
export const PassThrough = aspect({
  pass: around('execution(* *(..)) || execution(new(..))', (jp: any): any => {
    if (!hasRun) process.getBuiltinModule('fs').writeFileSync(process.env['ADVICE_RAN'], '');
    hasRun = true;
    return jp.proceed();
  }),
});
`;

const IS_TEST = /\.(?:test|spec)\.[cm]?[jt]sx?$|[\\/](?:tests?|__tests__)[\\/]/;
const lastLines = (output: string): string => output.split('\n').slice(-25).join('\n');

/**
 * Tests import the sources, so each woven file is put beside its source. For a runner that prefers
 * TypeScript to JavaScript, the sources are then taken away.
 */
export async function runWovenTests(
  copy: WorkingCopy,
  options: BuildOptions,
  command: string,
): Promise<TestRun> {
  copy.reset();
  const sources = (): { path: string; output?: string }[] =>
    selectFiles(options).files.filter(
      ({ role, path }) => role === 'compile' && !IS_TEST.test(path.slice(copy.dir.length)),
    );
  const [first] = sources().toSorted((a, b) => a.path.length - b.path.length);
  if (!first) return { verdict: 'not run', detail: 'the project has no sources of its own' };
  fs.writeFileSync(join(dirname(first.path), 'pass-through.aspect.ts'), ASPECT);
  const { failed, problems, joinPoints } = await build(options);
  if (failed) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    const detail = errors.map((error) => formatProblem(error, { cwd: copy.dir })).join('\n');
    return { verdict: 'fail', detail };
  }

  const built = sources().filter(({ output }) => fs.existsSync(output!));
  if (built.length === 0) return { verdict: 'not run', detail: 'the build makes no JavaScript' };
  const mark = join(copy.dir, 'advice-ran');
  for (const { path, output } of built)
    fs.copyFileSync(output!, join(dirname(path), basename(output!)));
  let run = copy.run(command, undefined, { ADVICE_RAN: mark });
  if (run.passed && !fs.existsSync(mark)) {
    for (const { path } of built) if (/\.[cm]?tsx?$/.test(path)) fs.rmSync(path);
    run = copy.run(command, undefined, { ADVICE_RAN: mark });
  }
  if (run.passed) {
    return fs.existsSync(mark)
      ? { verdict: 'pass', detail: `${joinPoints} join points advised` }
      : { verdict: 'not run', detail: 'they call no woven code' };
  }
  copy.reset();
  const unwoven = copy.run(command);
  return unwoven.passed
    ? { verdict: 'fail', detail: lastLines(run.output) }
    : { verdict: 'not run', detail: `they fail unwoven too\n${lastLines(unwoven.output)}` };
}
