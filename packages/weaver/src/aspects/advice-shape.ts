// What the text of a piece of advice shows of its use of the join point.
import type * as oxc from 'oxc-parser';
import { enclosingFunction } from '../source/context.ts';
import { isDirectEval } from '../source/expressions.ts';
import {
  containsNode,
  dottedPath,
  type FunctionNode,
  isFunction,
  type Node,
  parametersOf,
  staticKey,
  wrapped,
} from '../source/nodes.ts';
import { isVariable, mentions } from '../source/variables.ts';
import { hoistedVariables, lexicalDeclarations } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';

/** Nothing (0), what is the same at every call (1), or `this` and the arguments too (2). */
export type Reads = 0 | 1 | 2;

export interface AdviceShape {
  reads: Reads;
  /** Whether some call of `proceed` is seen to pass other arguments than the join point's. */
  replacesArguments: boolean;
  /**
   * - `last`: it proceeds, if at all, as its last act.
   * - a `Split`: or else once, at a place where it can be cut in two.
   */
  proceeds: 'last' | Split | 'freely';
}

export interface Split {
  joinPoint: string;
  call: oxc.CallExpression;
  /** The statement or expression with which the second half starts. */
  from: Node;
  /** Whether the first half has no `return`, so that it always leads to the second. */
  isCertain: boolean;
}

const readsOfKey = new Map<string | undefined, Reads>([
  ['proceed', 0],
  ['kind', 1],
  ['signature', 1],
  ['location', 1],
  ['toString', 1],
  ['this', 2],
  ['target', 2],
  ['args', 2],
]);

interface Uses {
  reads: Reads;
  /** Whether the join point, or its `proceed`, goes where it cannot be followed. */
  escapes: boolean;
  calls: oxc.CallExpression[];
}

export function shapeOfAdvice(module: SourceModule, fn: FunctionNode): AdviceShape {
  const { reads, escapes, calls } = usesOf(fn);
  const isPlain = (call: oxc.CallExpression): boolean =>
    call.arguments.length === 0 && !call.optional && enclosingFunction(call) === fn;
  const isOpen = escapes || fn.async || fn.generator || !calls.every(isPlain) || disposes(fn);
  return {
    reads: escapes ? 2 : reads,
    replacesArguments: calls.some(replacesArguments),
    proceeds: isOpen ? 'freely' : proceedsOf(module, fn, calls),
  };
}

/** Names are taken at face value, so one that is declared again counts as an escape. */
function usesOf(fn: FunctionNode): Uses {
  const uses: Uses = { reads: 0, escapes: false, calls: [] };
  const read = (key: string | undefined): void => {
    const reads = readsOfKey.get(key);
    if (reads === undefined) uses.escapes = true;
    else if (reads > uses.reads) uses.reads = reads;
  };
  const proceed = (callee: Node): void => {
    const outer = wrapped(callee);
    const { parent } = outer;
    if (parent?.type === 'CallExpression' && parent.callee === outer) uses.calls.push(parent);
    else uses.escapes = true;
  };
  const [first] = parametersOf(fn);
  let joinPoint: oxc.BindingIdentifier | undefined;
  let proceeder: oxc.BindingIdentifier | undefined;
  if (first?.type === 'Identifier') joinPoint = first;
  else if (first?.type === 'ObjectPattern') {
    for (const part of first.properties) {
      const key = part.type === 'Property' ? staticKey(part.key, part.computed) : undefined;
      read(key);
      if (part.type !== 'Property' || key !== 'proceed') continue;
      if (part.value.type === 'Identifier' && !proceeder) proceeder = part.value;
      else uses.escapes = true;
    }
  } else if (first) uses.escapes = true;

  containsNode(fn, (node) => {
    if (node.type === 'CallExpression' && isDirectEval(node)) uses.escapes = true;
    if (node.type !== 'Identifier' || !isVariable(node)) return false;
    if (node.start === joinPoint?.start || node.start === proceeder?.start) return false;
    if (node.name === 'arguments') uses.escapes = true;
    if (node.name === proceeder?.name) proceed(node);
    if (node.name !== joinPoint?.name) return false;
    const outer = wrapped(node);
    const { parent } = outer;
    if (parent?.type === 'MemberExpression' && parent.object === outer && !parent.optional) {
      const key = staticKey(parent.property, parent.computed);
      if (key === 'proceed') proceed(parent);
      else read(key);
    } else {
      const isPrinted =
        parent?.type === 'TemplateLiteral' && parent.parent?.type !== 'TaggedTemplateExpression';
      read(isPrinted ? 'toString' : undefined);
    }
    return false;
  });
  return uses;
}

