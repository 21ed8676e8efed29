import { kindOf } from '../../warnings/kinds.ts';
import { TOKENS } from '../../warnings/tokens.ts';

/** A rule as SARIF describes it. The text rests on the id alone, so it is the same in every log. */
export function describeRule(id: string): object {
  const title = titleOf(id);
  const help = kindOf(id)
    ? `The message says what to change. To set the severity, use -warn:-${id} or -err:+${id}, ` +
      `or "warnings" in penweave.json.`
    : 'The message says what to change.';
  return {
    id,
    name: id.slice(0, 255),
    shortDescription: { text: title },
    fullDescription: { text: `${title}. Penweave reports this as "${id}".`.slice(0, 1024) },
    help: { text: help },
  };
}

function titleOf(id: string): string {
  if (/^ts\d+$/.test(id)) return `TypeScript's diagnostic ${id.toUpperCase()}`;
  const token = Object.values(TOKENS).find(
    ({ ids, option, about }) =>
      ids.join() === id && option === undefined && !about.startsWith('the same as'),
  );
  const text = (token?.about ?? id.replaceAll('-', ' ')).slice(0, 1024);
  return text.charAt(0).toUpperCase() + text.slice(1);
}
