import type { Span } from '@penweave/problems';

/** A decorator, or a tag in a doc comment. */
export interface Annotation {
  /** Without the `@`: `guard`, `orm.Entity`. */
  name: string;
  /** Whether it is written as a decorator or in a doc comment. */
  kind: 'decorator' | 'tag';
  /** What follows a tag, or stands between a decorator's brackets. */
  text: string;
  /** A decorator's arguments. Whatever is not a literal is `undefined`. */
  args: unknown[];
}

/** A type as it is written. Names are followed only on request, so recursive types are finite. */
export type TypeNode = {
  /** Its source text. */
  text: string;
} & (
  | {
      kind: 'keyword';
      /** Such as `string`, `null` or `unknown`. */
      name: string;
    }
  | {
      kind: 'literal';
      /** The one value that has this type. */
      value: string | number | boolean | bigint;
    }
  | {
      kind: 'array';
      /** The `T` of `T[]`. `Array<T>` is a reference. */
      element: TypeNode;
    }
  | {
      kind: 'tuple';
      /** In order. The type of a rest element is that of the whole array. */
      elements: { type: TypeNode; optional: boolean; rest: boolean }[];
    }
  | {
      /** `A | B`, or `A & B`. */
      kind: 'union' | 'intersection';
      /** Its parts, as they are written. */
      types: TypeNode[];
    }
  | {
      kind: 'object';
      /** Its fields, methods and signatures. */
      members: Declaration[];
    }
  | {
      kind: 'reference';
      /** As it is written, perhaps dotted: `orm.Entity`. */
      name: string;
      /** Its type arguments, without the defaults. */
      arguments: TypeNode[];
      /** What the name stands for, through imports. A global such as `Date` gives `undefined`. */
      resolve(): Declaration | undefined;
    }
  | { kind: 'function' | 'other' }
);

/** Something that a module declares, outside the bodies of functions. */
export interface Declaration {
  /** A variable that holds a function is a `function`. `index` and `call` are signatures. */
  kind:
    | 'class'
    | 'interface'
    | 'type'
    | 'enum'
    | 'enum-member'
    | 'namespace'
    | 'function'
    | 'variable'
    | 'constructor'
    | 'method'
    | 'getter'
    | 'setter'
    | 'field'
    | 'index'
    | 'call'
    | 'parameter'
    | 'type-parameter';
  /** `default` for a default export with no name; `[text]` for a computed key. */
  name: string;
  /** As pointcuts spell it: `shop.orders.Cart.add`. */
  qualifiedName: string;
  /** The '/'-separated path of its file from the source root: `shop/orders.ts`. */
  file: string;
  /** Of its name. */
  span: Span;
  /** The name under which its module exports it, if it does. */
  exportedAs?: string;
  /** Such as `static`, `readonly`, `private`, `abstract`, `async`, `optional` and `rest`. */
  modifiers: string[];
  /** Its tags, then its decorators. */
  annotations: Annotation[];
  /** The text of its doc comment, up to the first tag. */
  doc: string;
  /** The declaration that holds it. It is not enumerable, so JSON leaves it out. */
  parent?: Declaration;
  /** Its own members, parameter properties included. Inherited ones are found through `extends`. */
  members: Declaration[];
  /** Those of a function, method, accessor or constructor. */
  parameters: Declaration[];
  /** Those of a generic declaration. */
  typeParameters: Declaration[];
  /** The declared type, return type, aliased type or constraint, where one is written. */
  type?: TypeNode;
  /** The default of a type parameter. */
  defaultType?: TypeNode;
  /** A class's superclass, or an interface's bases. */
  extends: TypeNode[];
  /** The interfaces that a class names. */
  implements: TypeNode[];
  /** The initial value, if it is a literal, or the value of an enum member. */
  value?: unknown;
}

/** These declarations and all within them, in the order of the source. */
export function* everyDeclaration(list: readonly Declaration[]): Generator<Declaration> {
  for (const declaration of list) {
    yield declaration;
    const { members, parameters, type } = declaration;
    yield* everyDeclaration([...parameters, ...members]);
    if (type?.kind === 'object') yield* everyDeclaration(type.members);
  }
}
