// The small functions that woven code calls. A file gets those that it uses, at its end, where
// hoisting makes them work even before the module has run. Each does what the unwoven code would
// while no aspect has loaded. `$` stands for the file's prefix; `$F()` gives `$R`, the runtime.

interface Support {
  code: string;
  needs?: string[];
}

export const support = {
  /** Gives what runs a function's advice. `f` is its body, if that is the same for every call. */
  '': {
    code:
      'function $(s,f){return $F()?.site(s,f)??' +
      '{run:(t,a,b=f)=>$F()?$(s,f).run(t,a,b):b?.apply(t,a)}}',
  },
  /** Stands in for a callee. It lets go of the receiver in `$t`. */
  C: {
    code:
      'var $t;function $C(s,t,o,f){$t=0;' +
      'return s&&$F()?$R.call(s,t,o,f,globalThis):(...a)=>$C.call.call(f,o,...a)}',
  },
  /** The same for an optional call. */
  O: { code: 'function $O(s,t,o,f){return f===null||f===void 0?f:$C(s,t,o,f)}', needs: ['C'] },
  N: {
    code: 'function $N(s,t,f){return $F()?$R.call(s,t,void 0,f,globalThis):(...a)=>new f(...a)}',
  },
  G: { code: 'function $G(s,t,o,r){return $F()?$R.get(s,t,o,r):r(o)}' },
  S: {
    code:
      'function $S(s,t,o,r,w){return $F()?$R.reference(s,t,o,r,w):' +
      '{get v(){return r(o)},set v(v){w(o,v)}}}',
  },
  /** The value that a field starts with, after the advice on setting it. */
  I: { code: 'function $I(s,t,v){var r;$S(s,t,t,0,(o,x)=>r=x).v=v;return r}', needs: ['S'] },
  /** Parentheses that cannot join a line to the one before it. */
  V: { code: 'var $t;function $V(v){$t=0;return v}' },
  E: {
    code:
      'function $E(t,a,s){return $F()?$R.enter(t,a,s):' +
      '{guard:f=>f(),fail(e){throw e},leave(){}}}',
  },
  B: { code: 'function $B(b,r,a){return $F()?$R.rebinding(b,r,a):b}' },
  /** A prototype through which a moved body reaches the `super` of the method around it. */
  H: {
    code:
      'function $H(g,s){return new globalThis.Proxy({},' +
      '{get:(_,k)=>g(k),set:(_,k,v)=>(s(k,v),!0)})}',
  },
  /** The runtime, for what cannot be done without the aspect. */
  A: {
    code:
      'function $A(n){if($F())return $R;' +
      'throw Error(n+" is needed while its module is still loading. ' +
      'Break the import cycle: use `import type` in the aspect, or move what it imports.")}',
  },
  /** Defines a static field: now if the aspect has loaded, and otherwise on first use. */
  D: {
    code:
      'function $D(c,k,g){var d=v=>' +
      '(Object.defineProperty(c,k,{value:v,writable:!0,enumerable:!0,configurable:!0}),v);' +
      'try{d(g())}catch{' +
      'Object.defineProperty(c,k,{get:()=>d(g()),set:d,enumerable:!0,configurable:!0})}}',
  },
  /** Labels a class with its qualified name. */
  L: {
    code:
      'function $L(c,n){(globalThis[Symbol.for("penweave.types")]??=new WeakMap)' +
      '.set(c.prototype,n)}',
  },
  /** Brands a class with the keys of the type tests that it passes, beside any that it has. */
  K: {
    code:
      'function $K(c,...k){var m=globalThis[Symbol.for("penweave.brands")]??=new WeakMap,' +
      'p=c.prototype;p&&m.set(p,k.concat(m.get(p)??[]))}',
  },
} satisfies Record<string, Support>;

export type SupportName = keyof typeof support;

export function supportCode(used: ReadonlySet<SupportName>, prefix: string): string[] {
  const all = new Set(used);
  for (const name of all)
    for (const need of (support[name] as Support).needs ?? []) all.add(need as SupportName);
  return [...all].map((name) => support[name].code.split('$').join(prefix));
}
