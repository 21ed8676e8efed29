import type { Advice, Binding } from '../aspects/definition.ts';
import type { AdviceReading } from '../aspects/read-advice.ts';
import type { Condition } from '../match/outcome.ts';
import type { Shadow } from '../shadows/shadow.ts';

/** One layer around a join point: advice, or the entry into a control flow. */
export type Step = { binding: Binding; condition?: Condition } & (
  | { kind: 'flow'; flow: string }
  | { kind: Advice['kind']; key: string; flows: string[]; reading: AdviceReading }
);

/** A shadow with the steps to weave around it. */
export interface Site {
  shadow: Shadow;
  steps: Step[];
}

/** Whether a step needs a block, or any other join point but an execution, as a function. */
export function wraps({ kind }: Pick<Step, 'kind'>): boolean {
  return kind === 'around' || kind === 'flow';
}
