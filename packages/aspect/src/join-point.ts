/** A pointcut is a string, so the checker cannot know the types at the places that it selects. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any;

/** What happens at a join point. */
export type JoinPointKind =
  | 'method-execution'
  | 'method-call'
  | 'constructor-execution'
  | 'constructor-call'
  | 'field-get'
  | 'field-set'
  | 'exception-handler'
  | 'staticinitialization';

/** The member that a join point is about. Prints as `string shop.orders.Cart.label(number)`. */
export interface Signature {
  /** `constructor` for a constructor, `<anonymous>` for an unnamed callback. */
  readonly name: string;
  /** Qualified, as in `shop.orders.Cart`. A function outside any type has its module's name. */
  readonly declaringType: string;
  /**
   * By position, as far as the weaver saw them: `...rest` for a rest parameter, and an empty string
   * or nothing for one that is destructured.
   */
  readonly parameterNames: readonly string[];
  /** Whether this is the execution of an `async` function or an async generator. */
  readonly async: boolean;
  /** Whether this is the execution of a generator, sync or async. */
  readonly generator: boolean;
  /** The printed form. */
  toString(): string;
}

/** A place in the unwoven source. Prints as `src/shop/orders.ts:12:3`. */
export interface SourceLocation {
  /** From the project's root, or for a dependency from its name. */
  readonly file: string;
  /** Counts from 1. */
  readonly line: number;
  /** Counts from 1. */
  readonly column: number;
  /** The printed form. */
  toString(): string;
}

/** One moment in the running program. Prints as `method-execution(<signature>)`. */
export interface JoinPoint {
  /** What is happening. */
  readonly kind: JoinPointKind;
  /** The same object each time a place is reached, so it can key a `WeakMap`. */
  readonly signature: Signature;
  /** Where the name of the member stands. */
  readonly location: SourceLocation;
  /** The `this` of the running code. */
  readonly this: Untyped;
  /** The object whose member is called, read or written. In an execution, the same as `this`. */
  readonly target: Untyped;
  /**
   * The arguments as passed, the value being stored, or the error being caught. It is a copy: to
   * change arguments, pass new ones to `proceed`.
   */
  readonly args: Untyped[];
  /** The printed form. */
  toString(): string;
}

/** The join point that around advice gets. */
export interface ProceedingJoinPoint extends JoinPoint {
  /**
   * Runs the advice further in and then the join point itself, with the same arguments or with
   * those given. Call it any number of times. In an async function it gives a promise, and in a
   * generator an iterator.
   */
  readonly proceed: (...args: Untyped[]) => Untyped;
}
