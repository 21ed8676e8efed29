// The data that woven code hands to the runtime, and the weaver's `emit/` writes. Format 1 enters
// through `aspect.$pw1`. Format 2 enters through `aspect.$pw2`, and adds the types at the end.
// Woven files outlive releases: add to a format or start `$pw3`, but never change one.

/**
 * An export of an aspect's module, as a label (`Audit@audit`) and a getter. The getter throws or
 * gives `undefined` while that module is loading.
 */
export type Binding = [label: string, get: () => unknown];

/** The dotted name, or how many folders of the file's path come before it. */
export type ModuleName = string | number;

/** The advice at one join point, from the outermost in. */
export type Chain = (AdviceStep | FlowStep)[];

/** `flows` are the control flows that running the advice itself enters. */
export type AdviceStep = [
  binding: number,
  key: string,
  condition?: Condition | 0,
  flows?: string[],
];

/** Enters the control flow that a `cflow` asks about. */
export type FlowStep = [flow: string, condition?: Condition];

export type Logic<Atom> =
  | Atom
  | ['!', Logic<Atom>]
  | ['&', Logic<Atom>, Logic<Atom>]
  | ['|', Logic<Atom>, Logic<Atom>];

export type ConditionAtom =
  | ['flow', string]
  | ['if', binding: number, key?: string]
  | ['this' | 'target', TypeTest]
  | ['args', (TypeTest | '..')[]];

/** The part of a pointcut that only the running program can decide. */
export type Condition = Logic<ConditionAtom>;

/** `names` are of classes, of what `typeof` gives, and after a `=` of the brands on prototypes. */
export type TypeTestAtom =
  | ['any']
  | ['array', TypeTest]
  | ['is', names: string[], simpleNamePattern?: string];

export type TypeTest = Logic<TypeTestAtom>;

/**
 * A join point's static part: `kind flags~chain~line~column~type~name~returns~parameters~names`.
 * - kind: a key of `kinds` in `site.ts`.
 * - flags: `a` async, `g` generator, `l` `this` comes as a getter, because a constructor has not
 *   yet called `super`.
 * - type: a qualified name; empty, or starting with a dot, it continues the module's name.
 * - names: those of the parameters, between commas.
 * - `%` and `~` inside a field are percent-encoded.
 */
export type SiteSpec = string;

/** The specs of a file's functions. A function gives the index of its own. */
export type SiteTable = SiteSpec[];

/**
 * How the functions that share an entry call it.
 * - `first`: at the start of the body, which runs unless the entry gives `undefined`.
 * - `bracket`: the same, and how the body ended goes to the `Exit` that the entry gave.
 * - `again`: as `first`, with the function itself, which the entry may call once more.
 * - `wrap`: with the body as a function, for the entry to call.
 */
export type Form = 'first' | 'bracket' | 'again' | 'wrap';

/**
 * What the chain reads of its join point, and so what the entry is given: the blank one (0), the number
 * of the site (1), or also `this` and the arguments (2).
 */
export type Reads = 0 | 1 | 2;

/**
 * One letter for each step of a chain that runs in place. For around advice it is `t` if that
 * proceeds only as its last act, `s` if it is split, and `c` if it then always
 * gives its second half: see `in-place.ts`. For the rest it is `-`.
 */
export type Roles = string;
