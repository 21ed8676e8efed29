import { Constants } from '../aspects/constants.ts';
import type { Advice, AspectDefinition } from '../aspects/definition.ts';
import { PointcutReader } from '../aspects/pointcut-reader.ts';
import { reviewQuery } from '../lint/review.ts';
import { matchShadows } from '../match/match-shadows.ts';
import { mayMatchIn } from '../match/reach.ts';
import { selector } from '../match/rule-book.ts';
import { allParts, type Pointcut } from '../pointcut/ast.ts';
import { parseWhole, type PatternText } from '../pointcut/cursor.ts';
import { type FindNamed, parsePointcut } from '../pointcut/parse-pointcut.ts';
import { collecting, type Problem } from '../problem.ts';
import { obstacleTo } from '../shadows/obstacles.ts';
import { isOptedOut } from '../source/annotations.ts';
import { SourceModule } from '../source/source-module.ts';
import { References } from '../types/references.ts';
import { Report } from '../weave/report.ts';
import { subjectOf } from '../weave/weave-shadows.ts';
import { openModule, type ExplainContext } from './explain-context.ts';
import type { ExplainInput, PointcutQuery } from './explanation.ts';

const PATH = '<pointcut>';

/** @param known What the text parses to, if it has been read where it is written. */
export function createQuery(
  context: ExplainContext,
  text: string,
  known?: Pointcut,
): PointcutQuery {
  const { program } = context.rules.types;
  const problems: Problem[] = [];
  const source: PatternText = { value: text, locate: (start, end) => ({ path: PATH, start, end }) };
  const parsed =
    known ??
    collecting(problems, () =>
      parseWhole(source, (cursor) => parsePointcut(cursor, namedIn(context))),
    );
  const advice = standIn(text, parsed ?? { kind: 'constant', value: false });
  // Its messages name the advice, and there is none.
  const reworded = (problem: Problem): Problem => ({
    ...problem,
    message: problem.message.replace(`${advice.aspect.name}.${advice.key}`, 'the pointcut'),
  });
  return {
    problems,
    mayMatch: (path) =>
      context.isWeavable(path) && mayMatchIn(advice.pointcut, program.identify(path)),
    find(input) {
      const found = find(context, advice, input);
      return { matches: found.matches, problems: found.problems.map(reworded) };
    },
    explainNoMatch: () => reviewQuery(context, advice).map(reworded),
  };
}

function find(
  context: ExplainContext,
  advice: Advice,
  input: ExplainInput,
): ReturnType<PointcutQuery['find']> {
  const { rules, options } = context;
  rules.types.forget();
  const module = openModule(context, input);
  if (module.problems.length > 0) return { matches: [], problems: module.problems };
  const report = new Report(module, options.lint);
  const selected = matchShadows(module, [selector(advice, advice.pointcut)], rules);
  for (const { shadow, selections } of selected) {
    const subject = subjectOf({ module }, shadow);
    const { outcome, isGuess } = selections[0]!;
    const skipped = isOptedOut(module, shadow.node)
      ? 'it is under a @noweave tag'
      : obstacleTo(module, shadow, true, true);
    if (isGuess) report.guessed(advice, subject);
    if (outcome === undefined) report.undecided(advice, subject, !!rules.types.oracleFor(module));
    else report.match(advice, subject, outcome !== true, skipped);
  }
  return report;
}

/** Looks a name up as if it were written in each of the aspect files in turn. */
function namedIn({ rules, options }: ExplainContext): FindNamed {
  const { program } = rules.types;
  const constants = new Constants(new References(program, 'code'));
  const reader = new PointcutReader(program, constants, new Map());
  return (name, _, outer) => {
    for (const path of options.aspectFiles) {
      const source = { value: name, locate: () => ({ path, start: 0, end: 0 }) };
      const pointcut = collecting([], () => parseWhole(source, reader.parse, outer));
      if (pointcut) return { pointcut, text: name };
    }
    return undefined;
  };
}

/** The matcher deals in advice, so the pointcut is given some. */
function standIn(text: string, pointcut: Pointcut): Advice {
  const span = { path: PATH, start: 0, end: text.length };
  const module = new SourceModule('query.js', '', { name: 'query', file: PATH });
  const binding = { path: PATH, exportName: 'Query', label: 'Query@query', source: module };
  const predicates = allParts(pointcut).flatMap((part) => (part.kind === 'if' ? part : []));
  const aspect: AspectDefinition = {
    name: 'Query',
    qualifiedName: 'Query',
    binding,
    module,
    span,
    scopes: [],
    requires: [],
    members: [],
    predicates: new Map(predicates.map(({ predicate }) => [predicate, { binding }])),
  };
  const advice: Advice = {
    aspect,
    module,
    key: 'pointcut',
    kind: 'around',
    reading: { reads: 2, replacesArguments: false, inPlace: undefined },
    span,
    text,
    textSpan: span,
    pointcut,
  };
  aspect.members.push(advice);
  return advice;
}
