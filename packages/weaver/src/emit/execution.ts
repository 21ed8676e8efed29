// A woven function stays where it is, with its name, kind and `length`. Before advice is a call at
// the start of its body. For other advice the body becomes an inner function, in place:
//
//   function add(a, b) {return($pw0??=$pw("…",function(a,b){ … })).run(this,arguments)}
//
// An inner function that is not the same for every call is passed to `run` instead.
import type * as oxc from 'oxc-parser';
import {
  executionStart,
  hasSimpleParameters,
  keepsParameters,
  parameterNames,
} from '../shadows/function-shape.ts';
import { constructedClass, isEvaluatedOnce, isStrict } from '../source/context.ts';
import { depthOf, directivesOf, type FunctionNode, type Node, wrapped } from '../source/nodes.ts';
import type { Usage } from '../source/outline.ts';
import {
  argumentArray,
  bareParameters,
  copiedArguments,
  ownArguments,
  placeholders,
  rebinder,
  redeclaredParameters,
} from './parameters.ts';
import type { Site, WovenFile } from './woven-file.ts';

/** The parts of one function's weave. */
interface Execution {
  file: WovenFile;
  site: Site;
  fn: FunctionNode;
  depth: number;
  usage: Usage | undefined;
  /** Expressions for the join point's `this` and arguments. */
  self: string;
  args: string;
  flags: string;
}

/** The inner function, as the text on either side of the source that it takes in. */
interface Inner {
  /** Statements that must come first. */
  setup: string;
  open: string;
  /** False if it uses anything of the outer call, so that each call needs a new one. */
  isFixed: boolean;
  /** It is written as a method of an object literal, which `open` starts. */
  isMethod?: boolean;
  rebind?: string;
}

export function weaveExecution(file: WovenFile, site: Site, fn: FunctionNode): void {
  const { module } = file;
  const isArrow = fn.type === 'ArrowFunctionExpression';
  const owner = constructedClass(fn);
  const superCall = owner?.superClass ? executionStart(fn as oxc.Function) : undefined;
  const isLate = !!owner?.superClass && !superCall;
  const usage = module.outline.usages.get(fn);
  const isPlain = hasSimpleParameters(fn);
  const parameters = isPlain ? bareParameters(module, fn) : '';
  const execution: Execution = {
    file,
    site,
    fn,
    depth: depthOf(fn),
    usage,
    self: isArrow ? file.thisAt(fn) : isLate ? '()=>this' : 'this',
    args: isArrow ? argumentArray(parameters) : ownArguments(module, fn, parameters),
    flags: (fn.async ? 'a' : '') + (fn.generator ? 'g' : '') + (isLate ? 'l' : ''),
  };

  const isSimple =
    isPlain && (isArrow || !usage?.arguments || !parameterNames(fn).includes('arguments'));
  const keeps = keepsParameters(module, fn) || (!!owner && file.newlyDerived.has(owner));
  if (!isSimple && !keeps) return moveParametersAndBody(execution);

  const start = bodyStart(execution, superCall);
  // Sloppy code may have declared an `arguments` of its own.
  const hasOwnArguments = usage?.arguments && !isStrict(module, fn);
  if (site.steps.every(({ kind }) => kind === 'before') && !hasOwnArguments) {
    // Advice may keep the join point, and must then still see the arguments as they were passed.
    const mayChange = usage && (usage.arguments || usage.eval);
    return callFirst(mayChange ? { ...execution, args: copiedArguments } : execution, start);
  }
  const inner = innerFunction(execution, keeps ? undefined : parameters, start.offset);
  const isBlock = fn.body!.type === 'BlockStatement';
  const [before, after] = callOf(execution, inner);
  file.edits.open(start.offset, start.lead + before + (isBlock ? '' : 'return '), execution.depth);
  file.edits.close(fn.body!.end, `${isBlock ? '' : '}'}${after}}`, execution.depth);
}

/** Where statements can be added, and what must come before them. */
function bodyStart(
  { file, fn }: Execution,
  superCall: Node | undefined,
): { offset: number; lead: string } {
  const body = fn.body!;
  if (body.type !== 'BlockStatement') return { offset: body.start, lead: '{' };
  const previous = superCall ?? directivesOf(body.body).at(-1);
  if (!previous) return { offset: body.start + 1, lead: '' };
  return { offset: previous.end, lead: file.module.text[previous.end - 1] === ';' ? '' : ';' };
}

function callFirst(execution: Execution, start: { offset: number; lead: string }): void {
  const { file, site, fn, self, args, depth, flags } = execution;
  const runner = file.variable();
  // Longer than `??=`, but that also tests for `document.all`, which shows on a tiny function.
  const bind = `if(${runner}===void 0)${runner}=${file.use('')}(${file.spec(site, flags)});`;
  const isBlock = fn.body!.type === 'BlockStatement';
  file.edits.open(
    start.offset,
    `${start.lead}${bind}${runner}.run(${self},${args});${isBlock ? '' : 'return '}`,
    depth,
  );
  if (!isBlock) file.edits.close(fn.body!.end, '}', depth);
}

