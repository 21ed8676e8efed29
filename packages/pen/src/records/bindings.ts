import type { Fields } from '../values/fields.ts';
import { policy } from '../values/policy.ts';
import { merged, serializedFields, snapshotFields } from '../values/snapshot.ts';

/** Parameters that many records share, with room for a formatter to keep their text. */
export interface Constant {
  readonly fields: Readonly<Fields>;
  /** The formatter that `text` is from. */
  formatter: object | undefined;
  text: string;
}

/** What the records of a logger that is no child share. */
export const UNBOUND: Constant = constantOf({});

/** The fields of a child logger, copied once. */
export class Bindings {
  #constant: Constant;
  #policy = policy.current;

  constructor(parent: Bindings | undefined, fields: object) {
    this.#constant = constantOf(merged(parent?.constant.fields, serializedFields(fields)));
  }

  /** Redaction that was set up after the child was made still applies. */
  get constant(): Constant {
    if (this.#policy !== policy.current) {
      this.#policy = policy.current;
      this.#constant = constantOf(snapshotFields(this.#constant.fields));
    }
    return this.#constant;
  }
}

function constantOf(fields: Fields): Constant {
  return { fields: Object.freeze(fields), formatter: undefined, text: '' };
}
