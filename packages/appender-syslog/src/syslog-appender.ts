import { AbstractFormattedAppender, PatternFormatter } from '@penweave/pen';
import type { LogRecord } from '@penweave/pen';
import { deliverySettings, Outbox } from '@penweave/pen/internal';
import { Link } from './link.ts';
import { encodeMessage } from './message.ts';
import { checkOptions, messageSettings, OWNER, serverOf } from './options.ts';
import type { MessageSettings, SyslogAppenderOptions } from './options.ts';

/**
 * Sends records to a syslog server as RFC 5424 messages, over UDP, TCP or TLS.
 *
 * @example
 * new SyslogAppender({ host: 'logs.example.com', tls: true, facility: 'local0', appName: 'shop' });
 */
export class SyslogAppender extends AbstractFormattedAppender {
  readonly #settings: MessageSettings;
  readonly #link: Link;
  readonly #outbox: Outbox;
  #isNews = false;
  #isReporting = false;

  constructor(options: SyslogAppenderOptions = {}) {
    const format = checkOptions(options).structuredDataId ? '%m%s' : '%m{ [%!-, !p]}%s';
    super({ ...options, formatter: options.formatter ?? new PatternFormatter({ format }) });
    const server = serverOf(options);
    const delivery = deliverySettings(OWNER, { ...options, batchDelay: options.batchDelay ?? 0 });
    const address = `${server.host}:${server.port}`;
    this.#settings = messageSettings(options, server);
    this.#link = new Link(server, delivery.timeout, (error) =>
      this.#reportUnknownLoss(error, `${this.name} may have lost its last records to ${address}`),
    );
    this.#outbox = new Outbox(delivery, this.#link, (record, error) =>
      this.handleError(record, error, `${this.name} could not send a record to ${address}`),
    );
  }

  /** How many records were given up, or found the queue full. */
  get dropped(): number {
    return this.#outbox.dropped;
  }

  protected handleOutput(record: LogRecord): void {
    if (!this.#isReporting) this.#isNews = true;
    this.#outbox.add(record, () =>
      encodeMessage(record, this.formatter.format(record), this.#settings),
    );
  }

  protected override handleFlush(): unknown {
    return this.#outbox.flush();
  }

  protected override handleExit(): void {
    this.#outbox.abandon();
  }

  protected override handleClose(): unknown {
    // Records that came during the flush still need the connection.
    return this.#outbox.isEmpty ? this.#link.close() : undefined;
  }

  /** If only the error handler has logged since the last time, telling it again would never end. */
  #reportUnknownLoss(error: Error, message: string): void {
    if (!this.#isNews) return;
    this.#isNews = false;
    this.#isReporting = true;
    this.handleError(undefined, error, message);
    this.#isReporting = false;
  }
}
