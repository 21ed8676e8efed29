import type { JoinPoint, JoinPointKind, Signature, SourceLocation } from '../join-point.ts';
import { defineProperty, toArray } from './intrinsics.ts';
import type { Site } from './site.ts';

export type Arguments = ArrayLike<unknown>;

/** The code of a join point. How it is called depends on the kind: see `operations.ts`. */
export type Body = Function;

/** A join point with the advice around it, from some layer in. */
export type Proceed = (point: Point) => unknown;

/** The join point that advice sees. */
export class Point implements JoinPoint {
  // `declare`, since real class fields would store each of these twice.
  declare readonly site: Site;
  declare readonly self: unknown;
  declare readonly object: unknown;
  /** Often an `arguments` object, which costs nothing for as long as nobody asks for an array. */
  declare readonly passed: Arguments;
  declare readonly body: Body | undefined;
  declare private copy: unknown[] | undefined;

  constructor(site: Site, self: unknown, object: unknown, passed: Arguments, body?: Body) {
    this.site = site;
    this.self = self;
    this.object = object;
    this.passed = passed;
    this.body = body;
    this.copy = undefined;
  }

  get kind(): JoinPointKind {
    return this.site.kind;
  }

  get signature(): Signature {
    return this.site.signature;
  }

  get location(): SourceLocation {
    return this.site.location;
  }

  get this(): unknown {
    return this.site.hasLateThis ? readLateThis(this.self as () => unknown) : this.self;
  }

  get target(): unknown {
    return this.site.hasLateThis ? this.this : this.object;
  }

  get args(): unknown[] {
    return (this.copy ??= toArray(this.passed));
  }

  toString(): string {
    return `${this.kind}(${this.signature})`;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    const { kind, signature, location, target, args } = this;
    return {
      kind,
      signature: `${signature}`,
      location: `${location}`,
      this: this.this,
      target,
      args,
    };
  }
}

// So that no assignment in a constructor meets a setter on `Object.prototype`.
for (const key of ['site', 'self', 'object', 'passed', 'body', 'copy', 'proceed']) {
  defineProperty(Point.prototype, key, { __proto__: null, writable: true } as PropertyDescriptor);
}

function readLateThis(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    // `super` has not returned yet.
    return undefined;
  }
}