function replacesArguments({ arguments: [first, second] }: oxc.CallExpression): boolean {
  const isPassedOn =
    first?.type === 'SpreadElement' && dottedPath(first.argument)?.at(-1) === 'args';
  return !!first && (!!second || !isPassedOn);
}

/** Such a variable runs code on the way out of a `return`. */
function disposes(fn: FunctionNode): boolean {
  return containsNode(
    fn,
    (node) => node.type === 'VariableDeclaration' && node.kind.endsWith('using'),
  );
}

/** The runtime takes such text as a sign that the advice has changed since the weave. */
const goesOn = /\$later\b|proceed\(\)[\s;]*\}\s*(?:catch|finally)\b|[^=!<>]=\s*[\w$]+\.proceed\(/;

function proceedsOf(
  module: SourceModule,
  fn: FunctionNode,
  calls: oxc.CallExpression[],
): AdviceShape['proceeds'] {
  const [call, ...more] = calls.filter((each) => !isLastAct(each));
  if (!call) return goesOn.test(module.textOf(fn)) ? 'freely' : 'last';
  const [first] = parametersOf(fn);
  const from = more.length === 0 ? openedBy(module, fn, call) : undefined;
  if (!from || first?.type !== 'Identifier' || /[\r\n]/.test(module.textOf(call))) return 'freely';
  const isLast = calls.every((each) => each === call || each.start < from.start);
  if (!isLast || !standsAlone(fn, from)) return 'freely';
  const returnsEarly = containsNode(fn.body!, (node) =>
    node.start >= from.start || isFunction(node) ? 'skip' : node.type === 'ReturnStatement',
  );
  return { joinPoint: first.name, call, from, isCertain: !returnsEarly };
}

function isLastAct(expression: Node): boolean {
  const node = wrapped(expression);
  const parent = node.parent!;
  switch (parent.type) {
    case 'ArrowFunctionExpression':
      return parent.body === node;
    case 'ReturnStatement': {
      const fn = enclosingFunction(parent);
      for (let at: Node = parent; at !== fn; at = at.parent!)
        if (at.type === 'TryStatement' || at.type === 'ForOfStatement') return false;
      return true;
    }
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node && isLastAct(parent);
    case 'ConditionalExpression':
      return parent.test !== node && isLastAct(parent);
    case 'LogicalExpression':
      return parent.right === node && isLastAct(parent);
    default:
      return false;
  }
}

/** The statement of the function's body whose first act is to evaluate the node, once. */
function openedBy(module: SourceModule, fn: FunctionNode, start: Node): Node | undefined {
  const node = wrapped(start);
  const parent = node.parent!;
  if (fn.body === node || (fn.body === parent && parent.type === 'BlockStatement')) return node;
  return comesFirst(module, node, parent) ? openedBy(module, fn, parent) : undefined;
}

function comesFirst({ outline }: SourceModule, node: Node, parent: Node): boolean {
  switch (parent.type) {
    case 'ReturnStatement':
    case 'ExpressionStatement':
    case 'UnaryExpression':
      return true;
    case 'VariableDeclarator':
      return parent.init === node;
    case 'VariableDeclaration':
      return parent.declarations[0] === node;
    case 'AssignmentExpression':
      return parent.right === node && parent.operator === '=' && parent.left.type === 'Identifier';
    case 'BlockStatement':
      return parent.body[0] === node;
    case 'TryStatement':
      return parent.block === node;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return parent.left === node;
    case 'MemberExpression':
      return parent.object === node;
    case 'CallExpression': {
      if (parent.callee === node) return node.type === 'MemberExpression';
      // `Math.round(jp.proceed())`: the callee is the same after the body as before it.
      const path = dottedPath(parent.callee);
      const isSteady = !!path && path.length <= 2 && !outline.assignedNames.has(path[0]!);
      return parent.arguments[0] === node && !parent.optional && isSteady;
    }
    default:
      return false;
  }
}

/** Whether the first half has no use for a name that the second declares. */
function standsAlone(fn: FunctionNode, from: Node): boolean {
  if (fn.body?.type !== 'BlockStatement') return true;
  const statements: Node[] = fn.body.body;
  const second = statements.filter(({ start }) => start >= from.start);
  const declared = [
    ...lexicalDeclarations(second),
    ...hoistedVariables({ ...fn.body, body: second } as Node),
  ];
  const names = new Set(declared.map(([name]) => name));
  const first = [...fn.params, ...statements.filter(({ start }) => start < from.start)];
  return !first.some((node) => mentions(node, names));
}
