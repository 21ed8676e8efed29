import type { Match } from '@penweave/project';
import { isFunction, lastName, walk } from '../text/nodes.ts';
import type { FunctionNode, Node } from '../text/nodes.ts';

/** A component or a hook that React Compiler would memoise. */
export interface CompiledFunction {
  node: FunctionNode;
  /** One by which the compiler knows its kind. */
  name: string;
  /** Those with advice on their execution, of itself and the functions in it, outermost first. */
  advised: Advised[];
}

export interface Advised {
  node: FunctionNode;
  /** The nearest advised function around it. */
  parent: Advised | undefined;
  /** How many functions lie between it and that, or else the top of the module. */
  depth: number;
  /** Whether it is written as `{ name() {} }`. */
  isMethod: boolean;
}

const HOOK = /^use[A-Z\d]/;
const NOT_COMPILED = /^use (?:no memo|no forget|server|cache)\b/;

/** Finds them as the compiler does, by their names and by what they call and make. */
export function compiledFunctions(program: Node, matches: readonly Match[]): CompiledFunction[] {
  const executions = matches.filter(isExecution).map(({ span }) => span.start);
  const found: CompiledFunction[] = [];
  if (directivesOf(program).some((text) => NOT_COMPILED.test(text))) return found;
  const advised = new Map<Node, Advised>();
  walk(program, (node, ancestors) => {
    if (!isFunction(node)) return !node.type.startsWith('Class');
    const holder = ancestors.findLast(
      ({ type }) => !/^(?:Parenthesized|TS\w+)Expression$/.test(type),
    )!;
    let owner = found.at(-1);
    if (!owner || !ancestors.includes(owner.node)) {
      const name = compiledName(node, holder);
      if (name === undefined) return true;
      if (node.async || isRefused(node)) return false;
      found.push((owner = { node, name, advised: [] }));
    }
    const head = nameIn(holder) ?? (holder.type === 'ExportDefaultDeclaration' ? holder : node);
    if (!executions.some((at) => head.start <= at && at < node.body.start)) return true;
    const around = ancestors.filter(isFunction);
    const index = around.findLastIndex((each) => advised.has(each));
    const isMethod = holder.type === 'Property' && holder.method;
    const entry = { node, parent: advised.get(around[index]!), depth: around.length - index - 1 };
    advised.set(node, { ...entry, isMethod });
    owner.advised.push(advised.get(node)!);
    return true;
  });
  return found;
}

export function isExecution({ joinPoint, kind, skipped }: Match): boolean {
  return /^[\w-]*execution\(/.test(joinPoint) && !kind.startsWith('declare') && !skipped;
}

function nameIn(holder: Node): Node | undefined {
  if (holder.type === 'VariableDeclarator') return holder.id;
  if (holder.type === 'Property') return holder.key;
  const isAssigned = holder.type === 'AssignmentExpression' || holder.type === 'AssignmentPattern';
  return isAssigned ? holder.left : undefined;
}

function compiledName(node: FunctionNode, holder: Node): string | undefined {
  const named = node.type === 'FunctionDeclaration' ? node.id : nameIn(holder);
  const name = named ? lastName(named) : undefined;
  if (directivesOf(node.body).includes('use memo')) return name ?? 'Component';
  const wrapper = holder.type === 'CallExpression' ? lastName(holder.callee) : undefined;
  const taken = wrapper === 'memo' || wrapper === 'forwardRef' ? 'Component' : (name ?? '');
  return (/^[A-Z]/.test(taken) || HOOK.test(taken)) && usesReact(node) ? taken : undefined;
}

function usesReact(fn: FunctionNode): boolean {
  let uses = false;
  walk(fn.body, (node) => {
    const isHook = node.type === 'CallExpression' && HOOK.test(lastName(node.callee) ?? '');
    uses ||= isHook || node.type.startsWith('JSX');
    return !uses && !isFunction(node);
  });
  return uses;
}

/** Whether it opts out, or holds what the compiler refuses and a plain function cannot stand for. */
function isRefused(fn: FunctionNode): boolean {
  let refused = false;
  walk(fn, (node) => {
    refused ||=
      /^(?:ThisExpression|Super|Class\w+)$/.test(node.type) ||
      (node.type === 'Identifier' && node.name === 'this') ||
      (node.type === 'Property' && node.kind !== 'init') ||
      (isFunction(node) &&
        (node.generator || directivesOf(node.body).some((text) => NOT_COMPILED.test(text))));
    return !refused;
  });
  return refused;
}

function directivesOf(node: Node): string[] {
  const statements: Node[] =
    node.type === 'Program' || node.type === 'BlockStatement' ? node.body : [];
  return statements.flatMap((each) => ('directive' in each && each.directive) || []);
}
