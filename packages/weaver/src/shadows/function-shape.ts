// The traits of a function that decide how its body can be taken out of it.
import type * as oxc from 'oxc-parser';
import { decoratorsOf } from '../source/annotations.ts';
import { constructedClass, superStatement } from '../source/context.ts';
import { isDirectEval } from '../source/expressions.ts';
import {
  boundIdentifiers,
  containsNode,
  type FunctionNode,
  isField,
  type Node,
  parametersOf,
} from '../source/nodes.ts';
import { hoistedVariables, lexicalDeclarations } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { isVariable } from '../source/variables.ts';

/** Plain names, and perhaps a plain rest: binding them runs no code. */
export function hasSimpleParameters(fn: FunctionNode): boolean {
  return fn.params.every(
    (parameter) =>
      (parameter.type === 'RestElement' ? parameter.argument : parameter).type === 'Identifier',
  );
}

export function parameterNames(fn: FunctionNode): string[] {
  return parametersOf(fn)
    .flatMap(boundIdentifiers)
    .map(({ name }) => name);
}

/** How many parameters count towards the function's `length`. */
export function requiredCount(fn: FunctionNode): number {
  const parameters = parametersOf(fn);
  const optional = parameters.findIndex(
    ({ type }) => type === 'AssignmentPattern' || type === 'RestElement',
  );
  return optional < 0 ? parameters.length : optional;
}

/**
 * Whether the parameters must stay on the function itself. A generator binds them when it is
 * called; a compiler reads them for decorators and parameter properties; code before `super()` and
 * defaults that mention `super` need them where they are.
 */
export function keepsParameters(module: SourceModule, fn: FunctionNode): boolean {
  if (fn.type === 'ArrowFunctionExpression') return false;
  const owner = constructedClass(fn);
  if (owner?.superClass || fn.params.some(({ type }) => type === 'TSParameterProperty'))
    return true;
  if (hasSimpleParameters(fn)) return false;
  const usage = module.outline.usages.get(fn)!;
  const decorated: Node[] = [fn.parent!, ...fn.params, ...(owner ? [owner] : [])];
  const isMethod = fn.parent!.type === 'MethodDefinition' || fn.parent!.type === 'Property';
  return (
    fn.generator ||
    usage.super ||
    (usage.eval && isMethod) ||
    decorated.some((node) => decoratorsOf(node).length > 0)
  );
}

/**
 * The `super(...)` statement after which a constructor's execution begins. There is none if the
 * call is not a statement of its own, or if code up to it names something declared after it.
 */
export function executionStart(constructor: oxc.Function): Node | undefined {
  const call = superStatement(constructor);
  if (!call) return undefined;
  const statements: Node[] = constructor.body!.body;
  const later = statements.filter(({ start }) => start >= call.end);
  const declared = [
    ...lexicalDeclarations(later),
    ...hoistedVariables({ ...constructor.body!, body: later } as Node),
  ];
  const parameters = parameterNames(constructor);
  const names = new Set(declared.map(([name]) => name));
  const reachesAhead = (node: Node): boolean =>
    node.type === 'Identifier'
      ? names.has(node.name) && !parameters.includes(node.name) && isVariable(node)
      : node.type === 'CallExpression' && isDirectEval(node) && names.size > 0;
  return statements.some((s) => s.start < call.end && containsNode(s, reachesAhead))
    ? undefined
    : call;
}

export function functionObstacle(module: SourceModule, fn: FunctionNode): string | undefined {
  if (fn.type === 'ArrowFunctionExpression') return undefined;
  const usage = module.outline.usages.get(fn)!;
  if (usage.arguments && parameterNames(fn).includes('arguments')) {
    if (usage.super || keepsParameters(module, fn)) return 'it has a parameter named "arguments"';
  }
  const evalsArguments = (parameter: Node): boolean =>
    /\beval\b[^]*\barguments\b/.test(module.textOf(parameter));
  if (usage.eval && fn.params.some(evalsArguments) && keepsParameters(module, fn)) {
    return 'an eval among its parameters may declare another "arguments"';
  }
  const owner = constructedClass(fn);
  const isConstructible = !fn.async && !fn.generator && fn.parent!.type !== 'MethodDefinition';
  if (usage.eval && (isConstructible || (owner && !owner.superClass))) {
    const isQuoted = module.textOf(fn).split('new.target').length - 1 > usage.newTargets.length;
    if (isQuoted) return 'it reads new.target through eval';
  }
  if (!module.isTypeScript || !owner?.superClass || executionStart(fn)) return undefined;
  const hasState =
    fn.params.some(({ type }) => type === 'TSParameterProperty') ||
    owner.body.body.some((element) => isField(element) && !element.static && element.value);
  return hasState && superStatement(fn)
    ? 'its super() call uses a name that is declared after it, and the compiler must find that call'
    : undefined;
}
