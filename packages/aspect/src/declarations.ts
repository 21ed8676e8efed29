import type { Untyped } from './join-point.ts';

/** A declaration that does all of its work while weaving. */
export interface StaticDeclaration {
  /** The function that made it. */
  readonly kind: 'declareWarning' | 'declareError' | 'declarePrecedence';
}

/**
 * Reports a warning, while weaving, at every match of a pointcut or a type pattern. The message
 * may hold inserts such as `{joinpoint.signature.name}`.
 *
 * @example
 * quiet: declareWarning('call(* console.*(..))', 'use the logger')
 */
export function declareWarning(_pattern: string, _message: string): StaticDeclaration {
  return { kind: 'declareWarning' };
}

/** As {@link declareWarning}, but a match fails the build. */
export function declareError(_pattern: string, _message: string): StaticDeclaration {
  return { kind: 'declareError' };
}

/**
 * Orders aspects from the outermost in. A lone `*` stands for all that the list does not name.
 *
 * @example
 * order: declarePrecedence('Security, *, Caching')
 */
export function declarePrecedence(..._aspects: [string, ...string[]]): StaticDeclaration {
  return { kind: 'declarePrecedence' };
}

/** What the pattern of a {@link declareAnnotation} selects. */
export type AnnotationTarget = 'type' | 'method' | 'constructor' | 'field';

export type Decorator = (...args: Untyped[]) => unknown;

/** What {@link declareAnnotation} makes. */
export interface AnnotationDeclaration {
  /** The function that made it. */
  readonly kind: 'declareAnnotation';
  /** The decorator, or the name of a tag. */
  readonly annotation: Decorator | string;
}

/**
 * Applies a decorator to every match, and lets `@annotation` see it under the decorator's name. A
 * string only marks the matches, as a JSDoc tag would.
 *
 * @example
 * getters: declareAnnotation('method', '(* is*()) || (* get*())', cached)
 */
export function declareAnnotation(
  _target: AnnotationTarget,
  _pattern: string,
  annotation: Decorator | string,
): AnnotationDeclaration {
  return { kind: 'declareAnnotation', annotation };
}

export type Class = abstract new (...args: Untyped[]) => object;

/** What {@link introduce} makes. */
export interface Introduction<Members extends object = object> {
  /** The function that made it. */
  readonly kind: 'introduce';
  /** The class or object literal that holds the members. */
  readonly members: Members;
}

/** A declaration file cannot describe an unnamed class that has private members. */
export type PublicPart<Members> = Members extends abstract new () => infer Instance
  ? (new () => { [Key in keyof Instance]: Instance[Key] }) & {
      [Key in Exclude<keyof Members, 'prototype'>]: Members[Key];
    }
  : Members & object;

/**
 * Adds fields, methods, accessors and static members to every class that a type pattern matches.
 * Write them as a class, or as an object literal if none is static or private.
 *
 * @example
 * stamped: introduce('shop..*Order', class {
 *   createdAt = new Date();
 *   age() { return Date.now() - this.createdAt.getTime(); }
 * })
 */
export function introduce<Members extends object>(
  _types: string,
  members: Members & ThisType<Untyped>,
): Introduction<PublicPart<Members>> {
  return { kind: 'introduce', members: members as PublicPart<Members> };
}

export type Parent = string | Class | (() => Class);

/** What {@link declareParents} makes. */
export interface ParentsDeclaration<Parents extends readonly Parent[] = readonly Parent[]> {
  /** The function that made it. */
  readonly kind: 'declareParents';
  /** Classes, and names of interfaces. */
  readonly parents: Parents;
}

/**
 * Makes every class that a type pattern matches extend a class, or implement the interfaces named
 * in strings. Write `() => Base` if the module of `Base` is itself woven by this aspect.
 *
 * @example
 * entities: declareParents('shop..*Entity', Model, 'Serializable')
 */
export function declareParents<const Parents extends readonly [Parent, ...Parent[]]>(
  _types: string,
  ...parents: Parents
): ParentsDeclaration<Parents> {
  return { kind: 'declareParents', parents };
}
