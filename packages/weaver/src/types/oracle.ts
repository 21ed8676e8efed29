/** A question about the node at `start`..`end` (UTF-16 code units) of the unwoven text. */
export interface TypeQuestion {
  /**
   * - `call`: the node is the name being called (`save` in `repo.save(x)`, `f` in `f(x)`).
   * - `new`: the node is the name being constructed (`Cart` in `new shop.Cart()`).
   * - `field`: the node is the name of a property that is read or written.
   * - `function`: the node is a function whose return or parameter types are not written.
   */
  kind: 'call' | 'new' | 'field' | 'function';
  /** Where the node starts. */
  start: number;
  /** Just after its last character. */
  end: number;
  /** The expression before the dot, if there is one. */
  receiver?: { start: number; end: number };
}

/** A class, interface, enum, named object literal or module. */
export interface TypeFacts {
  /**
   * Dotted below its module (`Cart`, `Geometry.Point`); empty for a module itself. A global goes
   * by the name that code knows it by: `console`, `Math`, `Array`, `String`.
   */
  name: string;
  /** The file that declares it. Absent for globals and for Node's own modules. */
  path?: string;
  /** For a member of `declare module 'fs'`, the name in quotes, without any `node:`. */
  ambientModule?: string;
  /** What it extends or implements directly. */
  supertypes: TypeFacts[];
  /** Whether it also extends something of type `any`. */
  hasUnknownSupertype?: boolean;
  /** Where its declaration ends, which tells apart the types of one name in a file. */
  end?: number;
  /** The names of its own members, for a type that has no `path` to read them from. */
  memberNames?: string[];
}

/** What a type checker knows of the member that a question is about. */
export interface TypeAnswer {
  /** The name at the declaration, which an alias or a re-export may have changed. */
  name?: string;
  /** The type that declares the member; absent where an unnamed type does. */
  declaringType?: TypeFacts;
  /** The static type of the receiver; several for a union or an intersection. */
  receiverTypes?: TypeFacts[];
  /** Whether the receiver is only one of those, and not all at once. */
  isUnion?: boolean;
  /** A function's return type or a field's type, as TypeScript prints it. */
  type?: string;
  /** Declared parameter types as TypeScript prints them; a rest parameter starts with `...`. */
  parameterTypes?: string[];
  /** As a pointcut spells them, less `public` and `anonymous`. */
  modifiers?: string[];
  /** Names of the declaration's decorators and JSDoc tags. */
  annotations?: string[];
}

/** The one interface through which the weaver asks about types. */
export interface TypeOracle {
  /**
   * Answers all of a file's questions at once, in order. `undefined` means that the answer is not
   * known, as for a receiver of type `any` or a file outside the program.
   */
  ask(path: string, questions: readonly TypeQuestion[]): (TypeAnswer | undefined)[];
  /**
   * Describes the class, interface or object literal that is declared at `start`..`end`. It is
   * asked where syntax does not show what that extends, as with a mixin.
   */
  describe?(path: string, start: number, end: number): TypeFacts | undefined;
  /** False for a file about which there is no use in asking. Default: true. */
  covers?(path: string): boolean;
  /** Whether a first question is slow. Then syntax settles what it can, and the rest is asked. */
  isSlowToStart?: boolean;
}
