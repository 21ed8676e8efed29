const MOST_SAVED = 4;
const MILLIS_PER_LOOK = 8;

/**
 * Says when to look whether a log's path still names the open file, which costs several writes.
 * After a millisecond with no write the next few all look, so only a steady stream goes without.
 */
export class LookAllowance {
  /** In milliseconds, of which a look costs `MILLIS_PER_LOOK`. */
  #saved = 0;
  #writtenAt = NaN;

  /** Whether the write of a record of that time is to look first. */
  take(millis: number): boolean {
    if (millis !== this.#writtenAt) {
      const most = MOST_SAVED * MILLIS_PER_LOOK;
      this.#saved = millis === this.#writtenAt + 1 ? Math.min(this.#saved + 1, most) : most;
      this.#writtenAt = millis;
    }
    if (this.#saved < MILLIS_PER_LOOK) return false;
    this.#saved -= MILLIS_PER_LOOK;
    return true;
  }

  /** Makes the next writes look. */
  renew(): void {
    this.#writtenAt = NaN;
  }
}
