import type { JoinPointKind } from '../join-point.ts';
import { apply, construct, TypeError } from './intrinsics.ts';
import type { Proceed } from './point.ts';

/** The innermost layer of a join point: what the unwoven code would have done. */
export function operationOf(kind: JoinPointKind): Proceed {
  switch (kind) {
    case 'method-call':
      return ({ body, object, passed, signature }) => {
        if (typeof body === 'function') return apply(body, object, passed);
        throw new TypeError(`${signature.name} is not a function`);
      };
    case 'constructor-call':
      return ({ body, passed }) => construct(body!, passed);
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
