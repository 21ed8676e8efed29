import { escapeJson, flattened } from './json-text.ts';

/**
 * What the errors from one place have in common. Their messages differ, but not their type, nor the
 * stack before and after the message, which is by far the longest part.
 */
interface Origin {
  type: string;
  lead: string;
  frames: string;
  /** The JSON around the two places of the message. */
  before: string;
  between: string;
  after: string;
}

let origin: Origin | undefined;
// Errors come fastest when one fault fails every request alike.
let last: { type: string; message: string; stack: string; json: string; flat?: string } | undefined;

/** Gives `{"type":…,"message":…,"stack":…`, for the caller to end. */
export function openError(type: string, message: string, stack: string): string {
  if (message === last?.message && stack === last.stack && type === last.type)
    return (last.flat ??= flattened(last.json));
  const at = stack.indexOf(message);
  const { before, between, after } =
    at < 0
      ? originOf(type, '', stack)
      : originOf(type, stack.slice(0, at), stack.slice(at + message.length));
  const escaped = escapeJson(message);
  const json = before + escaped + between + (at < 0 ? '' : escaped) + after;
  last = { type, message, stack, json, flat: undefined };
  return json;
}

function originOf(type: string, lead: string, frames: string): Origin {
  if (type === origin?.type && lead === origin.lead && frames === origin.frames) return origin;
  const before = flattened(`{"type":"${escapeJson(type)}","message":"`);
  const between = flattened(`","stack":"${escapeJson(lead)}`);
  return (origin = { type, lead, frames, before, between, after: `${escapeJson(frames)}"` });
}
