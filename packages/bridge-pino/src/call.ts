import { renderValue, toJsonValue } from '@penweave/pen';
import standard from 'pino-std-serializers';
import format from 'quick-format-unescaped';
import type { Serializers } from './options.ts';

type Fields = Record<string, unknown>;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Reads the arguments of a pino call, `[fields or error] [message [...values]]`, as pen's. */
export function readCall(
  args: unknown[],
  serializers: Serializers,
  prefix: string,
): [fields: Fields, format: string, ...values: unknown[]] {
  const hasFields = typeof args[0] === 'object' || args[0] === undefined;
  const given = hasFields ? fieldsOf(args[0]) : {};
  const [template, ...values] = hasFields ? args.slice(1) : args;
  const fields = serialize(given, serializers);
  const text =
    template ?? fields.msg ?? messageOf(fields.err) ?? messageOf((given as Fields).err) ?? '';
  if (template == null) delete fields.msg;
  if (typeof text === 'string' && values.length > 0) {
    const [placeholders, ...kept] = toPenFormat(text, values);
    return [fields, `%s${placeholders}`, prefix, ...kept];
  }
  const whole = typeof text === 'string' ? text : renderValue(text, { maxLength: 100_000 });
  return [fields, '%s', prefix + whole];
}

/** Taken from pen's copy, as the message may be redacted. */
function messageOf(error: unknown): unknown {
  return error == null ? undefined : Object(Object(toJsonValue({ err: error })).err).message;
}

/** Objects stay values, for pen to redact. Surplus ones are dropped, as in pino. */
function toPenFormat(template: string, values: unknown[]): [format: string, ...values: unknown[]] {
  const kept: unknown[] = [];
  const placeholders = template.replaceAll(/%([%sdifjoO]?)/g, (source, letter: string) => {
    if (letter === '%') return source;
    if (letter === '' || kept.length === values.length) return `%${source}`;
    const value = values[kept.length];
    if (typeof value !== 'object' || value === null || 'dif'.includes(letter)) {
      kept.push(
        format(source, [value], { stringify: (each) => JSON.stringify(toJsonValue(each)) }),
      );
      return '%s';
    }
    // Pen would take an error for the record's.
    if (!(value instanceof Error)) kept.push(value);
    else
      kept.push(
        letter === 's'
          ? renderValue(value, { maxLength: 100_000 }).slice(1, -1)
          : toJsonValue(value),
      );
    return letter === 's' ? '%s' : '%j';
  });
  return [placeholders, ...kept];
}

function fieldsOf(value: unknown): object {
  if (value instanceof Error) return { err: value };
  const fields = (value ?? {}) as Fields;
  if (fields.method && fields.headers && fields.socket)
    return standard.mapHttpRequest(value as never);
  return typeof fields.setHeader === 'function' ? standard.mapHttpResponse(value as never) : fields;
}

/** A copy with the serializers applied. What a getter or a serializer throws takes its place. */
export function serialize(source: object, serializers: Serializers): Fields {
  const isOrdinary = isOrdinaryObject(source);
  const fields: Fields = isOrdinary ? {} : publicFields(source);
  for (const key of Object.keys(source)) {
    if (!isOrdinary && !Object.hasOwn(fields, key)) continue;
    const serializer = Object.hasOwn(serializers, key) ? serializers[key] : undefined;
    let value: unknown;
    try {
      value = (source as Fields)[key];
      if (serializer && value !== undefined && !isStandard(serializer))
        value = serializer(value as never);
      else if (!isOrdinary && !(value instanceof Error)) continue;
    } catch (error) {
      value = `[threw ${renderValue(error)}]`;
    }
    // An assignment to `__proto__` would set no field.
    Object.defineProperty(fields, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return fields;
}

function isOrdinaryObject(source: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(source);
  const isPlain = prototype === Object.prototype || prototype === null;
  return isPlain && !('toJSON' in source) && !(INSPECT in source);
}

/** What the object's hooks, or pen's serializers, let be seen. */
function publicFields(source: object): Fields {
  const form = toJsonValue(source);
  if (typeof form !== 'object' || form === null) return { value: form };
  return Array.isArray(form) ? ({ ...form } as unknown as Fields) : form;
}

/**
 * Frameworks pass pino's standard one, which would flatten an error that pen can keep whole. It may
 * come from another copy of its package, and a user's own may have the same name.
 */
function isStandard(serializer: Serializers[string]): boolean {
  if (serializer === standard.err) return true;
  return serializer.name === standard.err.name && String(serializer) === String(standard.err);
}
