// Woven code has more statements, functions and branches than its source. So it is given the table
// of the unwoven file, and each of its counters either counts for its twin there or is taken out.
import { readCounted } from './counted.ts';
import type { Counted, CoverageTable } from './counted.ts';
import { placesOf } from './places.ts';
import type { Edits, Place } from './places.ts';

/** A file before and after weaving. */
interface Weave {
  text: string;
  /** The unwoven table, with any map that it has leading to `text` and no further. */
  table: CoverageTable;
  woven: string;
  edits: Edits;
}

/** Makes the instrumented output of woven code report what that of the unwoven file would. */
export function withCountersOf(unwoven: Counted, code: string, weave: Weave): string {
  const own = readCounted(code)!;
  const twins = twinsOf(
    placesOf(weave.table, weave.text, []),
    placesOf(own.table, weave.woven, weave.edits),
  );
  const counters = new RegExp(String.raw`\b${own.name}\(\)\.([sfb]\[\d+\])(\[\d+\])?\+\+`, 'g');
  // The code compares this hash to know whether it has been loaded before.
  const table = JSON.stringify({ ...unwoven.table, hash: own.table.hash });
  // Lines and columns stay where the source map has them.
  const lineEnds = own.literal.replaceAll(/[^\n]/g, '');
  return code
    .replace(own.literal, () => (lineEnds ? table + lineEnds : table.padEnd(own.literal.length)))
    .replace(counters, (old, counter: string, arm = '') => {
      const counts = (twins.get(counter) ?? []).map((twin) => `${own.name}().${twin}${arm}++`);
      return (counts.length > 1 ? `(${counts.join()})` : (counts[0] ?? '0')).padEnd(old.length);
    });
}

/** For each counter of the woven code, those of the unwoven that it counts for. */
function twinsOf(wanted: Place[], offered: Place[]): Map<string, string[]> {
  const keyOf = ({ kind, start }: Place): string => `${kind} ${start}`;
  const written = new Map<string, Place[]>();
  for (const place of offered.filter(({ isAdded }) => !isAdded))
    written.set(keyOf(place), [...(written.get(keyOf(place)) ?? []), place]);

  const twins = new Map<string, string[]>();
  for (const place of wanted) {
    const twin = written.get(keyOf(place))?.shift() ?? standIn(place, offered);
    if (twin) twins.set(twin.counter, [...(twins.get(twin.counter) ?? []), place.counter]);
  }
  return twins;
}

/** Where the weaver has put text at the start of a place, the twin is what starts with that text. */
function standIn(place: Place, offered: Place[]): Place | undefined {
  const near = offered.filter(({ kind, start }) => kind === place.kind && start <= place.start);
  const miss = ({ end }: Place): number => Math.abs(end - place.end);
  return near.sort((a, b) => b.start - a.start || miss(a) - miss(b))[0];
}
