import { toJsonValue } from '@penweave/pen';
import type { Level, LogRecord } from '@penweave/pen';
import type { MessageSettings } from './options.ts';

const SEVERITIES: Record<Level, number> = {
  TRACE: 7,
  DEBUG: 7,
  INFO: 6,
  WARN: 4,
  ERROR: 3,
  FATAL: 2,
  OFF: 2,
};
const NIL = '-';
const CUT = '...[cut]';
/** What structured data must leave of a message for the text. */
const TEXT_SHARE = 0.25;

/** One record as a message of RFC 5424, framed for its transport. */
export function encodeMessage(record: LogRecord, text: string, settings: MessageSettings): Buffer {
  const { facility, selfHostname, appName, maxSize, bom, framing } = settings;
  const header = [
    `<${facility * 8 + SEVERITIES[record.level]}>1`,
    new Date(record.millis).toISOString(),
    printable(selfHostname).slice(0, 255),
    printable(appName).slice(0, 48),
    process.pid,
    // The end of a logger's name says the most.
    printable(record.loggerName).slice(-32) || NIL,
  ].join(' ');
  // `#012` is how rsyslog itself spells a line break.
  const oneLine = (part: string): string =>
    framing === 'newline' ? part.replaceAll(/\r?\n/g, '#012') : part;
  const room = (maxSize - header.length) * (1 - TEXT_SHARE);
  const data = structuredData(record, settings.structuredDataId, room, oneLine);
  const body = oneLine(text.replace(/\r?\n$/, ''));
  const mark = bom && /\P{ASCII}/u.test(body) ? '\uFEFF' : '';
  const message = within(maxSize, Buffer.from(`${header} ${data}${body && ' '}${mark}${body}`));
  if (framing === undefined) return message;
  return Buffer.concat(
    framing === 'newline'
      ? [message, Buffer.from('\n')]
      : [Buffer.from(`${message.length} `), message],
  );
}

function printable(name: string): string {
  return name.replaceAll(/[^!-~]/gu, '_');
}

/** A parameter that does not fit leaves a mark, as cutting the element would spoil the message. */
function structuredData(
  { parameters }: LogRecord,
  id: string | undefined,
  room: number,
  oneLine: (part: string) => string,
): string {
  if (id === undefined) return NIL;
  const entries = Object.entries(toJsonValue(parameters) as object);
  if (entries.length === 0) return NIL;
  let element = `[${id}`;
  let size = element.length + ' cut="9999"]'.length;
  let cut = 0;
  for (const [key, value] of entries) {
    const name =
      printable(key)
        .replaceAll(/[="\]]/g, '_')
        .slice(0, 32) || '_';
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    const parameter = ` ${name}="${oneLine(text).replaceAll(/["\\\]]/g, '\\$&')}"`;
    const bytes = Buffer.byteLength(parameter);
    if (size + bytes > room) {
      cut++;
    } else {
      element += parameter;
      size += bytes;
    }
  }
  return cut === 0 ? `${element}]` : `${element} cut="${cut}"]`;
}

function within(size: number, message: Buffer): Buffer {
  if (message.length <= size) return message;
  let end = Math.floor(size) - CUT.length;
  // A byte that continues a character starts with the bits 10.
  while (message[end]! >> 6 === 0b10) end--;
  return Buffer.concat([message.subarray(0, end), Buffer.from(CUT)]);
}
