import type { SavedMatch } from './saved.ts';

type Advice = Omit<SavedMatch, 'file' | 'line' | 'column' | 'joinPoint'>;

/** A place whose advice differs. Its line is the new one, unless all that it had there is lost. */
export interface Change extends Omit<SavedMatch, keyof Advice> {
  gained: Advice[];
  lost: Advice[];
}

/** A join point without its types, which may change while the place stays the same. */
function nameOf(joinPoint: string): string {
  const [, kind, signature = ''] = /^([\w-]+)\((.*)\)$/s.exec(joinPoint) ?? [];
  let end = signature.length;
  for (let depth = 0; end > 0 && (depth > 0 || end === signature.length);) {
    const character = signature[end - 1];
    if (character === ')') depth++;
    else if (character === '(') depth--;
    else if (depth === 0) break;
    end--;
  }
  return end > 0 ? `${kind} ${signature.slice(0, end).split(' ').at(-1)}` : joinPoint;
}

function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown[],
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** An aspect goes by its simple name, so that its file may move, unless two share that name. */
function aspectNamer(sides: readonly SavedMatch[][]): (qualified?: string) => string | undefined {
  const simple = (name = ''): string => name.slice(name.lastIndexOf('.') + 1);
  const shared = sides.flatMap((matches) =>
    [
      ...groupBy([...new Set(matches.map(({ aspect }) => aspect))], (name) => [
        simple(name),
      ]).values(),
    ]
      .filter((names) => names.length > 1)
      .map(([name]) => simple(name)),
  );
  return (name) => (shared.includes(simple(name)) ? name : simple(name));
}

/**
 * Lines move from commit to commit, so a place is a join point in a file. Where a file has the same
 * one several times, as with calls, those that stand most alike are taken for the same.
 */
export function changesBetween(before: SavedMatch[], after: SavedMatch[]): Change[] {
  const aspectOf = aspectNamer([before, after]);
  const identity = ({
    file,
    aspect,
    member,
    kind,
    conditional,
    skipped,
  }: SavedMatch): unknown[] => [
    file,
    aspectOf(aspect),
    member,
    kind,
    conditional,
    skipped !== undefined,
  ];
  const likenesses: ((match: SavedMatch) => unknown[])[] = [
    ({ joinPoint, line, column }) => [joinPoint, line, column],
    ({ joinPoint, column }) => [joinPoint, column],
    ({ joinPoint }) => [joinPoint],
    ({ joinPoint }) => [nameOf(joinPoint)],
  ];
  let [lost, gained] = [before, after];
  for (const likeness of likenesses) {
    const keyOf = (match: SavedMatch): unknown[] => [...identity(match), ...likeness(match)];
    const waiting = groupBy(lost, keyOf);
    gained = gained.filter((match) => !waiting.get(JSON.stringify(keyOf(match)))?.shift());
    lost = [...waiting.values()].flat();
  }

  const placeOf = ({ file, joinPoint }: SavedMatch): unknown[] => [file, nameOf(joinPoint)];
  const spotOf = ({ line, column }: SavedMatch): string => `${line}:${column}`;
  const [old, present] = [groupBy(before, placeOf), groupBy(after, placeOf)];
  /** Where a place that has lost advice is now, if its file has only one such. */
  const moved = (match: SavedMatch): SavedMatch => {
    const key = JSON.stringify(placeOf(match));
    const isSole = [old, present].every((side) => new Set(side.get(key)?.map(spotOf)).size === 1);
    return isSole ? present.get(key)![0]! : match;
  };
  const entries = [
    ...gained.map((match) => ({ at: match, match, isGain: true })),
    ...lost.map((match) => ({ at: moved(match), match, isGain: false })),
  ];
  const places = groupBy(entries, ({ at }) => [at.file, at.joinPoint, spotOf(at)]);
  return Array.from(places.values(), (group): Change => {
    const { file, line, column, joinPoint } = group[0]!.at;
    const advice = (areGains: boolean): Advice[] =>
      group
        .filter(({ isGain }) => isGain === areGains)
        .map(({ match: { aspect, member, kind, conditional, skipped } }) => ({
          aspect,
          member,
          kind,
          conditional,
          skipped,
        }));
    return { file, line, column, joinPoint, gained: advice(true), lost: advice(false) };
  }).sort((a, b) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  );
}
