// Entries for advice that is mostly switched off, as a trace is. While it is off at all the sites
// of an entry, their functions do not call the entry at all.
import type { Entry } from './entries.ts';
import { type Exit, type Gate, type InPlace, passOn, skipWith } from './in-place.ts';
import { apply, filled } from './intrinsics.ts';
import type { Sites } from './site-table.ts';

/** What a file tells of the functions that test one flag. */
export interface Flag {
  /** One site of each declaring type. Sites of one type have one gate. */
  types: number[];
  set(isOff: boolean): void;
}

const unknownGate: Gate = { floor: -1, watch() {} };

export function gatedEntry(
  entry: Entry,
  inPlace: InPlace,
  sites: Sites,
  { types, set }: Flag,
): Entry {
  const { rank, gateAt } = inPlace;
  if (rank === undefined || !gateAt) return entry;
  const gates = filled(sites.count, unknownGate);
  let isFlagCurrent = false;
  const lowerFlag = (): void => set((isFlagCurrent = false));

  const gateOf = (index: number): Gate =>
    gates[index] !== unknownGate
      ? gates[index]!
      : (gates[index] = gateAt(sites.at(index).signature) ?? unknownGate);
  const reviewFlag = (): void => {
    isFlagCurrent = true;
    let isOff = true;
    for (let at = 0; at < types.length && isOff; at++) {
      const gate = gateOf(types[at]!);
      if (gate === unknownGate) isFlagCurrent = false;
      gate.watch(lowerFlag);
      isOff = gate.floor > rank;
    }
    set(isOff && isFlagCurrent);
  };
  return (index, self, args, body) => {
    if (!isFlagCurrent) reviewFlag();
    return gateOf(index).floor > rank ? passOn : entry(index, self, args, body);
  };
}

/** For a function that has no `try` around its body, and is called again inside one. */
export function callingAgain(entry: Entry): Entry {
  // From the start of the second call until the function asks its entry.
  let isSecondCall = false;
  return (index, self, args, fn) => {
    if (isSecondCall) return !(isSecondCall = false);
    const exit = entry(index, self, args, fn) as Exit | undefined;
    if (exit === passOn || exit === undefined) return exit;
    let outcome: unknown;
    let failed: 1 | undefined;
    isSecondCall = true;
    try {
      outcome = apply(fn, self, args);
    } catch (error) {
      outcome = error;
      failed = 1;
    }
    // The function does not ask if the stack was full, or if its flag has been set meanwhile.
    isSecondCall = false;
    return skipWith(exit(outcome, failed));
  };
}
