import { AbstractFormattedAppender, JsonFormatter } from '@penweave/pen';
import type { LogRecord } from '@penweave/pen';
import { deliverySettings, openQueue } from '@penweave/pen/internal';
import type { Queue } from '@penweave/pen/internal';
import { Endpoint } from './endpoint.ts';
import { checkOptions, endpointSettings, OWNER } from './options.ts';
import type { HttpAppenderOptions } from './options.ts';

/**
 * Sends records to an HTTP endpoint in batches, by default as lines of JSON. Each record is either
 * accepted by the server or handed to the error handler.
 *
 * @example
 * new HttpAppender({ url: 'https://logs.example.com/ingest', headers: { authorization } });
 */
export class HttpAppender extends AbstractFormattedAppender {
  readonly #outbox: Queue;
  readonly #encoder = new TextEncoder();

  constructor(options: HttpAppenderOptions) {
    super({ ...checkOptions(options), formatter: options.formatter ?? new JsonFormatter() });
    const delivery = deliverySettings(OWNER, options);
    const settings = endpointSettings(options);
    // Some services put their token in the path.
    const message = `${this.name} could not send a record to ${settings.url.origin}`;
    this.#outbox = openQueue(delivery, new Endpoint(settings, delivery.timeout), (record, error) =>
      this.handleError(record, error, message),
    );
  }

  /** How many records were given up, or found the queue full. */
  get dropped(): number {
    return this.#outbox.dropped;
  }

  protected handleOutput(record: LogRecord): void {
    this.#outbox.add(record, () => this.#encoder.encode(this.formatter.format(record)));
  }

  protected override handleFlush(): unknown {
    return this.#outbox.flush();
  }

  protected override handleExit(): void {
    this.#outbox.abandon();
  }
}
