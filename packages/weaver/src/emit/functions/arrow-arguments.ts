// An arrow that destructures its argument has no way to that argument. Where advice asks for it,
// an arrow that takes nothing from the function around it is written as a method, which like an
// arrow cannot be constructed:
//
//   const f = ({ a }) => …    →    const f = ({"f"({ a }) {…}})["f"]
import { isDirectEval } from '../../source/expressions.ts';
import { inferredName } from '../../source/inferred-name.ts';
import { containsNode, type FunctionNode, isIdentifier, type Node } from '../../source/nodes.ts';
import type { SourceModule } from '../../source/source-module.ts';
import { quote } from '../quote.ts';
import type { Execution } from './execution.ts';

/** React's tools know a component or a hook only as a function or an arrow. */
const reactName = /^(?:use)?[A-Z]/;

/** Gives false, and changes nothing, if the arrow must stay one. */
export function giveOwnArguments(execution: Execution): boolean {
  const { file, fn, depth, self } = execution;
  const { edits, module, prefix } = file;
  const name = inferredName(fn);
  // An arrow's block ends a statement, where a function would go on into the next line.
  const mayRunOn = /[([`+*/<-]/.test(module.text[module.skipTrivia(fn.end)] ?? '');
  const startsStatement = fn.parent!.type === 'ExpressionStatement';
  if (name === undefined || mayRunOn || startsStatement || usesContext(fn)) return false;
  const start = fn.async ? module.skipTrivia(fn.start + 'async'.length) : fn.start;
  const async = fn.async ? 'async ' : '';
  const key = quote(name);
  const keepsThis = self === 'this';
  const isDefaultExport = fn.parent!.type === 'ExportDefaultDeclaration';
  let [open, close] = [`({${async}${key}`, `})[${key}]`];
  // Where the source starts with a word, so does this: Node looks for one in `module.exports = {`.
  if (keepsThis) [open, close] = [`${file.use('P')}((${prefix}s=>${open}`, `${close})(this))`];
  else if (fn.async || reactName.test(name))
    [open, close] = isDefaultExport ? [`(${async}function`, ')'] : [`${async}function`, ''];
  const around = depth - 0.5;
  if (fn.async) edits.replace(fn.start, start, module.text.slice(fn.start + 'async'.length, start));
  edits.open(fn.start, open, around);
  edits.close(fn.end, close, around);
  const arrow = arrowToken(module, fn);
  edits.replace(arrow, arrow + '=>'.length, '');
  if (keepsThis) execution.self = `${prefix}s`;
  file.thisInside.set(fn, execution.self);
  return true;
}

function usesContext(fn: FunctionNode): boolean {
  return containsNode(fn, (node: Node) => {
    if (node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration') return 'skip';
    if (node.type === 'CallExpression') return isDirectEval(node);
    if (node.type === 'MetaProperty') return node.meta.name === 'new';
    if (node.type === 'JSXIdentifier') return node.name === 'this';
    return (
      node.type === 'ThisExpression' || node.type === 'Super' || isIdentifier(node, 'arguments')
    );
  });
}

function arrowToken(module: SourceModule, fn: FunctionNode): number {
  const last = fn.params.at(-1)!;
  const annotation = 'typeAnnotation' in last ? last.typeAnnotation : undefined;
  let offset = module.skipTrivia(fn.returnType?.end ?? Math.max(last.end, annotation?.end ?? 0));
  while (!module.text.startsWith('=>', offset)) offset = module.skipTrivia(offset + 1);
  return offset;
}
