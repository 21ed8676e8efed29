import type { TypePattern } from '../pointcut/ast.ts';
import { collecting, type Problem, ProblemError } from '../problem.ts';
import { type AspectDefinition, membersOfKind, type Precedence, titleOf } from './definition.ts';

type Matches = (pattern: TypePattern, aspect: AspectDefinition) => boolean;

/** Orders aspects from the outermost in: as declared, and otherwise by qualified name. */
export function orderAspects(
  aspects: readonly AspectDefinition[],
  matches: Matches,
  problems: Problem[],
): AspectDefinition[] {
  const outerOf = new Map(
    aspects.map((aspect) => [aspect, new Map<AspectDefinition, Precedence>()]),
  );
  for (const declaration of membersOfKind(aspects, 'declarePrecedence')) {
    const ranks = collecting(problems, () => rank(declaration, aspects, matches)) ?? [];
    for (const [inner, innerRank] of ranks) {
      for (const [outer, outerRank] of ranks) {
        if (outerRank < innerRank) outerOf.get(inner)!.set(outer, declaration);
      }
    }
  }
  const waiting = new Set(aspects.toSorted((a, b) => (a.qualifiedName < b.qualifiedName ? -1 : 1)));
  const blockerOf = (aspect: AspectDefinition): AspectDefinition | undefined =>
    [...outerOf.get(aspect)!.keys()].find((outer) => waiting.has(outer));
  const ordered: AspectDefinition[] = [];
  while (waiting.size > 0) {
    const next = [...waiting].find((aspect) => !blockerOf(aspect));
    if (!next) break;
    waiting.delete(next);
    ordered.push(next);
  }
  if (waiting.size > 0) {
    const trail = [[...waiting][0]!];
    while (trail.indexOf(trail.at(-1)!) === trail.length - 1) trail.push(blockerOf(trail.at(-1)!)!);
    const cycle = trail.slice(trail.indexOf(trail.at(-1)!)).toReversed();
    const causes = cycle.slice(1).map((inner, index) => outerOf.get(inner)!.get(cycle[index]!)!);
    problems.push({
      id: 'circular-precedence',
      severity: 'error',
      message: `precedence runs in a circle: ${cycle.map((aspect) => aspect.name).join(', ')}`,
      span: causes[0]!.textSpan,
      notes: [`Make ${[...new Set(causes.map(titleOf))].join(' and ')} agree on one order.`],
    });
  }
  return [...ordered, ...waiting];
}

function rank(
  declaration: Precedence,
  aspects: readonly AspectDefinition[],
  matches: Matches,
): [AspectDefinition, number][] {
  const { order, textSpan } = declaration;
  const isRest = (pattern: TypePattern): boolean =>
    pattern.kind === 'name' && pattern.name.text === '*';
  const twice = (what: string): ProblemError =>
    new ProblemError(
      'circular-precedence',
      `${titleOf(declaration)} lists ${what} twice`,
      textSpan,
      'Each aspect may match one entry of the list.',
    );
  if (order.filter(isRest).length > 1) throw twice('"*"');
  return aspects.flatMap((aspect): [AspectDefinition, number][] => {
    const own = order.filter((pattern) => !isRest(pattern) && matches(pattern, aspect));
    if (own.length > 1) throw twice(aspect.name);
    const index = own[0] ? order.indexOf(own[0]) : order.findIndex(isRest);
    return index < 0 ? [] : [[aspect, index]];
  });
}
