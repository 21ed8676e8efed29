import type * as oxc from 'oxc-parser';
import { spineTop } from '../source/expressions.ts';
import { depthOf, isClass, isFunction, type Node, unwrap } from '../source/nodes.ts';
import type { WovenFile } from './woven-file.ts';

/** Text to add around a node and between its parts. */
export interface Wrap {
  /** Set when a call wraps its callee, and not itself. */
  around?: Node;
  prefix: string;
  suffixes: [offset: number, text: string][];
}

type WrapCallee = (call: oxc.CallExpression) => [Node, Wrap];

/** The text on either side of a value that stores it in the file's temporary variable. */
export function holding(file: WovenFile, value: Node): [string, string] {
  const inner = unwrap(value);
  // Assignment would give an unnamed function or class the variable's name.
  return isFunction(inner) || isClass(inner)
    ? [`${file.prefix}t=(0,`, ')']
    : [`${file.prefix}t=`, ''];
}

export function applyWraps(file: WovenFile, wraps: Map<Node, Wrap>, wrapCallee: WrapCallee): void {
  const chains = new Set<Node>();
  for (const node of wraps.keys()) {
    const { parent } = spineTop(node);
    if (parent?.type === 'ChainExpression') chains.add(parent);
  }
  for (const chain of chains) lowerChain(file, chain as oxc.ChainExpression, wraps, wrapCallee);
  for (const [node, { prefix, suffixes }] of wraps) {
    const depth = depthOf(node);
    file.edits.open(node.start, prefix, depth);
    for (const [offset, text] of suffixes) file.edits.close(offset, text, depth);
  }
}

function headOf(link: Node): Node | undefined {
  if (link.type === 'MemberExpression') return link.object;
  if (link.type === 'CallExpression') return link.callee;
  return link.type === 'TSNonNullExpression' ? link.expression : undefined;
}

/**
 * A `?.` cannot cut short a function call that is wrapped around it, so each one up to the last
 * woven link becomes a test of its own. It takes the chain's wraps out of `wraps`.
 *
 *   a?.b.c  →  pw$V((pw$t=a)===null||pw$t===void 0?void 0:pw$G("…",this,pw$t?.b,o=>o.c))
 */
function lowerChain(
  file: WovenFile,
  chain: oxc.ChainExpression,
  wraps: Map<Node, Wrap>,
  wrapCallee: WrapCallee,
): void {
  const links: Node[] = [];
  for (let link: Node = chain.expression; headOf(link); link = headOf(link)!) links.unshift(link);
  // A call that wraps only its callee leaves its own `?.` outside, where it works as it is.
  const last = links.findLastIndex((link) => wraps.has(link));
  const isLowered = (link: Node, index: number): boolean =>
    'optional' in link &&
    link.optional === true &&
    (index < last || (index === last && !wraps.get(link)?.around));
  if (!links.some(isLowered)) return;
  for (const link of links.filter(isLowered)) {
    const callee = link.type === 'CallExpression' ? unwrap(link.callee) : undefined;
    // Taking the function from its object must not lose its `this`.
    if (callee?.type === 'MemberExpression' && !wraps.has(callee))
      wraps.set(...wrapCallee(link as oxc.CallExpression));
  }

  const temporary = `${file.prefix}t`;
  const first = { prefix: '', offset: chain.start };
  const parts: { prefix: string; offset: number; text?: string }[] = [];
  let segment = first;
  const take = (link: Node): void => {
    const wrap = wraps.get(link)!;
    wraps.delete(link);
    segment.prefix = wrap.prefix + segment.prefix;
    parts.push(...wrap.suffixes.map(([offset, text]) => ({ prefix: '', offset, text })));
  };
  links.forEach((link, index) => {
    if (wraps.get(link)?.around) take(link);
    if (isLowered(link, index)) {
      const head = headOf(link)!;
      const [hold, held] = holding(file, head);
      segment.prefix = `(${hold}${segment.prefix}`;
      parts.push({
        prefix: '',
        offset: head.end,
        text: `${held})===null||${temporary}===void 0?void 0:`,
      });
      parts.push((segment = { prefix: '', offset: head.end }));
    }
    if (wraps.has(link)) take(link);
  });
  const depth = depthOf(chain);
  file.edits.open(chain.start, `${file.use('V')}(${first.prefix}`, depth);
  for (const { offset, prefix, text = prefix + temporary } of parts)
    file.edits.close(offset, text, depth);
  file.edits.close(chain.end, ')', depth);
}
