// The engine binds parameters before the first statement, and so before any advice. A default
// value that has effects is therefore put off, where the function then still means the same.
import type * as oxc from 'oxc-parser';
import { isDirectEval } from '../source/expressions.ts';
import {
  containsNode,
  type FunctionNode,
  isClass,
  isFunction,
  type Node,
  parametersOf,
  unwrap,
} from '../source/nodes.ts';
import { hoistedVariables, lexicalDeclarations } from '../source/scopes.ts';
import { mentions } from '../source/variables.ts';
import { parameterNames } from './function-shape.ts';

export interface Deferred {
  name: string;
  value: Node;
}

/** The defaults to put off, in order, or `undefined` if the list as a whole must wait. */
export function defaultsToDefer(fn: FunctionNode): Deferred[] | undefined {
  const deferred: Deferred[] = [];
  const waiting = new Set<string>();
  const unbound = new Set(parameterNames(fn));
  const visit = (node: Node | null): boolean => {
    switch (node?.type) {
      case 'Identifier':
        unbound.delete(node.name);
        return node.name !== 'arguments';
      case 'RestElement':
        return visit(node.argument);
      case 'ArrayPattern':
        return (node.elements as (Node | null)[]).every(visit);
      case 'ObjectPattern':
        return (node.properties as Node[]).every(visit);
      case 'Property':
        return (!node.computed || isQuiet(node.key, waiting)) && visit(node.value);
      case 'AssignmentPattern': {
        const { left, right: value } = node;
        if (isQuiet(value, waiting)) return visit(left);
        if (left.type !== 'Identifier' || !canWait(value, unbound)) return false;
        deferred.push({ name: left.name, value });
        waiting.add(left.name);
        return visit(left);
      }
      default:
        return true;
    }
  };
  if (!parametersOf(fn).every(visit)) return undefined;
  return waiting.size > 0 && redeclares(fn, waiting) ? undefined : deferred;
}

/** Whether evaluating it runs no code, and reads no parameter that has no value yet. */
function isQuiet(expression: Node | null, waiting: ReadonlySet<string>): boolean {
  const node = expression && unwrap(expression);
  switch (node?.type) {
    case undefined:
    case 'Literal':
    case 'ThisExpression':
      return true;
    case 'Identifier':
      return !waiting.has(node.name);
    case 'TemplateLiteral':
      return node.expressions.length === 0;
    case 'UnaryExpression':
      return node.argument.type === 'Literal';
    case 'ArrayExpression':
      return node.elements.every((element) => isQuiet(element, waiting));
    case 'ObjectExpression':
      return node.properties.every(
        (part) => part.type === 'Property' && !part.computed && isQuiet(part.value, waiting),
      );
    default:
      return isFunction(node);
  }
}

/** A class takes its name from the parameter, and a name that is not bound yet must throw. */
function canWait(value: Node, unbound: ReadonlySet<string>): boolean {
  return (
    !isClass(unwrap(value)) &&
    !mentions(value, unbound) &&
    !containsNode(value, (node) => node.type === 'CallExpression' && isDirectEval(node))
  );
}

function redeclares(fn: FunctionNode, names: ReadonlySet<string>): boolean {
  if (fn.body?.type !== 'BlockStatement') return false;
  const body: oxc.FunctionBody = fn.body;
  const declared = [...hoistedVariables(body), ...lexicalDeclarations(body.body)];
  return declared.some(([name]) => names.has(name));
}

/** Whether a function among the defaults may see a parameter, which the body must then share. */
export function capturesParameters(fn: FunctionNode): boolean {
  const names = new Set(parameterNames(fn));
  const captures = (node: Node): boolean =>
    node.type === 'CallExpression'
      ? isDirectEval(node)
      : (isFunction(node) || isClass(node)) && mentions(node, names);
  return fn.params.some((parameter) => containsNode(parameter, captures));
}

export function hasPatterns(fn: FunctionNode): boolean {
  return fn.params.some((parameter) => plainName(parameter) === undefined);
}

/** The name of a parameter that is not destructured. */
export function plainName(parameter: Node): string | undefined {
  if (parameter.type === 'TSParameterProperty') return plainName(parameter.parameter);
  if (parameter.type === 'AssignmentPattern') return plainName(parameter.left);
  if (parameter.type === 'RestElement') return plainName(parameter.argument);
  return parameter.type === 'Identifier' ? parameter.name : undefined;
}
