import type { Declaration, FileOutline, PatternName } from '@penweave/weaver';
import type { Program } from './program.ts';

/** A declaration before and after it got another name. */
export interface Rename {
  was: Declaration;
  now: Declaration;
}

/** A name in a pattern that a rename leaves behind. */
export interface LeftName {
  name: PatternName;
  /** `Audit.log`, or the name of a named pointcut. */
  owner: string;
  /** False if it has a wildcard, or also names something that keeps its name. */
  canFollow: boolean;
}

export function renamed(declaration: Declaration, name: string): Declaration {
  if (declaration.modifiers) return { ...declaration, name };
  const swap = (dotted: string): string => dotted.replace(/[^.]+$/, () => name);
  const { type } = declaration;
  return {
    ...declaration,
    name,
    type: { ...type, name: swap(type.name), localName: swap(type.localName) },
  };
}

/**
 * The names in patterns that select a declaration before a rename, and not after it.
 *
 * @param others Declarations that are renamed with it, as overrides are.
 */
export function namesLeftBy(
  program: Program,
  { was, now }: Rename,
  others: readonly Declaration[] = [],
): LeftName[] {
  const left = new Map<string, LeftName>();
  // A named pointcut comes first, so that it is the owner of the names that others take from it.
  const patterns = program.patterns.toSorted((a, b) => Number(!a.name) - Number(!b.name));
  for (const { names, members, name: own } of patterns) {
    const [member] = members;
    const owner = member ? `${member.aspect.split('.').at(-1)}.${member.key}` : own;
    for (const name of names) {
      const place = `${name.span.path} ${name.span.start}`;
      if (left.has(place) || !name.fits(was) || name.fits(now)) continue;
      const canFollow =
        name.text === was.name &&
        name
          .resolve()
          // A file is often named for its class, and a module has no name in the text.
          .filter(({ end }) => end > 0)
          .every(({ path, start }) =>
            others.some(({ span }) => span?.path === path && span.start === start),
          );
      left.set(place, { name, owner: owner ?? 'A pattern', canFollow });
    }
  }
  return [...left.values()];
}

/** Pairs the declarations that stand at the same place in a list, under a name that is new. */
function renamesIn(before: readonly Declaration[], after: readonly Declaration[]): Rename[] {
  if (before.length !== after.length) return [];
  const [old, current] = [before, after].map((list) => new Set(list.map(({ name }) => name)));
  const pairs = before.flatMap((was, index) => {
    const now = after[index]!;
    const isRenamed = was.kind === now.kind && !current!.has(was.name) && !old!.has(now.name);
    return isRenamed ? [[was.name, { was, now }] as const] : [];
  });
  return [...new Map(pairs.toReversed()).values()];
}

function renamesBetween({ types: before }: FileOutline, { types: after }: FileOutline): Rename[] {
  if (before.length !== after.length) return [];
  return [
    ...renamesIn(
      // The first is the module, which may share its name with a class.
      before.slice(1).map(({ declaration }) => declaration),
      after.slice(1).map(({ declaration }) => declaration),
    ),
    ...before.flatMap(({ members }, index) => renamesIn(members, after[index]!.members)),
  ];
}

export function declarationsIn({ types }: FileOutline): Declaration[] {
  return types.flatMap(({ declaration, members }) => [declaration, ...members]);
}

const isSame = (a: Declaration, b: Declaration): boolean =>
  a.name === b.name && a.type.name === b.type.name && a.kind === b.kind;

/**
 * The renames in open files that the patterns have not followed. They are read from the text, since
 * an editor asks only one server to rename, and many renames are simply typed.
 */
export class Renames {
  readonly #program: Program;
  readonly #byFile = new Map<string, Rename[]>();

  constructor(program: Program) {
    this.#program = program;
  }

  get paths(): string[] {
    return [...this.#byFile.keys()];
  }

  /** Takes note of a change to a file, given what it declared before. */
  record(path: string, before: FileOutline): void {
    const after = this.#program.outline(path);
    const earlier = this.#byFile.get(path) ?? [];
    const steps = renamesBetween(before, after);
    const declared = declarationsIn(after);
    // A name that is typed changes with every key, and only the first and the last count.
    const continued = earlier.flatMap(({ was, now: last }) => {
      const now =
        steps.find((step) => isSame(step.was, last))?.now ??
        declared.find((each) => isSame(each, last));
      return now && now.name !== was.name ? { was, now } : [];
    });
    const begun = steps.filter(({ was }) => !earlier.some(({ now }) => isSame(now, was)));
    const all = [...continued, ...begun].sort((a, b) => a.now.span!.start - b.now.span!.start);
    if (all.length > 0) this.#byFile.set(path, all);
    else this.#byFile.delete(path);
  }

  /** Those of a file that leave a name behind. The others are forgotten. */
  pending(path: string): (Rename & { left: LeftName[] })[] {
    const pending = (this.#byFile.get(path) ?? [])
      .map((rename) => ({ ...rename, left: namesLeftBy(this.#program, rename) }))
      .filter(({ left }) => left.length > 0);
    // A pattern that does not parse has no names for the moment.
    if (this.#program.error) return pending;
    if (pending.length === 0) this.#byFile.delete(path);
    else
      this.#byFile.set(
        path,
        pending.map(({ was, now }) => ({ was, now })),
      );
    return pending;
  }

  forget(path: string): void {
    this.#byFile.delete(path);
  }
}
