// Format 1 of the data that woven code hands to `aspect.$pw1`, and the weaver's `emit/` writes.
// Woven files outlive releases: add to this format or start `$pw2`, but never change it.
//
// The runtime reads arrays by index on the way to advice. The program may have replaced the array
// iterator with a function that is itself advised.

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
