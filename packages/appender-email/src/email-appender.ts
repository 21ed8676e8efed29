import { AbstractFormattedAppender } from '@penweave/pen';
import type { LogRecord } from '@penweave/pen';
import { Losses } from '@penweave/pen/internal';
import { createTransport } from 'nodemailer';
import type { SendMailOptions, SMTPSentMessageInfo, Transporter } from 'nodemailer';
import { addressesOf, checkOptions, rateCapOf, subjectOf, transportOptions } from './options.ts';
import type { EmailAppenderOptions } from './options.ts';
import type { RateCap } from './rate-cap.ts';

/**
 * Sends each record as a mail of plain text, up to a rate cap. A record that is over the cap, or
 * that the server does not take, goes to the error handler.
 *
 * @example
 * new EmailAppender({ level: 'error', smtpServer: 'mail.example.com',
 *   from: 'shop@example.com', to: 'ops@example.com' });
 */
export class EmailAppender extends AbstractFormattedAppender {
  readonly #transport: Transporter<SMTPSentMessageInfo>;
  readonly #addresses: { from: string; to: string[] };
  readonly #subject: (record: LogRecord) => string;
  readonly #cap: RateCap;
  readonly #overCap: Error;
  readonly #unsent = new Set<{ record: LogRecord }>();
  /** Mails go one at a time, so that they arrive in order and the server sees one connection. */
  #lastMail: Promise<void> = Promise.resolve();
  readonly #losses = new Losses((record, error) =>
    this.handleError(record, error, `${this.name} could not mail a record`),
  );
  /** How many of the dropped records a mail has told of. */
  #told = 0;

  constructor(options: EmailAppenderOptions) {
    super(checkOptions(options));
    this.#addresses = addressesOf(options);
    this.#subject = subjectOf(options);
    this.#cap = rateCapOf(options);
    this.#overCap = new Error(
      `It is over the cap of ${this.#cap.count} mails in ${this.#cap.millis} ms. Raise rateCap.`,
    );
    this.#transport = createTransport(transportOptions(options));
  }

  /** How many records were over the cap, or could not be sent. */
  get dropped(): number {
    return this.#losses.count;
  }

  protected handleOutput(record: LogRecord): Promise<void> | void {
    if (!this.#losses.admit(record)) return;
    // A slow server must not let mails pile up beyond the cap either.
    if (this.#unsent.size >= this.#cap.count || !this.#cap.admit()) {
      return this.#losses.add(record, this.#overCap);
    }
    const mail = { subject: this.#subject(record), text: this.#bodyOf(record) };
    const ticket = { record };
    this.#unsent.add(ticket);
    return (this.#lastMail = this.#lastMail
      .then(() => this.#send({ ...mail, date: new Date(record.millis) }))
      .finally(() => this.#unsent.delete(ticket))
      .catch((error: unknown) => this.#losses.add(record, error)));
  }

  protected override handleExit(): void {
    const ending = this.#losses.end();
    for (const { record } of this.#unsent) this.#losses.add(record, ending);
    this.#unsent.clear();
  }

  #bodyOf(record: LogRecord): string {
    const body = this.formatter.format(record);
    const missed = this.#losses.count - this.#told;
    this.#told = this.#losses.count;
    return missed === 0 ? body : `${body}\nEarlier records that were not mailed: ${missed}.\n`;
  }

  async #send(mail: SendMailOptions): Promise<void> {
    // The header keeps auto-responders from answering.
    const headers = { 'Auto-Submitted': 'auto-generated' };
    const { rejected } = await this.#transport.sendMail({ ...mail, ...this.#addresses, headers });
    if (rejected.length > 0) throw new Error(`The server refused ${rejected.join(', ')}.`);
  }
}
