import type * as oxc from 'oxc-parser';
import { executionStart } from '../../shadows/function-shape.ts';
import { constructedClass } from '../../source/context.ts';
import { depthOf, directivesOf, type FunctionNode, type Node } from '../../source/nodes.ts';
import type { Usage } from '../../source/outline.ts';
import type { Site } from '../step.ts';
import type { Entry, WovenFile } from '../woven-file.ts';

/** The parts of one function's weave. */
export interface Execution {
  file: WovenFile;
  site: Site;
  fn: FunctionNode;
  depth: number;
  /** An arrow has none. */
  usage: Usage | undefined;
  /** Whether the advice starts before `super` has been called. */
  isLate: boolean;
  /** Expressions for the join point's `this` and arguments. */
  self: string;
  args: string;
  /** Where statements can be added, and what must come before them. */
  offset: number;
  lead: string;
}

export function executionOf(file: WovenFile, site: Site, fn: FunctionNode): Execution {
  const isDerived = !!constructedClass(fn)?.superClass;
  const superCall = isDerived ? executionStart(fn as oxc.Function) : undefined;
  const isLate = isDerived && !superCall;
  const isArrow = fn.type === 'ArrowFunctionExpression';
  const ownThis = isLate ? '()=>this' : file.isInServerFunction(fn) ? 'void 0' : 'this';
  const { offset, lead } = bodyStart(file, fn, superCall);
  return {
    file,
    site,
    fn,
    depth: depthOf(fn),
    usage: file.module.outline.usages.get(fn),
    isLate,
    self: isArrow ? file.thisAt(fn) : ownThis,
    args: '',
    offset,
    lead,
  };
}

function bodyStart(
  { module }: WovenFile,
  fn: FunctionNode,
  superCall: Node | undefined,
): Pick<Execution, 'offset' | 'lead'> {
  const body = fn.body!;
  if (body.type !== 'BlockStatement') return { offset: body.start, lead: '{' };
  const previous = superCall ?? directivesOf(body.body).at(-1);
  if (!previous) return { offset: body.start + 1, lead: '' };
  return { offset: previous.end, lead: module.text[previous.end - 1] === ';' ? '' : ';' };
}

/** The call of the entry, less its closing parenthesis. */
export function entryCall({ file, site, fn, isLate, self, args }: Execution, entry: Entry): string {
  const flags = (fn.async ? 'a' : '') + (fn.generator ? 'g' : '') + (isLate ? 'l' : '');
  return file.entryCall(site, entry, flags, self, args);
}
