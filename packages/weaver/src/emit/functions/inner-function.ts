// Advice that may run the body at any time, or more than once, gets it as a function:
//
//   function add(a, b) {return pw$a0(7,this,arguments,{add:function(a,b){ … }}.add)}
//
// That function is made anew for each call. No scope can be known to run only once, since advice
// that is woven later may run it again.
import type * as oxc from 'oxc-parser';
import { hasPatterns } from '../../shadows/defaults.ts';
import { parameterNames, requiredCount } from '../../shadows/function-shape.ts';
import { constructedClass, isStrict } from '../../source/context.ts';
import { directivesOf, wrapped } from '../../source/nodes.ts';
import { wrapping } from '../plan.ts';
import type { WovenFile } from '../woven-file.ts';
import { entryCall, type Execution } from './execution.ts';
import {
  argumentArray,
  bareParameters,
  outerParameters,
  ownArguments,
  rebinder,
  redeclaredParameters,
} from './parameters.ts';

/** The inner function, as the text on either side of the source that it takes in. */
interface Inner {
  /** Statements that must come first. */
  setup: string;
  open: string;
  /** It is written as a method of an object literal, which `open` starts. */
  isMethod: boolean;
  /** A support function that adapts it to the parameters, and what else that takes. */
  adapter: [name: 'B' | 'W', args: string] | undefined;
}

const plainInner = (setup: string, open: string): Inner => ({
  setup,
  open,
  isMethod: false,
  adapter: undefined,
});

/** @param parameters The inner function's; `undefined` if it shares the outer one's. */
export function moveBody(execution: Execution, parameters: string | undefined): void {
  wrapBody(execution, innerFunction(execution, parameters));
}

/**
 * The patterns stay, and the body takes the values of their names.
 *
 * @param resolutions Expressions that evaluate the defaults that were put off.
 */
export function unpackIntoBody(execution: Execution, resolutions: string[]): void {
  const { file, fn } = execution;
  const names = parameterNames(fn).join();
  const inner = innerFunction(execution, names);
  const bind = `(${bareParameters(file.module, fn)})=>[${names}]`;
  inner.adapter = ['W', `()=>(${[...resolutions, `[${names}]`]}),${bind}`];
  wrapBody(execution, inner);
}

function wrapBody(execution: Execution, inner: Inner): void {
  const { file, fn, offset, lead, depth } = execution;
  const isBlock = fn.body!.type === 'BlockStatement';
  const [before, after] = callOf(execution, inner);
  file.edits.open(offset, lead + before + (isBlock ? '' : 'return '), depth);
  file.edits.close(fn.body!.end, `${isBlock ? '' : '}'}${after}}`, depth);
}

function innerFunction(execution: Execution, parameters: string | undefined): Inner {
  const { file, fn, usage, offset } = execution;
  const { module, prefix } = file;
  const async = fn.async ? 'async ' : '';
  const star = fn.generator ? '*' : '';
  const inner = plainInner('', '');
  let prelude = '';
  if (parameters === undefined) {
    inner.adapter = ['B', rebinder(module, fn, prefix)];
    const redeclared = redeclaredParameters(fn, offset);
    if (redeclared.length > 0) inner.setup = `let ${prefix}v=()=>[${redeclared}];`;
    prelude = redeclared.map((name, index) => `var ${name}=${prefix}v()[${index}];`).join('');
  } else if (usage?.callee && !isStrict(module, fn) && !parameters.includes('...')) {
    inner.setup = `let ${prefix}c=arguments.callee;`;
    prelude = `arguments.callee=${prefix}c;`;
  }
  // A rest parameter keeps the inner `arguments` apart from the names, as the outer one is.
  const list = parameters ?? `...${prefix}p`;
  const owner = constructedClass(fn);
  const isMethod =
    fn.parent!.type === 'MethodDefinition' ||
    (fn.parent!.type === 'Property' && (fn.parent as oxc.ObjectMethodProperty).method);
  const usesSuper = usage && (usage.super || (usage.eval && isMethod && !owner));
  const canBeArrow = !fn.generator && !usage?.arguments && !usage?.eval;

  if (!usage || owner?.superClass || (usesSuper && (canBeArrow || owner))) {
    inner.open = `${async}(${list})=>{${prelude}`;
  } else if (usesSuper) {
    const home = `${file.use('H')}(k=>super[k],(k,v)=>super[k]=v)`;
    inner.isMethod = true;
    inner.open = `{__proto__:${home},${async}${star}m(${list}){${prelude}`;
  } else {
    inner.setup += captureNewTarget(execution, offset);
    inner.open = `${async}function${star}(${list}){${prelude}`;
  }
  return inner;
}

