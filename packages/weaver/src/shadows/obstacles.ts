// Join points that exist, but where woven code could not keep the program's meaning.
import type * as oxc from 'oxc-parser';
import { memoize } from '../memoize.ts';
import { hasDirective, isInsideWith, isStrict } from '../source/context.ts';
import { requiredSpecifier } from '../source/exports.ts';
import {
  calleeOf,
  type Invocation,
  isDirectEval,
  isInNewCallee,
  spineTop,
} from '../source/expressions.ts';
import {
  containsNode,
  isClass,
  isField,
  isFunction,
  type Node,
  unwrap,
  wrapped,
} from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { opensWithReexport } from './export-wiring.ts';
import { assignsState, declaresState, hasMacros } from './foreign-syntax.ts';
import { functionObstacle } from './function-shape.ts';
import type { Shadow } from './shadow.ts';

/**
 * Why a shadow cannot be woven, as the end of a sentence.
 *
 * @param wraps Whether the advice needs the join point as a function: around advice, or a flow.
 * @param encloses Whether it puts the body of a function into a block or another function.
 */
export function obstacleTo(
  module: SourceModule,
  shadow: Shadow,
  wraps: boolean,
  encloses: boolean,
): string | undefined {
  const { kind, node } = shadow;
  if (mentionsAsm(module) && isInAsmModule(node)) return 'it is in an asm.js module';
  if (hasMacros(module)) {
    const isState = isFunction(node)
      ? encloses && assignsState(module, node)
      : declaresState(module, node);
    if (isState) return 'Svelte must find the declaration of a state field as it is written';
  }
  const addsClosure = node.type === 'MemberExpression' || (node.type === 'CatchClause' && wraps);
  if (addsClosure && mentionsUsing(module) && isInDisposingLoop(node))
    return 'a function in a "for (await using …;;)" loop crashes Node 24';
  if (isFunction(node)) return functionObstacle(module, node);
  if (node.type === 'CatchClause') return wraps ? handlerObstacle(module, node) : undefined;
  if (isClass(node)) {
    const [first, ...more] = staticInitializers(node);
    const isOneBlock = more.length === 0 && (!first || first.type === 'StaticBlock');
    if (kind !== 'staticinitialization' || !wraps || isOneBlock) return undefined;
    return 'static fields, or several static blocks, cannot be run by proceed()';
  }
  if (isField(node) || node.type === 'TSParameterProperty') return undefined;
  return (
    (node.type === 'MemberExpression' ? undefined : callObstacle(node as Invocation)) ??
    spineObstacle(node) ??
    (opensWithReexport(node) ? 'Node reads this text as a re-export of the module' : undefined)
  );
}

export function staticInitializers(node: oxc.Class): Node[] {
  return node.body.body.filter(
    (element) =>
      element.type === 'StaticBlock' || (isField(element) && element.static && element.value),
  );
}

const mentionsAsm = memoize(({ text }: SourceModule) => text.includes('use asm'));

function isInAsmModule(node: Node | null | undefined): boolean {
  return !!node && (hasDirective(node, 'use asm') || isInAsmModule(node.parent));
}

const mentionsUsing = memoize(({ text }: SourceModule) => /await\s+using\b/.test(text));

function isInDisposingLoop({ parent }: Node): boolean {
  const init = parent?.type === 'ForStatement' ? parent.init : undefined;
  if (init?.type === 'VariableDeclaration' && init.kind === 'await using') return true;
  return !!parent && isInDisposingLoop(parent);
}

function callObstacle(node: Invocation): string | undefined {
  if (isDirectEval(node)) return 'a direct eval must be called by that name to see local variables';
  if (requiredSpecifier(node) !== undefined)
    return 'Node and bundlers look for the text of a require()';
  if (node.type === 'NewExpression') return undefined;
  const callee = unwrap(calleeOf(node));
  if (callee.type === 'Identifier' && isInsideWith(node))
    return 'inside "with", its "this" is not known';
  if (callee.type === 'ChainExpression') return parenthesizedChain;
  const isConstructed = node.type === 'TaggedTemplateExpression' && isInNewCallee(node);
  return isConstructed ? 'it is a template tag directly after "new"' : undefined;
}

const parenthesizedChain = 'a call of a parenthesised optional chain would lose its "this"';

function spineObstacle(node: Node): string | undefined {
  const { parent } = spineTop(node);
  if (parent?.type === 'Decorator') return 'it is the head of a decorator';
  if (parent?.type !== 'ChainExpression') return undefined;
  const isParenthesizedCall = (link: Node): boolean =>
    link.type === 'CallExpression' &&
    link.optional &&
    unwrap(link.callee).type === 'ChainExpression';
  if (
    containsNode(parent.expression, (link) =>
      link.start === parent.start ? isParenthesizedCall(link) : 'skip',
    )
  )
    return parenthesizedChain;
  const chain = wrapped(parent);
  const user = chain.parent!;
  if (user.type === 'UnaryExpression' && user.operator === 'delete')
    return 'its optional chain is deleted from';
  const isCalled = user.type === 'CallExpression' || user.type === 'TaggedTemplateExpression';
  return isCalled && calleeOf(user) === chain ? parenthesizedChain : undefined;
}

function handlerObstacle(module: SourceModule, clause: oxc.CatchClause): string | undefined {
  const isSloppy = !isStrict(module, clause);
  const escapes = containsNode(clause, (node) => {
    if (isFunction(node)) return isSloppy && node.type === 'FunctionDeclaration' ? true : 'skip';
    switch (node.type) {
      case 'ReturnStatement':
      case 'AwaitExpression':
      case 'YieldExpression':
        return true;
      case 'ForOfStatement':
        return node.await;
      case 'VariableDeclaration':
        return node.kind === 'var' || node.kind === 'await using';
      case 'CallExpression':
        return isDirectEval(node);
      case 'BreakStatement':
      case 'ContinueStatement':
        return jumpsOutOf(clause, node);
      default:
        return false;
    }
  });
  if (!escapes) return undefined;
  return (
    'a catch block that returns, jumps out, awaits, yields or declares a var ' +
    'cannot be run by proceed()'
  );
}

function jumpsOutOf(clause: Node, jump: oxc.BreakStatement | oxc.ContinueStatement): boolean {
  for (let at: Node = jump; at !== clause; at = at.parent!) {
    const isTarget = jump.label
      ? at.type === 'LabeledStatement' && at.label.name === jump.label.name
      : /^(?:For|While|DoWhile)/.test(at.type) ||
        (at.type === 'SwitchStatement' && jump.type === 'BreakStatement');
    if (isTarget) return false;
  }
  return true;
}
