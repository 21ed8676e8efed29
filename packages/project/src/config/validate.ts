import { readFileSync } from 'node:fs';
import { BuildError } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import { configProblem, didYouMean } from '@penweave/problems/internal';
import type { JsonFile, KeyPath } from '../files/json-file.ts';
import { ownFile } from '../own-file.ts';
import type { Config } from './config.ts';

/**
 * The part of JSON Schema that `schema.json` uses. A general validator takes longer to load than
 * a build with nothing to do may take in all.
 */
interface Schema {
  $ref?: string;
  definitions?: Record<string, Schema>;
  type?: string | string[];
  enum?: unknown[];
  anyOf?: Schema[];
  minLength?: number;
  minimum?: number;
  items?: Schema;
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: false | Schema;
}

interface Fault {
  keys: KeyPath;
  message: string;
  notes?: string[];
  part?: 'key';
}

const TYPE_NAMES: Record<string, string> = {
  string: 'a string',
  boolean: 'true or false',
  number: 'a number',
  integer: 'a whole number',
  array: 'an array',
  object: 'an object',
};

let root: Schema | undefined;

/** Checks a config against the schema, and throws all of its faults at once. */
export function validateConfig(value: unknown, file?: JsonFile): Config {
  root ??= JSON.parse(readFileSync(ownFile('schema.json'), 'utf8'));
  const problems = Array.from(
    faults(value, root!, []),
    ({ keys, message, notes = [], part }): Problem =>
      configProblem(message, notes, file?.spanOf(keys, part)),
  );
  if (problems.length > 0) throw new BuildError(problems);
  return value as Config;
}

function* faults(value: unknown, given: Schema, keys: KeyPath): Generator<Fault> {
  const schema = given.$ref ? root!.definitions![given.$ref.split('/').at(-1)!]! : given;
  if (!fits(value, schema)) {
    const words = schema.enum?.filter((choice) => typeof choice === 'string') ?? [];
    const guesses = typeof value === 'string' && words.length > 0 ? didYouMean(value, words) : [];
    yield {
      keys,
      message: `${nameOf(keys)} must be ${expectation(schema)}, not ${shown(value)}`,
      notes: keys.join() === 'source' ? [...guesses, 'Folders go in "sources".'] : guesses,
    };
  } else if (typeof value === 'number' && value < (schema.minimum ?? -Infinity)) {
    yield { keys, message: `${nameOf(keys)} must be at least ${schema.minimum}, not ${value}` };
  } else if (typeof value === 'string' && value.trim().length < (schema.minLength ?? 0)) {
    yield { keys, message: `${nameOf(keys)} must not be empty` };
  } else if (typeof value === 'string' && value.includes('\0')) {
    yield { keys, message: `${nameOf(keys)} must not hold a NUL character` };
  } else if (Array.isArray(value)) {
    for (const [i, item] of value.entries()) yield* faults(item, schema.items ?? {}, [...keys, i]);
  } else if (typeOf(value) === 'object') {
    yield* memberFaults(value as Record<string, unknown>, schema, keys);
  }
}

function* memberFaults(
  object: Record<string, unknown>,
  { properties = {}, additionalProperties, required = [] }: Schema,
  keys: KeyPath,
): Generator<Fault> {
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    const schema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (schema !== false) {
      yield* faults(value, schema ?? {}, [...keys, key]);
      continue;
    }
    const known = Object.keys(properties).filter((name) => name !== '$schema');
    const [guess = `The keys here are: ${known.join(', ')}.`] = didYouMean(key, known);
    const at = [...keys, key];
    yield { keys: at, part: 'key', message: `${nameOf(at)} is not a setting`, notes: [guess] };
  }
  for (const key of required) {
    if (object[key] === undefined) yield { keys, message: `${nameOf(keys)} needs "${key}"` };
  }
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

function fits(value: unknown, schema: Schema): boolean {
  if (schema.anyOf) return schema.anyOf.some((choice) => fits(value, choice));
  if (schema.enum) return schema.enum.includes(value);
  const isOfType = (type: string): boolean =>
    type === 'integer' ? Number.isInteger(value) : type === typeOf(value);
  return schema.type === undefined || [schema.type].flat().some(isOfType);
}

function expectation(schema: Schema): string {
  const choices =
    schema.anyOf?.map(expectation) ??
    schema.enum?.map(shown) ??
    [schema.type!].flat().map((type) => TYPE_NAMES[type]!);
  return choices.length > 2 ? `one of ${choices.join(', ')}` : choices.join(' or ');
}

function shown(value: unknown): string {
  return value && typeof value === 'object' ? TYPE_NAMES[typeOf(value)]! : JSON.stringify(value);
}

function nameOf(keys: KeyPath): string {
  const parts = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return keys.length === 0 ? 'The config' : `"${parts.join('').slice(1)}"`;
}
