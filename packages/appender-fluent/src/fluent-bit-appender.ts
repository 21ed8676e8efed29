import { AbstractAppender } from '@penweave/pen';
import type { LogRecord } from '@penweave/pen';
import { Losses } from '@penweave/pen/internal';
import { eventEncoder } from './event.ts';
import { checkOptions, eventSettings, linkSettings, queueSettings } from './options.ts';
import type { FluentBitAppenderOptions } from './options.ts';
import { Outbox } from './outbox.ts';
import { Link } from './protocol/link.ts';

/**
 * Sends records to Fluent Bit or Fluentd by the Forward protocol. Each record is either
 * acknowledged by the collector or handed to the error handler.
 *
 * @example
 * const fluent = new FluentBitAppender({ host: 'collector', tag: 'shop' });
 * new DefaultTemplate({ appenders: [fluent] }).register();
 */
export class FluentBitAppender extends AbstractAppender {
  readonly #encode: (record: LogRecord) => Buffer;
  readonly #link: Link;
  readonly #outbox: Outbox;
  readonly #losses = new Losses((record, error) =>
    this.handleError(
      record,
      error,
      `${this.name} could not send a record to ${this.#link.address}`,
    ),
  );
  #overflow: Error | undefined;

  constructor(options: FluentBitAppenderOptions = {}) {
    super(checkOptions(options));
    this.#encode = eventEncoder(eventSettings(options));
    this.#link = new Link(linkSettings(options));
    this.#outbox = new Outbox(queueSettings(options), this.#link, (entries, error) => {
      for (const { record } of entries) this.#losses.add(record, error);
    });
  }

  /** How many records were given up, or found the queue full. */
  get dropped(): number {
    return this.#losses.count;
  }

  protected handleOutput(record: LogRecord): void {
    if (!this.#losses.admit(record)) return;
    if (this.#outbox.offer({ record, bytes: this.#encode(record) })) return;
    this.#overflow ??= new Error('The queue is full. Raise bufferSize.');
    this.#losses.add(record, this.#overflow);
  }

  protected override handleFlush(): unknown {
    return this.#outbox.flush();
  }

  protected override handleExit(): void {
    this.#outbox.abandon(this.#losses.end());
  }

  protected override handleClose(): void {
    // Records that came during the flush still need the connection.
    if (this.#outbox.isEmpty) this.#link.close();
  }
}