/** The inner function is called, not constructed, so it reads the outer one's `new.target`. */
function captureNewTarget({ file, usage }: Execution, from: number): string {
  const uses = usage?.newTargets.filter(({ start }) => start >= from) ?? [];
  for (const use of uses) {
    const { parent } = wrapped(use);
    const isDeleted = parent?.type === 'UnaryExpression' && parent.operator === 'delete';
    file.edits.replace(use.start, use.end, isDeleted ? '0' : `${file.prefix}n`);
  }
  return uses.length > 0 ? `let ${file.prefix}n=new.target;` : '';
}

/**
 * Defaults and destructuring move into the inner function with the body, so that they run once,
 * inside the advice, and on whatever arguments `proceed` is given.
 */
export function moveParametersAndBody(execution: Execution): void {
  const { file, fn, depth, usage } = execution;
  const { module, prefix, edits } = file;
  const async = fn.async ? 'async ' : '';
  // Such as 'use server', which is about the function that others see.
  const directives = fn.body!.type === 'BlockStatement' ? directivesOf(fn.body!.body) : [];
  const moved = directives.filter(({ directive }) => directive !== 'use strict');
  for (const { start, end } of moved) edits.replace(start, end, '');
  const prologue = directives.map(({ expression }) => `${module.textOf(expression)};`).join('');

  const hasOwn = !!usage && !file.isInServerFunction(fn);
  const outer = outerParameters(fn, prefix);
  // An injector would take it for a dependency, but reads no list that has a pattern.
  if (!hasOwn && hasPatterns(fn) && !outer.at(-1)!.startsWith('...')) outer.push(`...${prefix}p`);
  const list = outer.join();
  const args = hasOwn
    ? ownArguments(file, fn, list.includes('=') ? '' : list)
    : argumentArray(file, list.replaceAll('=void 0', ''), requiredCount(fn));
  const open = usage ? `${async}function${fn.generator ? '*' : ''}` : '';
  const [before, after] = callOf(
    { ...execution, args },
    plainInner(captureNewTarget(execution, 0), open),
  );
  if (usage)
    edits.open(parametersStart(file, fn as oxc.Function), `(${list}){${prologue}${before}`, depth);
  else edits.open(fn.start, `${async}(${list})=>{${prologue}${before}`, depth);
  edits.close(fn.end, `${after}}`, depth);
}

/** The offset of the `<` or `(` that follows a function's name. */
function parametersStart({ module }: WovenFile, fn: oxc.Function): number {
  let offset = module.skipTrivia(fn.id?.end ?? fn.start);
  while (!'<('.includes(module.text[offset]!)) offset = module.skipTrivia(offset + 1);
  return offset;
}

/** The code on either side of the inner function's own source, which runs it under the advice. */
function callOf(execution: Execution, inner: Inner): [string, string] {
  const { file, site, fn } = execution;
  // `return await` settles a tick after the inner function does; a plain `return` would take three.
  const keyword = fn.generator ? 'return yield*' : fn.async ? 'return await ' : 'return ';
  const head = `${inner.setup}${keyword}${entryCall(execution, file.entryFor(site, wrapping))},`;
  // The key gives the inner function the outer one's name in stack traces.
  const { name } = site.shadow.signature;
  const key = /^(?!__proto__|\d)[\w$]+$/.test(name) && !inner.isMethod ? name : 'm';
  // The parentheses make an engine compile it at once, and not parse it a second time to run it.
  const [open, close] = inner.isMethod
    ? [inner.open, `}.${key}`]
    : [`{${key}:(${inner.open}`, `)}.${key}`];
  if (!inner.adapter) return [head + open, `${close})`];
  const [adapter, args] = inner.adapter;
  return [`${head}${file.use(adapter)}(${open}`, `${close},${args},arguments))`];
}
