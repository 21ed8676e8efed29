/** Leads an offset in one text to the same place in another, unless that place was edited. */
export type Shift = (offset: number) => number | undefined;

/** Takes the texts to differ in one stretch, as they do while someone types. */
export function shiftBetween(from: string, to: string): Shift {
  if (from === to) return (offset) => offset;
  const limit = Math.min(from.length, to.length);
  let head = 0;
  while (head < limit && from.charCodeAt(head) === to.charCodeAt(head)) head++;
  let tail = 0;
  while (
    tail < limit - head &&
    from.charCodeAt(from.length - 1 - tail) === to.charCodeAt(to.length - 1 - tail)
  )
    tail++;
  return (offset) => {
    if (offset >= from.length - tail) return offset + to.length - from.length;
    return offset <= head ? offset : undefined;
  };
}
