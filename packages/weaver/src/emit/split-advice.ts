// Around advice that goes on after `proceed()` is cut in two, in its own file:
//
//   (jp) => { A; const r = jp.proceed(); B }
//
//   pw$M((jp) => { A; var pw$k=(pw$v,pw$f)=>{ const r = (pw$f?pw$P(pw$v,1):pw$v); B };
//     return jp.$later?pw$k:pw$T(jp,pw$k)},"c")
//
// A woven function can then run its body between the halves. With any other join point, `pw$T`
// proceeds and then runs the second half, so the advice means what it did.
import type { Split } from '../aspects/advice-shape.ts';
import { parameterNames } from '../shadows/function-shape.ts';
import { enclosingFunction } from '../source/context.ts';
import { containsNode, depthOf, type FunctionNode, type Node } from '../source/nodes.ts';
import { hoistedVariables, lexicalDeclarations } from '../source/scopes.ts';
import { mentions } from '../source/variables.ts';
import type { WovenFile } from './woven-file.ts';

export function splitAdvice(file: WovenFile, fn: FunctionNode, split: Split): void {
  const { edits, prefix } = file;
  const { joinPoint, call, from, isCertain } = split;
  const [half, value, failed] = [`${prefix}k`, `${prefix}v`, `${prefix}f`];
  const kept = isSameEachTime(fn, split) ? `${file.variable()}??=` : '';
  const isBlock = fn.body!.type === 'BlockStatement';
  const open = `var ${half}=${kept}(${value},${failed})=>`;
  const later = isCertain ? half : `${joinPoint}.$later(${half})`;
  edits.open(from.start, isBlock ? `;${open}{` : `{${open}`, depthOf(fn));
  edits.replace(call.start, call.end, `(${failed}?${file.use('P')}(${value},1):${value})`);
  const close = `;return ${joinPoint}.$later?${later}:${file.use('T')}(${joinPoint},${half})}`;
  edits.close(fn.body!.end, close, depthOf(fn));
}

/** Whether the second half sees nothing but the top level of the module, which runs once. */
function isSameEachTime(fn: FunctionNode, { call, from }: Split): boolean {
  const body = fn.body!;
  const statements: Node[] = body.type === 'BlockStatement' ? body.body : [body];
  const first = statements.filter(({ start }) => start < from.start);
  const declared = [...lexicalDeclarations(first), ...first.flatMap(hoistedVariables)];
  const names = new Set([...parameterNames(fn), ...declared.map(([name]) => name)]);
  const isOwn = (node: Node): boolean | 'skip' => {
    if (node === call || node.end <= from.start) return 'skip';
    if (node.type.endsWith('Identifier')) return mentions(node, names);
    return node.type === 'ThisExpression' || node.type === 'MetaProperty';
  };
  return !enclosingFunction(fn) && !containsNode(body, isOwn);
}

/** @param advice The argument of `around`. */
export function markSplit(file: WovenFile, advice: Node, { isCertain }: Split): void {
  const depth = depthOf(advice.parent!);
  file.edits.open(advice.start, `${file.use('M')}(`, depth);
  file.edits.close(advice.end, `,"${isCertain ? 'c' : 's'}")`, depth);
}
