// Around advice that goes on after `proceed()` is cut in two, in its own file:
//
//   (jp) => { A; const r = jp.proceed(); B }
//   pw$M((jp) => { A; return pw$T(jp,(pw$v,pw$f)=>{ const r = pw$P(pw$v,pw$f); B }) })
//
// A woven function can then run its body between the halves. With any other join point, `pw$T`
// proceeds and then runs the second half, so the advice means what it did.
import type { Split } from '../aspects/advice-shape.ts';
import { depthOf, type FunctionNode, type Node } from '../source/nodes.ts';
import type { WovenFile } from './woven-file.ts';

export function splitAdvice(
  file: WovenFile,
  fn: FunctionNode,
  { joinPoint, call, from }: Split,
): void {
  const { edits, prefix } = file;
  const outcome = `${prefix}v,${prefix}f`;
  const open = `${file.use('T')}(${joinPoint},(${outcome})=>`;
  const isBlock = fn.body!.type === 'BlockStatement';
  edits.open(from.start, isBlock ? `;return ${open}{` : open, depthOf(fn));
  edits.replace(call.start, call.end, `${file.use('P')}(${outcome})`);
  edits.close(fn.body!.end, isBlock ? ')}' : ')', depthOf(fn));
}

/** @param advice The argument of `around`. */
export function markSplit(file: WovenFile, advice: Node): void {
  const depth = depthOf(advice.parent!);
  file.edits.open(advice.start, `${file.use('M')}(`, depth);
  file.edits.close(advice.end, ')', depth);
}
