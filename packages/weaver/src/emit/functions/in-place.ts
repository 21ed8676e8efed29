// Advice beside a body that stays in place, so that a call takes no more of the stack than it did:
//
//   function f(a) {pw$a0(pw$j); … }
//   function f(a) {if(!pw$a0(7,this,arguments))return pw$R.result(); … }
//   function f(a) {var pw$x=pw$a0(pw$j),pw$r;pw$l:try{ … {pw$r=a;break pw$l} … }
//     catch(pw$e){return pw$x(pw$e,1)}return pw$x(pw$r)}
//
// The last has no `finally`, which engines optimise less well than a jump. Even so it costs
// more than advice that is switched off should. Under such advice, a function that can name itself
// only tests a flag, and if need be is called again from inside the advice:
//
//   function f(a) {if(!pw$0&&!pw$a0(7,this,arguments,f))return pw$R.result(); … }
import type * as oxc from 'oxc-parser';
import { parameterNames } from '../../shadows/function-shape.ts';
import { directEvals, ownName } from '../../shadows/own-name.ts';
import { isStrict } from '../../source/context.ts';
import {
  containsNode,
  depthOf,
  isClass,
  isFunction,
  type Node,
  unwrap,
} from '../../source/nodes.ts';
import { hoistedVariables, lexicalDeclarations } from '../../source/scopes.ts';
import type { Plan } from '../plan.ts';
import { entryCall, type Execution } from './execution.ts';

/** @param prelude Statements that belong to the body, ahead of its own. */
export function weaveInPlace(execution: Execution, plan: Plan, prelude: string): void {
  const { file, site, fn, offset, lead, depth } = execution;
  const { edits, prefix } = file;
  const body = fn.body!;
  const isBlock = body.type === 'BlockStatement';
  const entry = file.entryFor(site, plan);
  const { flag } = entry;
  const call = `${entryCall(execution, entry)}${plan.form === 'again' ? `,${ownName(file.module, fn)}` : ''})`;
  const skip = `return${fn.generator ? ' yield*' : ' '}${prefix}R.result();`;
  if (plan.form !== 'bracket') {
    const test = `if(${flag ? `!${flag}&&` : ''}!${call})`;
    const start = plan.maySkip || flag ? test + skip : `${call};`;
    edits.open(offset, lead + start + prelude + (isBlock ? '' : 'return '), depth);
    if (!isBlock) edits.close(body.end, '}', depth);
    return;
  }
  const [exit, result, error] = [`${prefix}x`, `${prefix}r`, `${prefix}e`];
  const start = `${lead}var ${exit}=${flag ? `!${flag}&&` : ''}${call},${result};${plan.maySkip ? `if(!${exit})${skip}` : ''}`;
  const end = flag
    ? `catch(${error}){return(${exit}||${file.use('P')})(${error},1)}return ${exit}?${exit}(${result}):${result}}`
    : `catch(${error}){return ${exit}(${error},1)}return ${exit}(${result})}`;
  if (isBlock) {
    const { label, reset } = redirectReturns(execution, body);
    edits.open(offset, `${start}${label}try{${prelude}`, depth);
    if (reset) edits.open(body.end - 1, reset, depth);
    edits.close(body.end, end, depth);
  } else {
    const [open, close] = assignable(body);
    edits.open(offset, `${start}try{${prelude}${result}=${open}`, depth);
    edits.close(body.end, `${close}}${end}`, depth);
  }
}

/** Assignment would give an unnamed function a name, and take only the first of a sequence. */
function assignable(value: Node): [string, string] {
  const inner = unwrap(value);
  const isBare = isFunction(inner) || isClass(inner) || value.type === 'SequenceExpression';
  return isBare ? ['(0,', ')'] : ['', ''];
}

/** Calls `visit` for each statement of the function's own that comes after `offset`. */
function forEachStatement({ fn, offset }: Execution, visit: (statement: Node) => void): void {
  containsNode(fn.body!, (node) => {
    if (node.end <= offset) return 'skip';
    visit(node);
    const holdsStatements = /(?<!Expression|Return|Throw)Statement$|^(?:SwitchCase|CatchClause)$/;
    return holdsStatements.test(node.type) ? false : 'skip';
  });
}

function redirectReturns(
  execution: Execution,
  body: oxc.FunctionBody,
): { label: string; reset: string } {
  const { edits, prefix } = execution.file;
  const returns: oxc.ReturnStatement[] = [];
  let tryEnd = 0;
  // A `finally` or a `catch` can call off a `return`, after which the body may run to its end.
  let mayBeCalledOff = false;
  forEachStatement(execution, (node) => {
    if (node.type === 'TryStatement') tryEnd = Math.max(tryEnd, node.end);
    if (node.type !== 'ReturnStatement') return;
    returns.push(node);
    mayBeCalledOff ||= node.start < tryEnd;
  });
  const last = body.body.at(-1);
  for (const statement of returns) {
    const { start, end, argument } = statement;
    const depth = depthOf(statement);
    const [open, close] = argument ? assignable(argument) : ['void 0', ''];
    const jumps = statement !== last;
    edits.replace(start, start + 'return'.length, `${jumps ? '{' : ''}${prefix}r=${open}`);
    if (close) edits.close(argument!.end, close, depth);
    if (jumps) edits.close(end, `;break ${prefix}l}`, depth);
  }
  return {
    label: returns.some((statement) => statement !== last) ? `${prefix}l:` : '',
    reset: mayBeCalledOff && last?.type !== 'ReturnStatement' ? `;${prefix}r=void 0` : '',
  };
}

/** Whether the body ends when it returns, and means the same inside a block. */
export function canBracket(execution: Execution): boolean {
  const { fn, isLate } = execution;
  const { module } = execution.file;
  if (fn.async || fn.generator || isLate) return false;
  if (fn.body!.type !== 'BlockStatement') return true;
  // That is an error or a new value for the parameter, and in a block it would be neither.
  const parameters = parameterNames(fn);
  if (lexicalDeclarations(fn.body!.body).some(([name]) => parameters.includes(name))) return false;
  const functions: string[] = [];
  const finalizers: Node[] = [];
  let isUnfit = false;
  let hasOwnFunctions = false;
  forEachStatement(execution, (node) => {
    if (node.type === 'TryStatement' && node.finalizer) finalizers.push(node.finalizer);
    // Such a `return` may be called off, and must then leave an earlier one its value.
    const returnsLate =
      node.type === 'ReturnStatement' &&
      finalizers.some(({ start, end }) => start < node.start && node.end < end);
    isUnfit ||= returnsLate || node.type === 'WithStatement';
    if (node.type !== 'FunctionDeclaration') return;
    const isOwn = node.parent === fn.body || node.parent!.type === 'LabeledStatement';
    hasOwnFunctions ||= isOwn;
    if (isOwn || !isStrict(module, fn)) functions.push(node.id!.name);
  });
  if (!hasOwnFunctions || isUnfit) return !isUnfit;
  // In a block, a function's name can be nothing else's.
  const others = hoistedVariables(fn.body!).map(([name]) => name);
  const names = new Set(functions);
  const mayEval = directEvals(module).some(({ start }) => start > fn.start && start < fn.end);
  return names.size === functions.length && !others.some((name) => names.has(name)) && !mayEval;
}
