const LONE_TURNS = 64;
const WAITS_ONCE_IN = 16;

/**
 * Notices that records come one to a turn of the event loop. Then waiting for a turn's end saves no
 * write and costs a callback, so only now and then does a record wait, to see if that still holds.
 */
export class TurnPace {
  #inTurn = 0;
  #loneTurns = 0;
  #unwaited = 0;

  /** How many records have waited for the end of this turn. */
  get waiting(): number {
    return this.#inTurn;
  }

  /** Whether a record that has just come is to wait for the end of the turn. */
  shouldWait(): boolean {
    const isLikelyAlone = this.#inTurn === 0 && this.#loneTurns >= LONE_TURNS;
    if (isLikelyAlone && ++this.#unwaited < WAITS_ONCE_IN) return false;
    this.#unwaited = 0;
    this.#inTurn++;
    return true;
  }

  /** Ends a turn in which a record waited. */
  endTurn(): void {
    this.#loneTurns = this.#inTurn === 1 ? Math.min(this.#loneTurns + 1, LONE_TURNS) : 0;
    this.#inTurn = 0;
  }
}
