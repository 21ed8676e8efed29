// Another module hook may have rewritten a file before the loader gets it.
import { locateProblems } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import { isError } from '@penweave/problems/internal';
import type { WovenModule } from '@penweave/project';
import type { Node } from 'oxc-parser';
import { childrenOf, parse } from './syntax-tree.ts';

type Match = WovenModule['matches'][number];

const keyOf = ({ aspect, member, joinPoint }: Match): string => `${aspect}.${member} ${joinPoint}`;

/**
 * Weaves the rewritten text, but only at join points that the file has too: the rest is the hook's
 * own code. Advice whose join point the hook has done away with is reported.
 */
export function weaveRewritten(
  path: string,
  { original, text }: { original: string; text: string },
  weave: (text: string) => WovenModule,
): WovenModule {
  const wanted = weave(original);
  // Its language is one that only the hook reads, such as Flow.
  if (wanted.problems.some(({ id }) => id === 'syntax-error')) return weave(text);
  if (wanted.code === original || wanted.problems.some(isError))
    return { ...wanted, code: text, map: undefined };

  const keys = new Set(wanted.matches.map(keyOf));
  let woven = weave(text);
  const own = woven.matches.filter((match) => keys.has(keyOf(match)));
  if (own.length < woven.matches.length) {
    const generated = woven.matches.filter((match) => !keys.has(keyOf(match)));
    woven = weave(optOut(path, text, generated, own));
  }
  const kept = new Set(woven.matches.map(keyOf));
  const lost = wanted.matches.filter((match) => !kept.has(keyOf(match)));
  return {
    ...woven,
    problems: [...wanted.problems, ...lostAdvice(lost)],
    dependencies: [...wanted.dependencies, ...woven.dependencies],
    isWide: wanted.isWide || woven.isWide,
  };
}

/** Puts a `@noweave` tag before each generated join point that holds none of the program's. */
function optOut(path: string, text: string, generated: Match[], own: Match[]): string {
  const program = parse(path, text);
  const places = generated.flatMap(({ span }) => {
    const around = program ? nodesAround(program, span) : [];
    const start = around.findLast(({ type }) => !/Identifier|Literal/.test(type))?.start;
    // A tag covers the widest node that it stands before.
    const tagged = around.find((node) => node.start === start);
    const holds = (match: Match): boolean => covers(tagged!, match.span);
    return tagged && !own.some(holds) ? tagged.start : [];
  });
  const starts = [0, ...new Set(places.toSorted((a, b) => a - b))];
  return starts.map((start, index) => text.slice(start, starts[index + 1])).join('/** @noweave */');
}

type Range = { start: number; end: number };

const covers = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** From the outermost in. */
function nodesAround(root: Node, range: Range): Node[] {
  const child = childrenOf(root).find((node) => covers(node, range));
  return child ? [child, ...nodesAround(child, range)] : [];
}

function lostAdvice([first, ...others]: Match[]): LocatedProblem[] {
  if (!first) return [];
  return locateProblems([
    {
      id: 'lost-to-other-hook',
      severity: 'warning',
      message: `${first.aspect}.${first.member} is not applied to ${first.joinPoint}`,
      span: first.span,
      notes: [
        'Another module hook has rewritten the file, and its result has no such join point.',
        ...(others.length > 0 ? [`The same goes for ${others.length} more in this file.`] : []),
        'Have that hook leave this code as it is, or weave with the build before it runs.',
      ],
    },
  ]);
}
