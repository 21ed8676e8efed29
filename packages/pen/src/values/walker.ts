import { Credential } from './built-in/parts.ts';
import { compute, Computed, isComputed, noteComputed } from './censor.ts';
import { shows } from './contents.ts';
import { cut } from './cut.ts';
import { setField } from './fields.ts';
import type { Fields } from './fields.ts';
import type { Limits, Policy } from './policy.ts';
import type { RedactionRule } from './redaction-rule.ts';
import { advance, advanceToNamed, isRule, NOWHERE } from './redaction.ts';
import type { Cursor, Redaction, Verdict } from './redaction.ts';
import type { Serializer } from './serializers.ts';
import { mayHoldSecret, TextRedactor } from './text-redaction.ts';
import { isError, threw } from './thrown.ts';

/** Stands for a value that is left out of the copy, with its key. */
export const OMITTED: unique symbol = Symbol('omitted');

/** What one copy may still take. */
export interface Allowance {
  values: number;
  characters: number;
}

export function allowanceOf({ values, characters }: Limits): Allowance {
  return { values, characters: characters * 4 };
}

/**
 * What holds for every value on the way to a copy: redaction, the limits, and no cycles. A subclass
 * knows the kinds of object. Its methods give parts, which `put` or `whole` turn into values.
 */
export abstract class Walker {
  protected readonly policy: Policy;
  protected readonly limits: Limits;
  protected readonly redaction: Redaction | undefined;
  protected readonly ancestors: object[] = [];
  protected readonly path: string[] = [];
  /** The texts of the objects around that hide by omission; a value has to be in each. */
  protected readonly shown: string[] = [];
  /** For the outermost properties. */
  protected byKey: ReadonlyMap<string, Serializer> | undefined;
  readonly #left: Allowance;

  constructor(policy: Policy, allowance: Allowance = allowanceOf(policy.limits)) {
    this.policy = policy;
    this.limits = policy.limits;
    this.redaction = policy.redaction;
    this.#left = allowance;
  }

  protected abstract object(value: object, cursor: Cursor): unknown;

  /** Gives what stands for text that describes a value rather than being one. */
  protected mark(text: string): unknown {
    return text;
  }

  protected read(owner: object, key: string): unknown {
    return (owner as Fields)[key];
  }

  protected part(value: unknown, cursor: Cursor, isDone: boolean = false): unknown {
    this.#left.values--;
    if (value === null || (typeof value !== 'object' && typeof value !== 'function')) {
      if (value != null && !this.isShown(value)) return OMITTED;
      if (typeof value === 'symbol') return this.mark(value.toString());
      return typeof value === 'string' ? this.string(value, cursor, isDone) : value;
    }
    if (this.ancestors.includes(value)) return this.mark('[Circular]');
    if (this.ancestors.length > this.limits.depth) return this.mark('[cut: too deep]');
    this.ancestors.push(value);
    try {
      return this.object(value, cursor);
    } catch (error) {
      return this.text(threw(error), NOWHERE);
    } finally {
      this.ancestors.pop();
    }
  }

  protected property(owner: object, key: string, cursor: Cursor): unknown {
    return this.member(owner, key, this.redaction ? advance(this.redaction, cursor, key) : cursor);
  }

  /** Copies `owner[key]`, for which the rules have given this verdict. */
  protected member(owner: object, key: string, verdict: Verdict, name: string = key): unknown {
    if (isRule(verdict) && !verdict.compute)
      return verdict.remove ? OMITTED : this.mark(verdict.censor);
    const isOutermost = this.path.push(name) === 1;
    try {
      let value = this.read(owner, key);
      if (this.redaction?.hasFunctions && isComputed(owner, key, value))
        return new Computed(whole(this.part(value, NOWHERE, true)));
      const serializer = isOutermost && value !== undefined && this.byKey?.get(key);
      if (serializer) value = serializer(value);
      if (isRule(verdict)) return this.#computed(verdict, value);
      // A redacted path may also start at a record's error.
      const isRecords = isOutermost && key === 'err' && this.redaction && isError(value);
      return this.part(
        value,
        isRecords ? (advanceToNamed(this.redaction!, key) as Cursor) : verdict,
      );
    } catch (error) {
      return isRule(verdict) ? this.mark(verdict.censor) : this.text(threw(error), NOWHERE);
    } finally {
      this.path.pop();
    }
  }

  #computed(rule: RedactionRule, value: unknown): unknown {
    const secret = value instanceof Credential ? value.value : value;
    const result = compute(rule, secret, [...this.path]);
    return result === undefined ? OMITTED : new Computed(whole(this.part(result, NOWHERE, true)));
  }

  protected isShown(value: unknown): boolean {
    return this.shown.length === 0 || this.shown.every((text) => shows(text, value));
  }

  /** The mark takes the place of the last entry, so that a copy of a copy is cut no further. */
  protected isFull(index: number, count: number): boolean {
    const { entries } = this.limits;
    return (count > entries && index >= entries - 1) || this.#left.values <= 0;
  }

  /** A mark whose text has come from the program. */
  protected text(text: string, cursor: Cursor): unknown {
    return this.mark(whole(this.string(text, cursor)) as string);
  }

  /** Redacts first: a secret that was cut in two might no longer be known. */
  protected string(given: string, cursor: Cursor, isDone: boolean = false): string | Computed {
    const isSearched = this.redaction && mayHoldSecret(this.redaction, given);
    const redactor = isSearched ? new TextRedactor(this.redaction!, isDone) : undefined;
    const text = redactor ? redactor.redact(given, cursor) : given;
    // Short strings stay whole after the allowance is spent; the count of values bounds them.
    const allowed = Math.min(this.limits.characters, Math.max(this.#left.characters, 200));
    this.#left.characters -= Math.min(text.length, allowed);
    const kept = text.length > allowed ? cut(text, allowed) : text;
    return redactor?.hasComputed ? new Computed(kept) : kept;
  }
}

/** A part as a value that stands alone. */
export function whole(part: unknown): unknown {
  if (part === OMITTED) return undefined;
  return typeof part === 'object' && part instanceof Computed ? part.value : part;
}

/** Gives a part its place in a copy. */
export function put(copy: object, key: string, part: unknown): void {
  if (part === OMITTED) return;
  // The first test spares most values the second, which is slow.
  if (typeof part !== 'object' || !(part instanceof Computed))
    return setField(copy as Fields, key, part);
  noteComputed(copy, key, part.value);
  setField(copy as Fields, key, part.value);
}
