import type { Fields } from '../../values/fields.ts';
import { hasHook } from '../../values/hooks.ts';
import { hasNamedItems } from '../../values/named-items.ts';
import { opaqueText } from '../../values/opaque.ts';
import type { Limits, Policy } from '../../values/policy.ts';
import { isOrdinary } from '../../values/public-form.ts';
import type { Redaction } from '../../values/redaction.ts';
import { classSerializer } from '../../values/serializers.ts';
import { TextRedactor } from '../../values/text-redaction.ts';
import { pieceOf } from './byte-writer.ts';
import type { ByteWriter, Piece } from './byte-writer.ts';
import { KeyTree } from './key-tree.ts';
import type { Place } from './key-tree.ts';

let words: Record<'true' | 'false' | 'null', Piece> | undefined;

/**
 * Writes plain data straight from a call's arguments, as the copier and the formatter would between
 * them. At anything more, such as a class, a hook, a cycle or a limit, its methods give false, and
 * the record takes the usual way.
 */
export class FieldsEncoder {
  readonly policy: Policy;
  readonly #tree: KeyTree;
  readonly #limits: Limits;
  readonly #redaction: Redaction | undefined;
  readonly #words = (words ??= {
    true: pieceOf('true'),
    false: pieceOf('false'),
    null: pieceOf('null'),
  });

  /** @param areCopies Whether its values have been through the policy already. */
  constructor(policy: Policy, areCopies: boolean, isFree: (key: string) => boolean) {
    this.policy = policy;
    this.#tree = new KeyTree(areCopies ? undefined : policy, isFree);
    this.#limits = policy.limits;
    this.#redaction = areCopies ? undefined : policy.redaction;
  }

  /**
   * Writes `,"key":value` for each field.
   *
   * @param taken The keys that the line has already, with which none may clash.
   */
  write(out: ByteWriter, fields: object, taken?: readonly string[]): boolean {
    const areGiven = this.#tree.policy !== undefined;
    if (areGiven && (Array.isArray(fields) || !isOrdinary(fields, this.policy))) return false;
    if (taken !== undefined && hasAny(fields, taken)) return false;
    this.#tree.trim();
    // Each value and each character takes a byte at the least, so this one bound keeps both limits.
    const end = out.at + Math.min(this.#limits.values, this.#limits.characters);
    return this.#members(out, fields as Fields, this.#tree.root, 1, end) && out.at < end;
  }

  #members(out: ByteWriter, fields: Fields, parent: Place, depth: number, end: number): boolean {
    let previous: Place | undefined;
    let count = 0;
    // `for…in` with this very test is the form that V8 reads fields fastest by.
    for (const key in fields) {
      if (!Object.prototype.hasOwnProperty.call(fields, key)) continue;
      let place = previous === undefined ? parent.first : previous.next;
      if (place === undefined || place.key !== key) {
        place = this.#tree.member(parent, key);
        if (previous === undefined) parent.first = place;
        else previous.next = place;
      }
      previous = place;
      if (++count > this.#limits.entries || out.at >= end) return false;
      if (place.action !== 'write') {
        if (place.action === 'copy') return false;
        out.piece(place.piece);
        continue;
      }
      const value = fields[key];
      if (value === undefined) continue;
      out.piece(place.piece);
      if (!this.#value(out, value, place, fields, depth, end)) return false;
    }
    return true;
  }

  #value(
    out: ByteWriter,
    value: unknown,
    place: Place,
    owner: object,
    depth: number,
    end: number,
  ): boolean {
    if (typeof value === 'string') {
      const start = out.at;
      if (start + value.length >= end) return false;
      const hasSigns = out.string(value);
      const redaction = this.#redaction;
      if (redaction !== undefined && (hasSigns || redaction.hasPatterns))
        this.#redact(out, start, value, place, redaction);
    } else if (typeof value === 'number') {
      if (!Number.isFinite(value)) return false;
      out.number(value);
    } else if (typeof value === 'boolean') out.piece(value ? this.#words.true : this.#words.false);
    else if (value === null) out.piece(this.#words.null);
    else return typeof value === 'object' && this.#object(out, value, place, owner, depth, end);
    return true;
  }

  #redact(out: ByteWriter, start: number, text: string, place: Place, redaction: Redaction): void {
    const redacted = new TextRedactor(redaction).redact(text, place.cursor);
    if (redacted === text) return;
    out.at = start;
    out.string(redacted);
  }

  #object(
    out: ByteWriter,
    value: object,
    place: Place,
    owner: object,
    depth: number,
    end: number,
  ): boolean {
    if (depth > this.#limits.depth) return false;
    if (!isOrdinary(value, this.policy)) return this.#date(out, value);
    if (Array.isArray(value)) {
      if (this.#redaction && hasNamedItems(value, place.key, owner)) return false;
      return this.#items(out, value, place, depth + 1, end);
    }
    const start = out.at;
    if (!this.#members(out, value as Fields, place, depth + 1, end)) return false;
    // The brace takes the place of the first member's comma.
    if (out.at === start) out.byte(0x7b);
    else out.bytes[start] = 0x7b;
    out.byte(0x7d);
    return true;
  }

  #items(out: ByteWriter, items: unknown[], parent: Place, depth: number, end: number): boolean {
    if (items.length > this.#limits.entries) return false;
    out.byte(0x5b);
    let place: Place | undefined;
    for (let index = 0; index < items.length; index++) {
      if (place === undefined || parent.cursor.length > 0) place = this.#tree.item(parent, index);
      if (place.action === 'copy' || out.at >= end) return false;
      if (index > 0) out.byte(0x2c);
      if (!this.#value(out, items[index], place, items, depth, end)) return false;
    }
    out.byte(0x5d);
    return true;
  }

  #date(out: ByteWriter, value: object): boolean {
    if (Object.getPrototypeOf(value) !== Date.prototype || hasHook(value)) return false;
    if (classSerializer(this.policy.serializers, value)) return false;
    out.string(opaqueText(value)!);
    return true;
  }
}

/** Comparing a few keys is quicker than `in`, where objects of every shape pass. */
function hasAny(fields: object, keys: readonly string[]): boolean {
  for (const key in fields) {
    for (let at = 0; at < keys.length; at++) if (keys[at] === key) return true;
  }
  return false;
}
