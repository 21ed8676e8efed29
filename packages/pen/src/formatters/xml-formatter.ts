import { checkKeys, flag, invalid, listOf, oneOf, wholeNumber } from '../options/check.ts';
import type { Formatter, LogRecord } from '../records/record.ts';
import { settle } from '../records/settled.ts';
import { NEW_LINE } from '../runtime/platform.ts';
import { stamper } from '../time/timestamp.ts';
import type { Timestamp } from '../time/timestamp.ts';
import { escapeCharacter } from '../values/escape.ts';
import { errorLines, valueText } from '../values/print.ts';
import { RecordElement } from './record-element.ts';

/** Options of `XMLFormatter`. */
export interface XMLFormatterOptions {
  /** The default is `yyyy-MM-dd'T'HH:mm:ss.SSSZ`. */
  timestamp?: Timestamp | string;
  /** The default is the platform's line end. */
  newLine?: string;
  /** Wraps stack traces in `<![CDATA[ … ]]>`. */
  cdata?: boolean;
  /** Spaces for each level. The default is 3. */
  indent?: number;
  /** What to write, in order. The default is everything. */
  recordElements?: readonly RecordElement[];
}

// What XML 1.0 cannot hold even as a reference, and what a reference keeps from being a line break.
// oxlint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu;
const SPECIAL = /[&<>"\t\n\r\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Writes each record as one well-formed `<log-record>` element. */
export class XMLFormatter implements Formatter {
  readonly #stamp: (millis: number) => string;
  readonly #newLine: string;
  readonly #cdata: boolean;
  readonly #indent: string;
  readonly #elements: readonly RecordElement[];

  constructor(options: XMLFormatterOptions = {}) {
    checkKeys('XMLFormatter', options, [
      'timestamp',
      'newLine',
      'cdata',
      'indent',
      'recordElements',
    ]);
    const all = Object.values(RecordElement);
    const { newLine = NEW_LINE, indent = 3, recordElements = all } = options;
    if (typeof newLine !== 'string' || !/^[ \t\r\n]*$/.test(newLine)) {
      throw invalid('XMLFormatter: newLine', 'white space', newLine);
    }
    this.#stamp = stamper('XMLFormatter', options.timestamp);
    this.#newLine = newLine;
    this.#cdata = flag('XMLFormatter: cdata', options.cdata ?? false);
    this.#indent = ' '.repeat(wholeNumber('XMLFormatter: indent', indent, 0));
    this.#elements = listOf('XMLFormatter: recordElements', recordElements, (subject, element) =>
      oneOf(subject, element, all),
    );
  }

  format(record: LogRecord): string {
    const settled = settle(record);
    const children = this.#elements.flatMap((element) => this.#lines(element, settled));
    const lines = children.length > 0 ? this.#parent('log-record', children) : ['<log-record/>'];
    return lines.join(this.#newLine) + this.#newLine;
  }

  #lines(element: RecordElement, record: LogRecord): string[] {
    const { context, error } = record;
    switch (element) {
      case 'DATE':
        return leaf('date', this.#stamp(record.millis));
      case 'MILLISECONDS':
        return leaf('milliseconds', record.millis);
      case 'LOGGER_NAME':
        return leaf('logger', record.loggerName);
      case 'LEVEL':
        return leaf('level', record.level);
      case 'MESSAGE':
        return leaf('message', record.message);
      case 'THREAD':
        return this.#parent('thread', leaf('name', record.threadName));
      case 'LOGGER_CONTEXT':
        return this.#parent('context', [
          ...leaf('class', context?.className),
          ...leaf('method', context?.methodName),
          ...leaf('native', context && context.nativeMethod === true),
          ...leaf('line', context?.lineNumber),
          ...leaf('file', context?.fileName),
        ]);
      case 'PARAMETERS':
        return this.#parent('parameters', Object.entries(record.parameters).map(parameter));
      case 'STACK_TRACE':
        return error ? this.#parent('stack-trace', this.#stack(error)) : [];
    }
  }

  #stack(error: Error): string[] {
    const lines = errorLines(error);
    if (!this.#cdata) return lines.map(escapeXml);
    const inside = (line: string): string =>
      line.replace(FORBIDDEN, escapeCharacter).replaceAll(']]>', ']]]]><![CDATA[>');
    return ['<![CDATA[', ...lines.map(inside), ']]>'];
  }

  #parent(name: string, children: string[]): string[] {
    if (children.length === 0) return [];
    return [`<${name}>`, ...children.map((line) => this.#indent + line), `</${name}>`];
  }
}

function leaf(name: string, value: string | number | boolean | undefined): string[] {
  return value == null ? [] : [`<${name}>${escapeXml(String(value))}</${name}>`];
}

/** The key is an attribute, as not every key makes a valid name for an element. */
function parameter([key, value]: [string, unknown]): string {
  return `<parameter key="${escapeXml(key)}">${escapeXml(valueText(value))}</parameter>`;
}

function escapeXml(text: string): string {
  return text
    .replace(FORBIDDEN, escapeCharacter)
    .replace(SPECIAL, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
