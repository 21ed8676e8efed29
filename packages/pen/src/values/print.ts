import { linkedErrors } from './error-copy.ts';
import { escapeControls } from './escape.ts';
import { isError, summarize } from './thrown.ts';

/** A part of a copy that prints without quotes: a mark, or a class's name before its contents. */
export class Tagged {
  readonly #text: string;
  readonly #contents: unknown[];

  constructor(text: string, ...contents: unknown[]) {
    this.#text = text;
    this.#contents = contents;
  }

  print(stacks: boolean): string {
    return [this.#text, ...this.#contents.map((copy) => print(copy, stacks))].join(' ');
  }

  /** Where all that it holds is a text, such as a URL's, just that. */
  printBare(): string {
    const [only] = this.#contents;
    return typeof only === 'string' ? only : this.print(true);
  }

  toString(): string {
    return this.#text;
  }
}

/** Prints a copy much as source code would spell it. */
export function print(copy: unknown, stacks: boolean): string {
  if (typeof copy === 'string') return `'${escapeControls(copy.replace(/['\\]/g, '\\$&'))}'`;
  if (typeof copy === 'bigint') return `${copy}n`;
  if (typeof copy !== 'object' || copy === null) return String(copy);
  if (copy instanceof Tagged) return copy.print(stacks);
  if (isError(copy)) return stacks ? errorLines(copy).join('\n') : `[${summarize(copy)}]`;
  if (Array.isArray(copy)) return `[${copy.map((item) => print(item, stacks)).join(', ')}]`;
  const members = Object.entries(copy).map(
    ([key, value]) => `${isBare(key) ? key : print(key, false)}: ${print(value, stacks)}`,
  );
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
}

let word: RegExp | undefined;

/** As a literal, the second expression would have every start of pen load Unicode's tables. */
function isBare(key: string): boolean {
  return /^[\w$…]+$/.test(key) || (word ??= new RegExp('^[\\p{L}\\d_$…]+$', 'u')).test(key);
}

/**
 * A copied error as lines: its stack, its properties, then the errors behind it. Control characters
 * are escaped, and only pen's own words start a line, so a message cannot forge one.
 */
export function errorLines(error: Error): string[] {
  const lines = stackLines(error);
  const linked = linkedErrors(error);
  for (const [key, value] of Object.entries(error)) {
    if (key === 'cause') linked.push([key, value]);
    else if (value !== undefined && key !== 'name' && key !== 'message' && key !== 'stack') {
      lines.push(...indented(titled(`${escapeControls(key)}: `, value)));
    }
  }
  for (const [key, value] of linked) {
    if (key === 'cause') continue;
    const members = Array.isArray(value) ? value : [value];
    members.forEach((member, index) => {
      lines.push(...indented(titled(members === value ? `[${index}] ` : `${key}: `, member)));
    });
  }
  const cause = linked.find(([key]) => key === 'cause')?.[1];
  return cause === undefined ? lines : [...lines, ...titled('Caused by: ', cause)];
}

function titled(title: string, copy: unknown): string[] {
  const [first, ...rest] = isError(copy) ? errorLines(copy) : [escapeControls(print(copy, true))];
  return [title + first, ...rest];
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

function stackLines(error: Error): string[] {
  const message = typeof error.message === 'string' ? error.message : '';
  const stack = typeof error.stack === 'string' ? error.stack : '';
  const firstFrame = stack.search(/\n\s+at /);
  const start = stack.indexOf(message);
  // Firefox and Safari leave the message out of the stack, and it may have been changed since.
  const isHeaded = message ? start >= 0 && (firstFrame < 0 || start < firstFrame) : firstFrame > 0;
  const whole = isHeaded
    ? stack.replace(message, () => escapeControls(message))
    : `${escapeControls(summarize(error))}\n${stack.slice(firstFrame + 1)}`;
  const [first, ...rest] = whole.split(/\r?\n/).filter((line) => line !== '');
  const frames = rest.map((line) => (/^[ \t]/.test(line) ? line : `    ${line}`));
  return [first ?? 'Error', ...frames].map(escapeControls);
}

/** A parameter's value as text: a string as it is, and anything else as `print` gives it. */
export function valueText(copy: unknown): string {
  return typeof copy === 'string' ? copy : print(copy, true);
}
