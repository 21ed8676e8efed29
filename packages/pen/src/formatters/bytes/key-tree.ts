import { quote } from '../../values/json-text.ts';
import type { Policy } from '../../values/policy.ts';
import { advance, advanceToItem, isRule, NOWHERE } from '../../values/redaction.ts';
import type { Cursor, Verdict } from '../../values/redaction.ts';
import { mayHoldSecret, TextRedactor } from '../../values/text-redaction.ts';
import { pieceOf } from './byte-writer.ts';
import type { Piece } from './byte-writer.ts';

/** All that is known of one key at one place in the fields, worked out when it is first met. */
export interface Place {
  readonly key: string;
  /** `,"key":`, with the censor after it if the key is redacted; empty if it is removed. */
  readonly piece: Piece;
  /** `copy` is for a key that only the copier or the formatter can deal with. */
  readonly action: 'write' | 'censor' | 'copy';
  readonly cursor: Cursor;
  below: Map<string | number, Place> | undefined;
  /** The first key that was last seen below this one, and the one that came after it. */
  first: Place | undefined;
  next: Place | undefined;
}

const MOST_PLACES = 5000;
const LONGEST_KEY = 200;

/**
 * The places that records have had values in. A program logs the same few shapes again and again,
 * so the key that follows is nearly always the one that followed last time.
 */
export class KeyTree {
  /** With none, the values are copies, to which it has been applied. */
  readonly policy: Policy | undefined;
  root: Place;
  readonly #isFree: (key: string) => boolean;
  #count = 0;

  /** @param isFree Whether a field can have this key whatever else its line holds. */
  constructor(policy: Policy | undefined, isFree: (key: string) => boolean) {
    this.policy = policy;
    this.#isFree = isFree;
    this.root = this.#newRoot();
  }

  /** Keys that are data, such as ids, must not grow it without end. */
  trim(): void {
    if (this.#count < MOST_PLACES) return;
    this.#count = 0;
    this.root = this.#newRoot();
  }

  member(parent: Place, key: string): Place {
    return parent.below?.get(key) ?? this.#keep(parent, key, this.#newMember(parent, key));
  }

  item(parent: Place, index: number): Place {
    // With no path to follow, all items are alike.
    if (parent.cursor.length === 0) index = 0;
    const known = parent.below?.get(index);
    if (known) return known;
    const verdict = advanceToItem(parent.cursor, index);
    return this.#keep(parent, index, placeOf('', '', isRule(verdict) ? 'copy' : 'write', verdict));
  }

  #newRoot(): Place {
    return placeOf('', '', 'write', this.policy?.redaction?.root ?? NOWHERE);
  }

  #newMember(parent: Place, key: string): Place {
    if (this.#needsCopier(key, parent === this.root)) return placeOf(key, '', 'copy', NOWHERE);
    const redaction = this.policy?.redaction;
    const verdict = redaction ? advance(redaction, parent.cursor, key) : NOWHERE;
    const start = `,${quote(key)}:`;
    if (!isRule(verdict)) return placeOf(key, start, 'write', verdict);
    return placeOf(key, verdict.remove ? '' : start + quote(verdict.censor), 'censor', NOWHERE);
  }

  #needsCopier(key: string, isOutermost: boolean): boolean {
    if (key.length > LONGEST_KEY || (isOutermost && !this.#isFree(key))) return true;
    if (this.policy === undefined) return false;
    const { redaction, serializers } = this.policy;
    // The one plain object that has a built-in serializer is an answer from axios.
    if (key === 'statusText') return true;
    if (isOutermost && (key === 'err' || serializers?.byKey.has(key))) return true;
    if (redaction === undefined || !mayHoldSecret(redaction, key)) return false;
    return new TextRedactor(redaction).redact(key, NOWHERE) !== key;
  }

  #keep(parent: Place, key: string | number, place: Place): Place {
    this.#count++;
    (parent.below ??= new Map()).set(key, place);
    return place;
  }
}

function placeOf(key: string, json: string, action: Place['action'], verdict: Verdict): Place {
  const cursor = isRule(verdict) ? NOWHERE : verdict;
  const piece = pieceOf(json);
  return { key, piece, action, cursor, below: undefined, first: undefined, next: undefined };
}
