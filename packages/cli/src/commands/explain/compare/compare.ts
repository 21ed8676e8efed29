import { usageError } from '../../../arguments/usage-error.ts';
import { count } from '../../../output/wording.ts';
import { remarkOn } from '../answer.ts';
import type { Answer } from '../answer.ts';
import { changesBetween } from './changes.ts';
import type { Change } from './changes.ts';
import type { Saved } from './saved.ts';

function describe(advice: Change['gained'][number]): string {
  const { kind, aspect, member } = advice;
  const title =
    aspect === undefined ? 'the pointcut' : `${kind} ${aspect.split('.').at(-1)}.${member}`;
  return title + remarkOn(advice);
}

/** The advice that places have gained and lost from one answer to another. */
export function compare(before: Saved, after: Saved): Answer {
  if (before.subject !== after.subject) {
    usageError(
      `An answer about ${before.subject} cannot be compared with one about ${after.subject}`,
      ['Give explain the same subject both times.'],
    );
  }
  const changes = changesBetween(before.matches, after.matches);
  const total = (side: 'gained' | 'lost'): number => changes.flatMap((each) => each[side]).length;
  const lines = changes.flatMap(({ file, line, column, joinPoint, gained, lost }) => [
    `${file}:${line}:${column}: ${joinPoint}`,
    ...lost.map((advice) => `  - ${describe(advice)}`),
    ...gained.map((advice) => `  + ${describe(advice)}`),
  ]);
  const summary =
    changes.length === 0
      ? 'No place has gained or lost advice.'
      : `${total('gained')} gained and ${total('lost')} lost, at ${count(changes.length, 'place')}.`;
  return { lines: [...lines, summary], json: { changes }, aspects: [] };
}
