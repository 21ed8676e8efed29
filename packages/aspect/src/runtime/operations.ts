import type { JoinPointKind } from '../join-point.ts';
import type { Arguments, Body, Proceed } from './point.ts';

const { apply } = Reflect;

/** The globals of the woven code, whose `TypeError` its own `catch` blocks expect. */
export type Realm = Pick<typeof globalThis, 'Reflect' | 'TypeError'>;

/** The innermost layer of a join point: what the unwoven code would have done. */
export function operationOf(kind: JoinPointKind, realm: Realm): Proceed {
  switch (kind) {
    case 'method-call':
      return ({ body, object, passed, signature }) => {
        if (typeof body === 'function') return apply(body, object, passed);
        throw new realm.TypeError(`${signature.name} is not a function`);
      };
    case 'constructor-call': {
      const { construct } = realm.Reflect;
      return ({ body, passed }) => construct(body!, passed);
    }
    case 'field-get':
      return ({ body, object }) => body!(object);
    case 'field-set':
      return ({ body, object, passed }) => void body!(object, passed[0]);
    default:
      return ({ body, self, passed }) => body && apply(body, self, passed);
  }
}

/**
 * Stands in for a property as the target of an assignment. Woven code assigns to its `v`, so that
 * compound and logical assignment, `++` and destructuring all keep their own rules.
 */
export class Reference {
  readonly #read: () => unknown;
  readonly #write: (value: unknown) => void;

  constructor(read: () => unknown, write: (value: unknown) => void) {
    this.#read = read;
    this.#write = write;
  }

  get v(): unknown {
    return this.#read();
  }

  set v(value: unknown) {
    this.#write(value);
  }
}

/**
 * For a body that shares the parameters of the function around it: those are bound already, and
 * `rebind` binds them anew when `proceed` brings other arguments or runs a second time.
 */
export function rebinding(body: Body, rebind: (args: unknown[]) => void, bound: Arguments): Body {
  let isFirstRun = true;
  return function (this: unknown, ...args: unknown[]): unknown {
    const isSame = args.length === bound.length && args.every((arg, i) => Object.is(arg, bound[i]));
    if (!isFirstRun || !isSame) rebind(args);
    isFirstRun = false;
    return apply(body, this, args);
  };
}
