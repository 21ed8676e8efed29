import type { Failure } from './transport.ts';

/** Well below the 6 MB that Fluent Bit takes by default, and within the 1 MB of nginx. */
const MOST_BATCH_BYTES = 1_000_000;
/** No server is expected to hang up on less than this for its size. */
const LARGE_BYTES = 16_384;

/**
 * Finds, by halving batches, the record that is too large for a server, so that no other is lost
 * with it. What it learns holds until the queue is empty.
 */
export class SizeSearch {
  /** The most bytes in a batch of several records. */
  mostBytes: number = MOST_BATCH_BYTES;
  /** The lone records that were cut off since anything last arrived. */
  #cutOff: { count: number; bytes: number; failure: Failure } | undefined;

  /** After how many cut-offs in a row a batch is suspected of its size. */
  mostCutOffs(records: number, bytes: number, retryAttempts: number): number {
    if (bytes <= LARGE_BYTES) return Infinity;
    const isNarrowing = this.mostBytes < MOST_BATCH_BYTES;
    return Math.min(records === 1 ? 3 : isNarrowing ? 1 : 2, retryAttempts);
  }

  /** Spares a run of large records their attempts, which a silent server would make very slow. */
  foreseenFailure(records: number, bytes: number): Failure | undefined {
    const last = this.#cutOff;
    const isLike = records === 1 && last && last.count > 1 && bytes >= last.bytes * 0.9;
    return isLike ? last.failure : undefined;
  }

  noteArrival(): void {
    this.#cutOff = undefined;
  }

  noteTooLarge(records: number, bytes: number, failure: Failure): void {
    if (records > 1) {
      this.mostBytes = Math.floor(bytes / 2);
      return;
    }
    this.mostBytes = Math.min(bytes, MOST_BATCH_BYTES);
    if (failure.kind !== 'cut-off' || failure === this.#cutOff?.failure) return;
    this.#cutOff = { count: (this.#cutOff?.count ?? 0) + 1, bytes, failure };
  }

  reset(): void {
    this.mostBytes = MOST_BATCH_BYTES;
    this.#cutOff = undefined;
  }
}
