import { axiosResponseFields, clientErrorFields, isAxiosResponse } from './built-in/clients.ts';
import { builtInForm } from './built-in/recognize.ts';
import { contentsOf, namesSecret, shows } from './contents.ts';
import { callInspect, hookOf, INSPECT } from './hooks.ts';
import type { Policy } from './policy.ts';
import type { Cursor } from './redaction.ts';
import { classSerializer } from './serializers.ts';

/** What is to be copied in an object's place. */
export interface Form {
  /** The object itself stands for its own contents. */
  data: unknown;
  /** What `util.inspect.custom` shows. A value of `data` that is not in it is being hidden. */
  shown?: string;
  /** The object's own text, where that can be trusted. It stands in when nothing else is left. */
  text?: string;
}

/** Gives the text of a value that a hook of `owner` has handed over, without redaction. */
type Reveal = (value: unknown, owner: object) => string;

export const ISO_DATE = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** Whether it is a plain object or array without hooks, as nearly all values are. */
export function isOrdinary(value: object, { serializers }: Policy): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === null;
  if (!isPlain && (prototype !== Array.prototype || classSerializer(serializers, value)))
    return false;
  const { toJSON, [INSPECT]: custom } = value as Record<string | symbol, unknown>;
  return toJSON === undefined && custom === undefined;
}

/**
 * The first that applies: a user's serializer, the object's `toJSON` and `util.inspect.custom`,
 * a built-in serializer. With none, there is no form.
 */
export function formOf(
  value: object,
  cursor: Cursor,
  policy: Policy,
  reveal: Reveal,
): Form | undefined {
  const serializer = classSerializer(policy.serializers, value);
  if (serializer) return { data: serializer(value) };
  // The `toJSON` of axios's errors gives all of the request's settings, credentials included.
  const isClients = value instanceof Error && !Object.hasOwn(value, 'toJSON');
  const fields = isClients ? clientErrorFields(value) : undefined;
  if (fields) return { data: fields };

  const toJSON = hookOf(value, 'toJSON');
  const json = toJSON ? toJSON.call(value, '') : value;
  const custom = inspected(value, reveal);
  if (custom !== value) return inspectedForm(value, json, custom, cursor, policy, reveal);
  if (json !== value) return { data: json };
  if (Object.getPrototypeOf(value) === Object.prototype)
    return isAxiosResponse(value) ? { data: axiosResponseFields(value) } : undefined;
  const data = builtInForm(value);
  return data === undefined ? undefined : { data };
}

/** What `util.inspect.custom` gives; without one, the object. */
function inspected(value: object, reveal: Reveal): unknown {
  const hook = hookOf(value, INSPECT);
  return hook ? callInspect(hook, value, (inner) => reveal(inner, value)) : value;
}

function inspectedForm(
  value: object,
  json: unknown,
  custom: unknown,
  cursor: Cursor,
  policy: Policy,
  reveal: Reveal,
): Form {
  const hasJson = json !== value;
  // Libraries of dates show local time to people, and hide nothing by that.
  if (typeof json === 'string' && ISO_DATE.test(json)) return { data: json };
  if (typeof custom !== 'string')
    return hasJson ? { data: json, shown: reveal(custom, value) } : { data: custom };
  const isSafe = !givesAway(custom, value, cursor, policy);
  if (isSafe && !hasJson) return { data: undefined, text: custom };
  const standsIn = isSafe && (typeof json !== 'object' || json === null);
  return { data: json, shown: custom, text: standsIn ? custom : undefined };
}

function givesAway(text: string, value: object, cursor: Cursor, policy: Policy): boolean {
  if (!policy.redaction) return false;
  if (namesSecret(text, policy.redaction, cursor)) return true;
  return contentsOf(value, cursor, policy).secrets.some((secret) => secret && shows(text, secret));
}
