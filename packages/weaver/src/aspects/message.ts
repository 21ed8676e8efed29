import type { PatternText } from '../pointcut/cursor.ts';
import { ProblemError } from '../problem.ts';
import { didYouMean } from '../suggest.ts';

const insertNames = [
  'joinpoint',
  'joinpoint.kind',
  'joinpoint.signature',
  'joinpoint.signature.declaringType',
  'joinpoint.signature.name',
  'joinpoint.sourcelocation.sourcefile',
  'joinpoint.sourcelocation.line',
  'advice.aspecttype',
  'advice.sourcelocation.sourcefile',
  'advice.sourcelocation.line',
] as const;

export type Inserts = Record<(typeof insertNames)[number], string | number>;

/** Other text in braces is just text. */
const insert = /\{((?:joinpoint|advice)[\w.]*)\}/gi;

function insertNamed(written: string): keyof Inserts | undefined {
  return insertNames.find((name) => name.toLowerCase() === written.toLowerCase());
}

export function checkMessage(message: PatternText): string {
  for (const { 0: whole, 1: name = '', index } of message.value.matchAll(insert)) {
    if (insertNamed(name)) continue;
    throw new ProblemError(
      'invalid-aspect',
      `"${whole}" is not a message insert`,
      message.locate(index, index + whole.length),
      ...didYouMean(name, insertNames),
      `The inserts are ${insertNames.map((known) => `{${known}}`).join(', ')}.`,
    );
  }
  return message.value;
}

export function fillMessage(message: string, inserts: Inserts): string {
  return message.replaceAll(insert, (_, name: string) => String(inserts[insertNamed(name)!]));
}
