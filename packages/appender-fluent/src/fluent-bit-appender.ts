import { AbstractAppender } from '@penweave/pen';
import type { LogRecord } from '@penweave/pen';
import { deliverySettings, Outbox } from '@penweave/pen/internal';
import { eventEncoder } from './event.ts';
import { checkOptions, eventSettings, linkSettings, OWNER } from './options.ts';
import type { FluentBitAppenderOptions } from './options.ts';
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

  constructor(options: FluentBitAppenderOptions = {}) {
    super(checkOptions(options));
    const delivery = deliverySettings(OWNER, options);
    this.#encode = eventEncoder(eventSettings(options));
    this.#link = new Link(linkSettings(options, delivery.timeout));
    const message = `${this.name} could not send a record to ${this.#link.address}`;
    this.#outbox = new Outbox(delivery, this.#link, (record, error) =>
      this.handleError(record, error, message),
    );
  }

  /** How many records were given up, or found the queue full. */
  get dropped(): number {
    return this.#outbox.dropped;
  }

  protected handleOutput(record: LogRecord): void {
    this.#outbox.add(record, this.#encode);
  }

  protected override handleFlush(): unknown {
    return this.#outbox.flush();
  }

  protected override handleExit(): void {
    this.#outbox.abandon();
  }

  protected override handleClose(): void {
    // Records that came during the flush still need the connection.
    if (this.#outbox.isEmpty) this.#link.close();
  }
}
