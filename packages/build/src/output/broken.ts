import { formatProblem, locateProblems } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';
import type { Services } from '../context/services.ts';
import { prepend } from '../text/prepend.ts';

/**
 * Under `proceedOnError`, the code for a module that must not run: it throws its errors as it
 * loads. A type error is no reason for that, unless errors are fatal.
 */
export function abortOnErrors(
  { build, findings }: Services,
  settled: readonly LocatedProblem[],
  path: string,
  code: string,
): string | undefined {
  const { config, root } = build.project;
  const { weave = [], emit = [] } = findings.records.get(path)!.problems;
  const errors =
    config.proceedOnError === 'fatal'
      ? settled
          .filter((problem) => problem.span?.path === path)
          .concat(emit)
          .filter(isError)
      : findings
          .problemsIn(path)
          .filter(
            (problem) =>
              problem.id === 'syntax-error' || (isError(problem) && emit.includes(problem)),
          );
  if (errors.length === 0) return undefined;
  const lines = locateProblems(errors, (file) => build.textForDisplay(file)).map((problem) =>
    formatProblem({ ...problem, notes: [] }, { style: 'emacs', cwd: root }),
  );
  const message = JSON.stringify(`Unresolved compilation problems:\n${lines.join('\n')}`);
  const isUnparsed = [...errors, ...weave].some(({ id }) => id === 'syntax-error');
  return prepend(isUnparsed ? namesOnly(code) : code, `throw new Error(${message});`);
}

/** What is left of unparsable code: its exports, so that importers link and meet the error. */
function namesOnly(code: string): string {
  const declared = /^export\s+(?:async\s+)?(?:const|let|var|class|function\s*\*?)\s*([\w$]+)/gm;
  const names = new Set(Array.from(code.matchAll(declared), ([, name]) => `export var ${name};\n`));
  if (/^export\s+default\b/m.test(code)) names.add('export default undefined;\n');
  return [...names].join('');
}