/** @param parameters The inner function's; `undefined` if it shares the outer one's. */
function innerFunction(execution: Execution, parameters: string | undefined, from: number): Inner {
  const { file, fn, usage } = execution;
  const { module, prefix } = file;
  const async = fn.async ? 'async ' : '';
  const star = fn.generator ? '*' : '';
  // Spreading into a literal is slow unless it adds no key, so all the keys are here.
  const inner: Inner = { setup: '', open: '', isFixed: false, isMethod: false, rebind: undefined };
  let prelude = '';
  if (parameters === undefined) {
    inner.rebind = rebinder(module, fn, prefix);
    const redeclared = redeclaredParameters(fn, from);
    if (redeclared.length > 0) inner.setup = `let ${prefix}v=()=>[${redeclared}];`;
    prelude = redeclared.map((name, index) => `var ${name}=${prefix}v()[${index}];`).join('');
  } else if (usage?.callee && !isStrict(module, fn) && !parameters.includes('...')) {
    inner.setup = `let ${prefix}c=arguments.callee;`;
    prelude = `arguments.callee=${prefix}c;`;
  }
  // A rest parameter keeps the inner `arguments` apart from the names, as the outer one is.
  const list = parameters ?? `...${prefix}a`;
  const isMethod =
    fn.parent!.type === 'MethodDefinition' ||
    (fn.parent!.type === 'Property' && (fn.parent as oxc.ObjectMethodProperty).method);
  const usesSuper = usage && (usage.super || (usage.eval && isMethod && !constructedClass(fn)));
  const canBeArrow = !fn.generator && !usage?.arguments && !usage?.eval;

  if (
    !usage ||
    constructedClass(fn)?.superClass ||
    (usesSuper && (canBeArrow || constructedClass(fn)))
  ) {
    return {
      ...inner,
      open: `${async}(${list})=>{${prelude}`,
      isFixed: !usage && isEvaluatedOnce(fn),
    };
  }
  if (usesSuper) {
    const home = `${file.use('H')}(k=>super[k],(k,v)=>super[k]=v)`;
    return {
      ...inner,
      isMethod: true,
      open: `{__proto__:${home},${async}${star}m(${list}){${prelude}`,
    };
  }
  const setup = inner.setup + captureNewTarget(execution, from);
  const isFixed = !setup && !inner.rebind && isEvaluatedOnce(fn);
  return { ...inner, setup, open: `${async}function${star}(${list}){${prelude}`, isFixed };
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
function moveParametersAndBody(execution: Execution): void {
  const { file, fn, depth } = execution;
  const { module, prefix, edits } = file;
  const names = placeholders(fn, prefix);
  const async = fn.async ? 'async ' : '';
  // Such as 'use server', which is about the function that others see.
  const directives = fn.body!.type === 'BlockStatement' ? directivesOf(fn.body!.body) : [];
  const moved = directives.filter(({ directive }) => directive !== 'use strict');
  for (const { start, end } of moved) edits.replace(start, end, '');
  const prologue = directives.map(({ expression }) => `${module.textOf(expression)};`).join('');

  if (fn.type === 'ArrowFunctionExpression') {
    const list = [...names, `...${prefix}a`].join();
    const inner = { setup: '', open: '', isFixed: isEvaluatedOnce(fn) };
    const [before, after] = callOf({ ...execution, args: argumentArray(list) }, inner);
    edits.open(fn.start, `${async}(${list})=>{${prologue}${before}`, depth);
    edits.close(fn.end, `${after}}`, depth);
    return;
  }
  const isSetter = 'kind' in fn.parent! && fn.parent.kind === 'set';
  const list = isSetter && names.length === 0 ? `${prefix}p0=void 0` : names.join();
  const setup = captureNewTarget(execution, 0);
  const open = `${async}function${fn.generator ? '*' : ''}`;
  const args = ownArguments(module, fn, names.join());
  const [before, after] = callOf(
    { ...execution, args },
    { setup, open, isFixed: !setup && isEvaluatedOnce(fn) },
  );
  edits.open(parametersStart(file, fn), `(${list}){${prologue}${before}`, depth);
  edits.close(fn.end, `${after}}`, depth);
}

/** The offset of the `<` or `(` that follows a function's name. */
function parametersStart({ module }: WovenFile, fn: oxc.Function): number {
  let offset = module.skipTrivia(fn.id?.end ?? fn.start);
  while (!'<('.includes(module.text[offset]!)) offset = module.skipTrivia(offset + 1);
  return offset;
}

/** The code on either side of the inner function's own source, which runs it under the advice. */
function callOf({ file, site, fn, self, args, flags }: Execution, inner: Inner): [string, string] {
  // `return await` settles a tick after the inner function does; a plain `return` would take three.
  const keyword = fn.generator ? 'return yield*' : fn.async ? 'return await' : 'return';
  const bind = `${file.variable()}??=${file.use('')}(${file.spec(site, flags)}`;
  const head = `${inner.setup}${keyword}(${bind}`;
  const run = `)).run(${self},${args}`;
  if (inner.isFixed) return [`${head},${inner.open}`, `${run})`];

  // The key gives the inner function the outer one's name in stack traces.
  const { name } = site.shadow.signature;
  const key = /^(?!__proto__|\d)[\w$]+$/.test(name) && !inner.isMethod ? name : 'm';
  const [open, close] = [inner.isMethod ? inner.open : `{${key}:${inner.open}`, `}.${key}`];
  return inner.rebind
    ? [`${head}${run},${file.use('B')}(${open}`, `${close},${inner.rebind},arguments))`]
    : [`${head}${run},${open}`, `${close})`];
}
