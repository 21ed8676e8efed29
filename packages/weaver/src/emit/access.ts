// Calls and field accesses are rewritten by adding text around their parts, which stay in place:
//
//   a.b(x)     →  pw$C("…",this,pw$t=a,pw$t.b)(x)
//   a.b        →  pw$G("…",this,a,o=>o.b)
//   a.b += x   →  pw$S("…",this,a,o=>o.b,(o,v)=>o.b=v).v += x
import type * as oxc from 'oxc-parser';
import { calleeOf, fieldUse, type Invocation, isInNewCallee } from '../source/expressions.ts';
import { depthOf, type Node, staticKey, unwrap } from '../source/nodes.ts';
import { quote } from './quote.ts';
import { applyWraps, holding, type Wrap } from './wraps.ts';
import type { Site } from './step.ts';
import type { WovenFile } from './woven-file.ts';

/** All of a file's sites on calls, `new` and member expressions. */
export function weaveAccesses(file: WovenFile, sites: readonly Site[]): void {
  const wraps = new Map<Node, Wrap>();
  const fields = new Map<oxc.MemberExpression, { get?: Site; set?: Site }>();
  for (const site of sites) {
    const { kind, node } = site.shadow;
    if (node.type === 'MemberExpression') {
      fields.set(node, { ...fields.get(node), [kind === 'field-get' ? 'get' : 'set']: site });
    } else if (node.type === 'NewExpression') {
      weaveNew(file, site, node);
    } else {
      wraps.set(...calleeWrap(file, node as Invocation, file.spec(site)));
    }
  }
  for (const [node, { get, set }] of fields) wraps.set(node, fieldWrap(file, node, get, set));
  applyWraps(file, wraps, (call) => calleeWrap(file, call, '0'));
}

function weaveNew(file: WovenFile, site: Site, node: oxc.NewExpression): void {
  const depth = depthOf(node);
  const { callee } = node;
  // In `new new A()().b` the inner one may not turn into a bare call.
  const [open, close] = isInNewCallee(node) ? ['(', ')'] : ['', ''];
  file.edits.replace(
    node.start,
    node.start + 'new'.length,
    `${open}${file.use('N')}(${file.spec(site)},${file.thisAt(node)},`,
  );
  file.edits.close(callee.end, ')', depth);
  const hasArguments = node.end > (node.typeArguments ?? callee).end;
  file.edits.close(node.end, (hasArguments ? '' : '()') + close, depth);
}

/** Puts a stand-in in the callee's place, which runs the advice when it gets the arguments. */
function calleeWrap(file: WovenFile, call: Invocation, spec: string): [Node, Wrap] {
  const callee = unwrap(calleeOf(call));
  const isOptional = call.type === 'CallExpression' && call.optional;
  const head = `${file.use(isOptional ? 'O' : 'C')}(${spec},${file.thisAt(call)},`;
  if (callee.type !== 'MemberExpression') {
    // With its parentheses, which a comma expression needs. The call's depth puts the stand-in
    // outside whatever is woven at the callee itself.
    const outer = calleeOf(call);
    const [open, close] = mayBeQualified(file, callee) ? keepingCall(file, callee) : ['', ''];
    return [
      call,
      { around: outer, prefix: `${head}void 0,${open}`, suffixes: [[outer.end, `${close})`]] },
    ];
  }
  const { object } = callee;
  const [hold, held] = holding(file, object);
  return [
    callee,
    {
      prefix: head + hold,
      suffixes: [
        [object.end, `${held},${file.prefix}t`],
        [callee.end, ')'],
      ],
    },
  ];
}

/** In a namespace, TypeScript may compile `f()` to `Shop.f()`, which has a `this`. */
function mayBeQualified({ module }: WovenFile, callee: Node): callee is oxc.IdentifierReference {
  if (!module.isTypeScript || callee.type !== 'Identifier') return false;
  for (let at = callee.parent; at; at = at.parent!) if (at.type === 'TSModuleBlock') return true;
  return false;
}

/** Text around a callee that leaves the compiler a call of it. */
function keepingCall({ prefix }: WovenFile, { name }: oxc.IdentifierReference): [string, string] {
  return ['typeof ', `=="function"?(...${prefix}p)=>${name}(...${prefix}p):${name}`];
}

function fieldWrap(file: WovenFile, node: oxc.MemberExpression, get?: Site, set?: Site): Wrap {
  const self = file.thisAt(node);
  const isSuper = node.object.type === 'Super';
  const owner = isSuper ? 'super' : 'o';
  const getter = get && `${file.use('G')}(${file.spec(get)},${self},`;
  let head = getter!;
  let reader = 'o=>';
  let tail = ')';
  if (fieldUse(node).writes) {
    const key = staticKey(node.property, node.computed)!;
    const property = node.computed ? `[${quote(key)}]` : `.${key}`;
    head = `${file.use('S')}(${set ? file.spec(set) : 0},${self},`;
    reader = getter ? `o=>${getter}o,o=>` : reader;
    tail = `${getter ? ')' : ''},(o,v)=>${owner}${property}=v).v`;
  }
  if (isInNewCallee(node)) [head, tail] = [`(${head}`, `${tail})`];
  return isSuper
    ? { prefix: `${head}this,${reader}`, suffixes: [[node.end, tail]] }
    : {
        prefix: head,
        suffixes: [
          [node.object.end, `,${reader}o`],
          [node.end, tail],
        ],
      };
}
