import { BuildError, locateProblems } from '@penweave/problems';
import { didYouMean } from '@penweave/problems/internal';
import { INVALID_USAGE, usageError } from '../../arguments/usage-error.ts';
import { matchJson, matchLine, tally } from './answer.ts';
import type { Answer } from './answer.ts';
import type { Survey } from './survey.ts';

export function explainPointcut(survey: Survey, pointcut: string): Answer {
  const query = survey.weaver.query(pointcut);
  const read = (path: string): string | undefined => (path === '<pointcut>' ? pointcut : undefined);
  if (query.problems.length > 0) {
    if (/^[\w$.]+$/.test(pointcut)) refuseName(survey, pointcut);
    const problems = query.problems.map((problem) => ({ ...problem, id: INVALID_USAGE }));
    throw new BuildError(locateProblems(problems, read));
  }
  const files = survey.files.filter(({ path }) => query.mayMatch(path));
  const matches = survey.search(files, query.find);
  if (matches.length === 0) survey.report(query.explainNoMatch(), read);

  const total = tally(matches);
  const json = matches.map((match) => {
    const ofNoAspect = { aspect: undefined, member: undefined, kind: undefined };
    return { ...matchJson(match), ...ofNoAspect };
  });
  const members = [{ key: 'matches', kind: 'query', pointcut, matches }];
  return {
    lines: [...matches.map(matchLine), `${total[0]!.toUpperCase()}${total.slice(1)}.`],
    json: { pointcut, matches: json },
    aspects: [{ name: 'Pointcut', qualifiedName: 'Pointcut', active: true, members }],
  };
}

function refuseName(survey: Survey, name: string): never {
  const names = survey.weaver.aspects.flatMap((aspect) => [
    aspect.name,
    ...aspect.members.map(({ key }) => `${aspect.name}.${key}`),
  ]);
  return usageError(`"${name}" is no pointcut, file or aspect`, [
    ...didYouMean(name, names),
    `For the functions of that name, write 'execution(* ${name}(..))'.`,
  ]);
}
