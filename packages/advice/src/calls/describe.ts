import type { JoinPoint } from '@penweave/aspect';
import { renderValue } from '@penweave/pen';

/** How much of each argument and result is shown. */
export interface ValueOptions {
  /** The most characters of one value. The default is 80. */
  maxLength?: number;
}

/** A call in the words that the ready advice uses. */
export interface CallDescription {
  /** `Cart.add`, `new Cart`, or with its module for a function: `qs.lib.utils.merge`. */
  name: string;
  /** Each on one line, under pen's redaction. */
  args: string[];
}

const SHOWN_ARGUMENTS = 12;

/**
 * Describes a call without running a getter, a trap or a `toString`. An argument is redacted if pen
 * redacts the name of its parameter.
 */
export function describeCall(joinPoint: JoinPoint, options: ValueOptions = {}): CallDescription {
  const { args } = joinPoint;
  const shown = args
    .slice(0, SHOWN_ARGUMENTS)
    .map((value, index) => render(value, argumentName(joinPoint, index), options));
  if (args.length > shown.length) shown.push(`…${args.length - shown.length} more`);
  return { name: nameOf(joinPoint), args: shown };
}

/** Describes a result, which is redacted if pen redacts the name of the function or field. */
export function describeResult(
  joinPoint: JoinPoint,
  value: unknown,
  options: ValueOptions = {},
): string {
  return render(value, joinPoint.signature.name, options);
}

/** An error as its class and message; anything else that was thrown as a value. */
export function describeThrown(error: unknown): string {
  // The key is the one that pen's redacted paths know a record's error by.
  const text = render(error, 'err', { maxLength: 200 });
  // Of these, even `instanceof` could run a trap.
  if (text === '[Proxy]' || text === '[Object]' || text === '[Function]') return text;
  return text.startsWith('[') && error instanceof Error ? text.replace(/^\[(.*?)\]?$/, '$1') : text;
}

export function nameOf({ kind, signature: { declaringType, name } }: JoinPoint): string {
  const simple = declaringType.slice(declaringType.lastIndexOf('.') + 1);
  if (kind.startsWith('constructor')) return `new ${simple}`;
  if (name === 'default') return declaringType;
  // By custom a class is capitalised and says enough alone, where `index` or `utils` does not.
  const member = `${/^\p{Lu}/u.test(simple) ? simple : declaringType}.${name}`;
  return kind.startsWith('field') ? `${kind.slice('field-'.length)} ${member}` : member;
}

function argumentName({ kind, signature }: JoinPoint, index: number): string | undefined {
  if (kind === 'field-set') return signature.name;
  const names = signature.parameterNames;
  const last = names.at(-1);
  return names[index] ?? (last?.startsWith('...') ? last : undefined);
}

function render(
  value: unknown,
  name: string | undefined,
  { maxLength = 80 }: ValueOptions,
): string {
  const key = name?.replace(/^(?:\.\.\.|#)/, '') || undefined;
  return renderValue(value, { key, maxLength, getters: false });
}
