import { linkedErrors } from './error-copy.ts';
import { setField } from './fields.ts';
import type { Fields } from './fields.ts';
import type { SimpleError } from './simple-error.ts';
import { className } from './thrown.ts';

/** A copied error under pino's keys. */
export function errorFields(error: Error): Fields {
  const fields = underPinoKeys(className(error), error, error);
  for (const [key, value] of linkedErrors(error)) {
    fields[key === 'errors' ? 'aggregateErrors' : key] = value;
  }
  return fields;
}

/** What `errorFields` would give for its copy. */
export function simpleErrorFields(error: SimpleError): Fields {
  return underPinoKeys(error.className, error, error.fields);
}

function underPinoKeys(
  type: string,
  { name, message, stack }: Pick<Error, 'name' | 'message' | 'stack'>,
  own: object | undefined,
): Fields {
  const fields: Fields = { type: type === 'Error' || type === '' ? name : type, message, stack };
  if (name !== fields.type && name !== 'Error') fields.name = name;
  if (own === undefined) return fields;
  for (const key of Object.keys(own)) {
    setField(fields, key === 'type' ? '_type' : key, (own as Fields)[key]);
  }
  return fields;
}
