import type { AdviceKind } from './advice.ts';
import type { Class } from './declarations.ts';
import { typeNameOf } from './runtime/type-test.ts';

/** One piece of advice at one place. */
export interface WovenAdvice {
  /** The aspect's qualified name. */
  aspect: string;
  /** The advice's key in the aspect. */
  member: string;
  /** When it runs. */
  kind: AdviceKind;
  /** As a join point prints. */
  joinPoint: string;
  /** The qualified name of the type whose code holds the place. */
  type: string;
  /** From the project's root, or for a dependency from its name. */
  file: string;
  /** Counts from 1. */
  line: number;
}

/** One member that an aspect added to a class. */
export interface WovenIntroduction {
  /** The aspect's qualified name. */
  aspect: string;
  /** The introduction's key in the aspect. */
  member: string;
  /** The qualified name of the class. */
  type: string;
  /** The name of the added member. */
  name: string;
  /** Whether it is on the class, and not on instances. */
  static: boolean;
  /** As it is written in the aspect. */
  visibility: 'public' | 'protected' | 'private';
}

/** What {@link reflect} finds. */
export interface Reflection {
  /** One entry for each piece of advice at each place. */
  advice: WovenAdvice[];
  /** One entry for each member added to each class. */
  introductions: WovenIntroduction[];
}

/**
 * Lists what was woven into the modules loaded so far: all of it, or that of one class or one
 * qualified type name. Only code built with `-makeAjReflectable` is listed.
 */
export function reflect(type?: Class | string): Reflection {
  const holder = globalThis as Record<symbol, Reflection[] | undefined>;
  const files = holder[Symbol.for('penweave.reflection')] ?? [];
  const name = typeof type === 'function' ? typeNameOf(type.prototype) : type;
  const select = <Entry extends { type: string }>(entries: Entry[]): Entry[] =>
    entries.filter((entry) => type === undefined || entry.type === name).map((e) => ({ ...e }));
  return {
    advice: select(files.flatMap((file) => file.advice)),
    introductions: select(files.flatMap((file) => file.introductions)),
  };
}
