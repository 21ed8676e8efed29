import type { Comment, Node, ParseResult } from 'oxc-parser';

type Parsed = Pick<ParseResult, 'program' | 'comments'>;

/** Where, in the first of two parsed texts, they differ in more than layout, if they do. */
export function firstDifference(before: Parsed, after: Parsed): number | undefined {
  return (
    differenceInTree(before.program, after.program) ??
    differenceInComments(before.comments, after.comments)
  );
}

function differenceInTree(before: Node, after: Node): number | undefined {
  type Fields = Record<string, unknown>;
  const pending = [before, after] as unknown as Fields[];
  let offset = 0;
  while (pending.length > 0) {
    const right = pending.pop()!;
    const left = pending.pop()!;
    if (Array.isArray(left)) {
      if (left.length !== right.length) return offset;
      for (let i = 0; i < left.length; i++) {
        if (left[i] && right[i]) pending.push(left[i], right[i] as Fields);
        else if (left[i] !== right[i]) return offset;
      }
      continue;
    }
    if (typeof left.start === 'number') offset = left.start;
    for (const key in left) {
      const one = left[key];

      if (key === 'start' || key === 'end') continue;
      const other = right[key];
      if (one === other) continue;
      if (one && other && typeof one === 'object' && typeof other === 'object')
        pending.push(one as Fields, other as Fields);
      else if (left.type !== 'JSXText' || unindented(one) !== unindented(other)) return offset;
    }
  }
  return undefined;
}

/** JSX ignores the whitespace that starts a line. */
const unindented = (text: unknown): string => String(text).replace(/(?<=[\n\r])[ \t]+/g, '');

/** A comment may be wrapped anew, so what counts is its kind and its text less whitespace. */
function essenceOf({ type, value }: Comment): string {
  if (type === 'Line') return value.replace(/^\/+|\s+/g, '');
  const bare = value.replace(/\s*[\n\r\u2028\u2029]\s*\*?|\s+/g, '');
  // An example in it may lose a trailing comma, as any code may.
  return `/*${bare.replace(/,(?=[)\]}>])/g, '')}*/`;
}

function differenceInComments(before: Comment[], after: Comment[]): number | undefined {
  const all = after.map(essenceOf).join('');
  let at = 0;
  for (const comment of before) {
    const essence = essenceOf(comment);
    if (!all.startsWith(essence, at)) return comment.start;
    at += essence.length;
  }
  return at === all.length ? undefined : (before.at(-1)?.end ?? 0);
}
