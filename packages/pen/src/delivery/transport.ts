/** How one attempt to send a batch went wrong. */
export interface Failure {
  /** What the error handler gets. */
  error: unknown;
  /**
   * - `outage`: the server is away or busy, and may come back.
   * - `denied`: it will take nothing from this client.
   * - `rejected`: it will not take this batch.
   * - `too-large`: it says that the batch is too large.
   * - `cut-off`: it was reached, and then hung up or fell silent. Many do that to a large message.
   */
  kind: 'outage' | 'denied' | 'rejected' | 'too-large' | 'cut-off';
  /** The pause that the server asks for, in milliseconds. */
  retryAfter?: number;
}

/** Tries once to send a batch, and gives nothing if it arrived. A throw counts as `rejected`. */
export type Attempt = () => Promise<Failure | undefined>;

/** One protocol's way to a server. It gets one batch at a time. */
export interface Transport {
  /** @param entries One encoded record each. */
  prepare(entries: Uint8Array[]): Attempt;
}
