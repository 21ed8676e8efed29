/** What an observer wants to hear of one call. At most one of `returned` and `threw` is called. */
export interface Observation {
  /**
   * Must run `work` once and give its result; the place to enter a context. It is called once for
   * a function, and once for each step of a generator.
   */
  within?<Result>(work: () => Result): Result;
  /** For an async function, the awaited value. For a generator, when it is done or closed. */
  returned?(value: unknown): void;
  /** For an async function, when it rejects. The error then goes on. */
  threw?(error: unknown): void;
}
