import type { Target } from '../case.ts';
import type { Summary } from './statistics.ts';

export interface SideResult {
  millis: Summary;
  peakBytes: Summary | undefined;
  operations: number | undefined;
  depth: Summary | undefined;
}

export interface Verdict {
  side: string;
  /** The best of the target's peers. */
  against: string;
  measure: 'speed' | 'time' | 'memory' | 'depth';
  bound: number;
  /** Null, like `met`, where this system could not measure it. */
  ratio: number | null;
  met: boolean | null;
}

const FIGURES = { speed: 'millis', time: 'millis', memory: 'peakBytes', depth: 'depth' } as const;

export function judge(target: Target, sides: Record<string, SideResult>): Verdict {
  const { measure, bound } = goalOf(target);
  const figure = (side: string): number => sides[side]![FIGURES[measure]]?.median ?? NaN;
  const cost = (side: string): number => (measure === 'depth' ? -figure(side) : figure(side));
  const { side } = target;
  const against = [target.against].flat().reduce((a, b) => (cost(b) < cost(a) ? b : a));
  const ratio =
    measure === 'speed' ? figure(against) / figure(side) : figure(side) / figure(against);
  if (Number.isNaN(ratio)) return { side, against, measure, bound, ratio: null, met: null };
  const met = isMoreBetter(measure) ? ratio >= bound : ratio <= bound;
  return { side, against, measure, bound, ratio, met };
}

export const isMoreBetter = (measure: Verdict['measure']): boolean =>
  measure === 'speed' || measure === 'depth';

function goalOf(target: Target): Pick<Verdict, 'measure' | 'bound'> {
  if ('speedAtLeast' in target) return { measure: 'speed', bound: target.speedAtLeast };
  if ('timeAtMost' in target) return { measure: 'time', bound: target.timeAtMost };
  if ('depthAtLeast' in target) return { measure: 'depth', bound: target.depthAtLeast };
  return { measure: 'memory', bound: target.memoryAtMost };
}
