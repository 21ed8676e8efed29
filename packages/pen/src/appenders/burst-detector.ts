/** With fewer to a millisecond, a write for each record takes a small part of the time. */
const MOST_LONE_RECORDS = 32;
/** For a turn that follows a burst within the millisecond, as on a server at full load. */
const MOST_AFTER_BURST = 4;

/**
 * Tells a burst, whose records are worth gathering, from records that are written one by one. A
 * burst starts when many records come in one millisecond of one turn of the event loop. It ends
 * with the turn, with a pause, or with a millisecond that has few.
 */
export class BurstDetector {
  #millis = 0;
  #count = 0;
  #goesOn = false;

  /**
   * Whether it has to hear of the end of this turn. Asking for that costs as much as a write, so it
   * is put off until half of a burst has come.
   */
  get isNear(): boolean {
    return this.#goesOn || this.#count >= MOST_LONE_RECORDS / 2;
  }

  /** Counts a record of that time, and says whether it is part of a burst. */
  add(millis: number): boolean {
    if (millis > this.#millis) {
      this.#goesOn = millis === this.#millis + 1 && this.#count > MOST_LONE_RECORDS;
      this.#millis = millis;
      this.#count = 0;
    }
    return ++this.#count > MOST_LONE_RECORDS || this.#goesOn;
  }

  /** Leaves out the time that a write took, or a slow disk would never see a burst. */
  endWrite(): void {
    this.#millis = Date.now();
  }

  endTurn(): void {
    const wasBurst = this.#goesOn || this.#count > MOST_LONE_RECORDS;
    this.#count = wasBurst ? MOST_LONE_RECORDS - MOST_AFTER_BURST : 0;
    this.#goesOn = false;
  }
}
