import type { FunctionCoverage, Range } from './formats.ts';
import type { Projection } from './projection.ts';

/** A function of the source, and where the code that runs as it ends. */
interface Holder {
  wovenEnd: number;
  own: FunctionCoverage;
}

const TEMPORARY = /^\$?pw\$*[a-z]$/;

const isEmpty = ({ startOffset, endOffset }: Range): boolean => endOffset <= startOffset;

const inOrder = (a: Range, b: Range): number =>
  a.startOffset - b.startOffset || b.endOffset - a.endOffset;

/**
 * The coverage that the source would have had. A function that the weaver added goes, and whatever
 * blocks of the source it held become those of the function around it.
 */
export function unweaveRanges(
  functions: FunctionCoverage[],
  projection: Projection,
): FunctionCoverage[] {
  const { source } = projection;
  const project = ({ startOffset, endOffset, count }: Range): Range => ({
    startOffset: projection.start(startOffset),
    endOffset: projection.end(endOffset),
    count,
  });
  const sorted = functions.toSorted((a, b) => inOrder(a.ranges[0]!, b.ranges[0]!));
  const [script] = sorted;
  // Counts that were taken a second time lack the top level, which has not run again.
  const hasTop = script?.functionName === '' && script.ranges[0]!.startOffset === 0;
  const result: FunctionCoverage[] = [];
  const holders: Holder[] = [];

  for (const fn of sorted) {
    const [woven, ...blocks] = fn.ranges as [Range, ...Range[]];
    while (holders.length > 0 && holders.at(-1)!.wovenEnd <= woven.startOffset) holders.pop();
    const isTop = hasTop && fn === script;
    const whole = isTop ? { ...woven, endOffset: source.length } : project(woven);
    if (isEmpty(whole)) continue;
    let own = holders.at(-1)?.own;
    const isInTop = (): boolean => hasTop && own === result[0];
    const functionName = nameOf(fn, whole, source);
    if (own && !isInTop() && inOrder(own.ranges[0]!, whole) === 0) {
      // An arrow inside a wrapper. If it was moved there, its name is the weaver's doing.
      own.ranges[0] = whole;
      const isMoved = functionName !== '' && !projection.isAdded(woven.startOffset);
      if (!isMoved) own.functionName = functionName;
    } else if (isTop || isOwn(fn, whole, projection)) {
      own = { ...fn, functionName, ranges: [whole] };
      result.push(own);
      holders.push({ wovenEnd: woven.endOffset, own });
    } else if (whole.count === 0 && whole.endOffset === own?.ranges[0]!.endOffset) {
      // The advice never let the body run.
      blocks.push(woven);
    }
    if (own) addBlocks(own, blocks.map(project), isInTop() ? '' : source);
  }
  for (const { ranges } of result) ranges.sort(inOrder);
  return result;
}

/** The engine names a nameless function after what is around it, which may be the weaver's. */
function nameOf(
  { functionName }: FunctionCoverage,
  { startOffset }: Range,
  source: string,
): string {
  const isResult = /=>[\s(]*$/.test(source.slice(Math.max(0, startOffset - 80), startOffset));
  const mayHaveName = /^(?:async\s+)?(?:function|class)\b/.test(
    source.slice(startOffset, startOffset + 20),
  );
  return TEMPORARY.test(functionName) || (isResult && !mayHaveName) ? '' : functionName;
}

function isOwn(
  { functionName, ranges }: FunctionCoverage,
  whole: Range,
  projection: Projection,
): boolean {
  const text = (): string => projection.source.slice(whole.startOffset, whole.endOffset);
  // These span parts of a class, and so may start in added code.
  if (functionName.startsWith('<'))
    return functionName !== '<static_initializer>' || /\bstatic\b/.test(text());
  // An arrow may have become a method, or have been put inside another.
  return !projection.isAdded(ranges[0]!.startOffset) || startsWithParameters(text());
}

function startsWithParameters(text: string): boolean {
  if (!/^(?:async\s*)?[(<]/.test(text)) return false;
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth === 0) return /^\s*(?:=>|:)/.test(text.slice(index + 1));
  }
  return false;
}

function addBlocks(fn: FunctionCoverage, blocks: Range[], source: string): void {
  const whole = fn.ranges[0]!;
  // The rest of a body stops short of its brace, which in woven code may close a `try` instead.
  const limit = whole.endOffset - (source[whole.endOffset - 1] === '}' ? 1 : 0);
  for (const { startOffset, endOffset, count } of blocks) {
    const block = {
      startOffset: Math.max(startOffset, whole.startOffset),
      endOffset: Math.min(endOffset, limit),
      count,
    };
    if (isEmpty(block)) continue;
    fn.ranges.push(block);
    fn.isBlockCoverage = true;
  }
}
