import type { SyntaxTree } from '@penweave/problems/internal/syntax';
import type MagicString from 'magic-string';
import { walk } from '../text/nodes.ts';
import type { FunctionNode, Node } from '../text/nodes.ts';

/** Stands before the inner function. The weaver knows by it that this is no join point. */
export const BODY_MARK = '/*penweave-body*/';

/**
 * Turns a function into a shell with the same signature, which calls an inner one with the
 * parameters and the body. No line moves.
 *
 *     function f({ a }: P) { … }  →  function f($0: P) { return (({ a }: P) => { … })($0) }
 */
export function splitFunction(edited: MagicString, tree: SyntaxTree, fn: FunctionNode): void {
  const params: Node[] = fn.params;
  const start = parametersStart(tree, fn);
  const declared = params.map((param, index) => shellParameter(tree, param, index));
  const head = `(${declared})${oneLine(tree, fn.returnType)}`;
  const call = `${fn.async ? 'await ' : ''}(${BODY_MARK}${fn.async ? 'async ' : ''}`;
  const passed = `)(${argumentsOf(fn)})`;
  if (fn.type === 'ArrowFunctionExpression') {
    edited.appendLeft(start, ` ${head}=>${call}`).prependLeft(fn.end, passed);
    return;
  }
  let end = tree.codeAfter(params.at(-1)?.end ?? start + 1);
  while (tree.text[end] !== ')') end = tree.codeAfter(end + 1);
  edited.appendLeft(start, `${head}{return ${call}`);
  edited.appendLeft(fn.returnType?.end ?? end + 1, '=>').prependLeft(fn.end, `${passed}}`);
}

/** The shell's parameters, as arguments. */
export function argumentsOf({ params }: FunctionNode): string[] {
  return (params as Node[]).map(nameOf);
}

function nameOf(param: Node, index: number): string {
  if (param.type === 'RestElement') return `...${nameOf(param.argument, index)}`;
  if (param.type === 'AssignmentPattern') return nameOf(param.left, index);
  return param.type === 'Identifier' ? param.name : `$${index}`;
}

/** A default stays only if it is a literal, from which a checker has the parameter's type. */
function shellParameter(tree: SyntaxTree, param: Node, index: number): string {
  const target = param.type === 'AssignmentPattern' ? param.left : param;
  const optional = 'optional' in target && target.optional ? '?' : '';
  const type = 'typeAnnotation' in target ? oneLine(tree, target.typeAnnotation) : '';
  const plain = `${nameOf(param, index)}${optional}${type}`;
  if (param.type !== 'AssignmentPattern') return plain;
  return `${plain} =${param.right.type === 'Literal' ? oneLine(tree, param.right) : 'undefined'}`;
}

function parametersStart(tree: SyntaxTree, fn: FunctionNode): number {
  let at = tree.codeAfter(fn.typeParameters?.end ?? fn.id?.end ?? fn.start);
  while (tree.text[at] !== '(' && at !== fn.params[0]?.start) at = tree.codeAfter(at + 1);
  return at;
}

function oneLine({ text, comments }: SyntaxTree, node: Node | null | undefined): string {
  if (!node) return '';
  const characters = text.slice(node.start, node.end).split('');
  for (const { start, end } of comments) {
    if (node.start <= start && end <= node.end)
      characters.fill('', start - node.start, end - node.start);
  }
  // A line break may be all that parts the members of a type.
  walk(node, (each) => {
    for (const { end } of each.type === 'TSTypeLiteral' ? each.members : [])
      if (!/[;,]/.test(text[end - 1]!)) characters[end - 1 - node.start] += ';';
  });
  return characters.join('').replaceAll(/\s*[\r\n]\s*/g, ' ');
}
