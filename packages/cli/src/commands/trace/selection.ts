import type { LocatedProblem } from '@penweave/build';
import { BuildError, locateProblems } from '@penweave/problems';
import { findProjectFiles, openWeaver, wovenNames } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { INVALID_USAGE, usageError } from '../../arguments/usage-error.ts';

const FUNCTIONS = '(execution(*(..)) || execution(new(..)))';
const NAMES_A_KIND = /\b(?:execution|call|get|set|handler|staticinitialization)\s*\(/;
const NAME = /^[\p{ID_Continue}$*#-]+(?:\.\.?[\p{ID_Continue}$*#-]+)*$/u;

/**
 * The pointcut that a user's words stand for.
 *
 * @throws BuildError if they are neither a pointcut nor a name.
 */
export function pointcutFor(subject: string | undefined, project: Project): string {
  if (subject === undefined) return FUNCTIONS;
  const name = dotted(subject);
  if (NAME.test(name))
    return `${FUNCTIONS} && within(${name} || ${name}..*) || execution(${name}(..))`;

  const { problems } = openWeaver(project, { aspectFiles: [] }).query(subject);
  if (problems.length > 0) {
    const usage = problems.map((problem) => ({ ...problem, id: INVALID_USAGE }));
    throw new BuildError(locateProblems(usage, () => subject));
  }
  const predicate = /(?<![\w$.*"'] ?)if\s*\(\s*(?!true|false)([\w$]+)/.exec(subject)?.[1];
  if (predicate) usageError(`if(${predicate}) needs an aspect that has such a function`);
  // Taken at its word, a lone `within` would also trace every call, read and write.
  return NAMES_A_KIND.test(subject) ? subject : `${FUNCTIONS} && (${subject})`;
}

/** The loader weaves the packages that the config lists, even when asked for no others. */
export function withoutDependencies(pointcut: string, { root, config }: Project): string {
  const packages = wovenNames(root, config.weaveDependencies).map((name) => `!package("${name}")`);
  return [`(${pointcut})`, ...packages].join(' && ');
}

/** What to tell someone whose program has run without a single traced call. */
export function nothingTraced(
  subject: string | undefined,
  project: Project,
  entry: string,
): LocatedProblem {
  const problem = {
    id: 'nothing-traced',
    severity: 'warning',
    message: 'no call was traced',
  } as const;
  if (subject === undefined) {
    const notes = [
      'The program ran no named function of its own. To trace a package, name it before the file.',
    ];
    return { ...problem, notes };
  }
  const isName = NAME.test(dotted(subject));
  const text = isName ? `within(${dotted(subject)}) || execution(${dotted(subject)}(..))` : subject;
  const programFiles = [...new Set([entry, ...findProjectFiles(project).programFiles])];
  const guesses = openWeaver(project, { aspectFiles: [], programFiles })
    .query(text)
    .explainNoMatch()
    .flatMap(({ notes = [] }) => notes)
    .filter((note) => note.includes('Did you mean'));
  const notes = [
    `The program ran nothing that ${subject} selects.`,
    ...new Set(guesses),
    'To see the names that functions go by, trace with no pointcut, or with the name of a package.',
  ];
  return { ...problem, notes };
}

/** `@acme/db` is `acme.db` to a pointcut. */
function dotted(subject: string): string {
  return subject.replace(/^@/, '').replaceAll('/', '.');
}
