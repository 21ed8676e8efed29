import type { Fields } from '../values/fields.ts';
import { policy } from '../values/policy.ts';
import { merged, serializedFields, snapshotFields } from '../values/snapshot.ts';

/** Parameters that many records share, with room for a formatter to keep their text. */
export interface Constant {
  readonly fields: Readonly<Fields>;
  /** The formatter that `text` is from. */
  formatter: object | undefined;
  text: string;
  /** The encoder that `piece` is from, and how often one has done without. */
  encoder: object | undefined;
  piece: { readonly length: number; readonly words: readonly number[] } | undefined;
  uses: number;
  isFrozen: boolean;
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

/** The fields, for a record to have. Freezing is put off until then, as it is slow. */
export function sharedFields(constant: Constant): Readonly<Fields> {
  if (!constant.isFrozen) Object.freeze(constant.fields);
  constant.isFrozen = true;
  return constant.fields;
}

function constantOf(fields: Fields): Constant {
  return {
    fields,
    formatter: undefined,
    text: '',
    encoder: undefined,
    piece: undefined,
    uses: 0,
    isFrozen: false,
  };
}
