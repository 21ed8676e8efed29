import { existsSync, realpathSync } from 'node:fs';
import type { InspectedProgram, Match } from '@penweave/build';
import { didYouMean } from '@penweave/problems/internal';
import { usageError } from '../../arguments/usage-error.ts';
import { placeOf, shownPath, titleOf } from '../../output/wording.ts';
import { matchJson, matchLine, remarkOn, tally } from './answer.ts';
import type { Answer } from './answer.ts';
import { listAspects, viewAspects } from './aspects.ts';
import type { Survey } from './survey.ts';

type JoinPoint = ReturnType<InspectedProgram['weaver']['explain']>[number];

/** Reads `FILE`, `FILE:LINE` or `FILE:LINE:COLUMN`, as reports and stack traces print them. */
export function readPlace(
  survey: Survey,
  subject: string,
): { path: string; line?: number } | undefined {
  const [, file, line] = /^(.+\.[cm]?[jt]sx?)(?::(\d+))?(?::\d+)?:?$/.exec(subject) ?? [];
  if (file === undefined) return undefined;
  const aspectFiles = survey.weaver.aspects.map(({ span }) => span.path);
  const known = [...survey.files.map(({ path }) => path), ...aspectFiles];
  const path = existsSync(file)
    ? realpathSync(file)
    : (known.find((each) => shownPath(each) === file) ??
      usageError(`"${file}" does not exist`, didYouMean(file, known.map(shownPath))));
  if (!known.includes(path)) {
    usageError(`"${file}" is no part of the build, so no advice applies to it`, [
      /[\\/]node_modules[\\/]/.test(path)
        ? 'List its package in "weaveDependencies", or try that out with --weave-dependencies.'
        : `\`penweave scan --why ${file}\` says what leaves it out.`,
    ]);
  }
  const lines = survey.text(path).split(/\r\n?|\n/).length;
  if (line !== undefined && (Number(line) < 1 || Number(line) > lines))
    usageError(`"${file}" has no line ${line}`, [`Its lines are 1 to ${lines}.`]);
  return { path, line: line === undefined ? undefined : Number(line) };
}

export function explainFile(survey: Survey, path: string): Answer {
  if (holdsAspects(survey, path)) return explainAspectFile(survey, path);
  const matches = survey.weave(survey.files.filter((file) => file.path === path));
  const lines = matches.map((match) => `${matchLine(match)} by ${match.kind} ${titleOf(match)}`);
  return {
    lines:
      lines.length > 0
        ? [...lines, `${tally(matches)}.`]
        : [`Nothing applies in ${shownPath(path)}.`],
    json: { file: shownPath(path), matches: matches.map(matchJson) },
    aspects: viewAspects(survey, matches),
  };
}

export function explainLine(survey: Survey, path: string, line: number): Answer {
  if (holdsAspects(survey, path)) return explainAspectFile(survey, path, line);
  const file = survey.files.find((each) => each.path === path)!;
  // For its problems: without them, a syntax error would look like a line with no join point.
  survey.weave([file]);
  const points = survey.weaver.explain(survey.input(file), line);
  const isBroken = survey.problems.some(({ severity }) => severity === 'error');
  const none = isBroken
    ? ''
    : `There is no join point at ${shownPath(path)}:${line}. ` +
      'It lies in no named function, and no pointcut is about the code there.';
  return {
    lines: [points.map((point) => describe(survey, point).join('\n')).join('\n\n') || none],
    json: { file: shownPath(path), line, joinPoints: points.map((point) => toJson(survey, point)) },
    aspects: [],
  };
}

function holdsAspects(survey: Survey, path: string): boolean {
  return survey.weaver.aspects.some(({ span }) => span.path === path);
}

/** Aspects are not woven, so whoever points at one wants to know what it matches. */
function explainAspectFile(survey: Survey, path: string, line = 0): Answer {
  const aspects = viewAspects(survey, survey.weave()).filter(({ span }) => span!.path === path);
  const aspect = aspects.findLast(({ span }) => survey.locate(span!).line <= line);
  const member = aspect?.members.findLast(({ span }) => survey.locate(span!).line <= line);
  const chosen = aspect && [member ? { ...aspect, members: [member] } : aspect];
  return listAspects(survey, chosen ?? aspects, true);
}

function describe(survey: Survey, point: JoinPoint): string[] {
  const { matches, nearMisses } = point;
  const heading = (of: Pick<Match, 'aspect' | 'member' | 'kind'>): string => {
    const { members } = survey.weaver.aspects.find((each) => each.qualifiedName === of.aspect)!;
    const { file, line } = survey.locate(members.find(({ key }) => key === of.member)!.span);
    return `${of.kind} ${titleOf(of)} (${file}:${line})`;
  };
  const title = matches.length > 1 ? 'Applies, from the outermost in:' : 'Applies:';
  return [
    `${placeOf(point)}: ${point.joinPoint}`,
    `  ${matches.length > 0 ? title : 'Nothing applies.'}`,
    ...matches.map((match, index) => `    ${index + 1}. ${heading(match)}${remarkOn(match)}`),
    ...(nearMisses.length > 0 ? ['  Does not apply:'] : []),
    ...nearMisses.flatMap((miss) => [
      `    ${heading(miss)}`,
      ...[...new Set(miss.mismatches.map(({ clause }) => clause))].map((clause) => {
        const reasons = miss.mismatches.flatMap((each) =>
          each.clause === clause ? each.reason : [],
        );
        return `      ✗ ${clause === undefined ? '' : `${clause}: `}${reasons.join('; ')}`;
      }),
    ]),
  ];
}

function toJson(
  survey: Survey,
  { joinPoint, line, column, matches, nearMisses }: JoinPoint,
): object {
  return {
    joinPoint,
    line,
    column,
    matches: matches.map(matchJson),
    nearMisses: nearMisses.map((miss) => ({
      ...miss,
      mismatches: miss.mismatches.map(({ span, ...mismatch }) => ({
        ...mismatch,
        ...(span && survey.locate(span)),
      })),
    })),
  };
}
