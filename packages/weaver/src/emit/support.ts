// The small functions that woven code calls. A file gets those that it uses, at its end, where
// hoisting makes them work even before the module has run. Each does what the unwoven code would
// while no aspect has loaded. `$` stands for the file's prefix, and `@` for
// a dollar sign; `$F()` gives `$R`, the runtime.

interface Support {
  code: string;
  needs?: string[];
}

export const support = {
  /** The global object, for the built-ins whose names the file may have taken. */
  _: { code: '' },
  /** Calls a function. Only while no aspect has loaded does that rest on its prototype. */
  J: { code: 'function $J(f,t,a){return $F()?$R.apply(f,t,a):f.apply(t,a)}' },
  /** Gives what runs the advice of a block. */
  X: { code: 'function $X(s){return $F()?$R.site(s):{run:(t,a,b)=>$J(b,t,a)}}', needs: ['J'] },
  /** Gives a result back, or throws an error on. */
  P: { code: 'function $P(v,f){if(f)throw v;return v}' },
  /** Joins two lists of arguments. */
  Y: { code: 'function $Y(a,b,n){return $F()?$R.join(a,b,n):[...a,...b]}' },
  /** Puts off a parameter's default value, for `U` to evaluate. */
  Q: { code: 'function $Q(f){return $F()?$R.defer(f):f()}' },
  U: { code: 'function $U(v){return $R?$R.resolve(v):v}' },
  W: {
    code: 'function $W(b,c,r,a){return $F()?$R.unpacking(b,c,r,a):function(){return b.apply(this,c())}}',
  },
  /** Runs the static code of a class that can take no block. */
  Z: { code: 'function $Z(c,f){f(c);return c}' },
  /** In an aspect's file: marks advice as split, and proceeds between its halves. */
  M: { code: 'function $M(f,role){f.@inPlace={__proto__:null,role};return f}' },
  T: { code: 'function $T(j,k){try{var v=j.proceed()}catch($e){return k($e,1)}return k(v)}' },
  /** Stands in for a callee. It lets go of the receiver in `$t`. */
  C: {
    code: 'var $t;function $C(s,t,o,f){$t=0;return $F()?$R.call(s,t,o,f):(...a)=>$C.call.call(f,o,...a)}',
  },
  /** The same for an optional call. */
  O: { code: 'function $O(s,t,o,f){return f===null||f===void 0?f:$C(s,t,o,f)}', needs: ['C'] },
  N: {
    code: 'function $N(s,t,f){return $F()?$R.call(s,t,void 0,f):(...a)=>new f(...a)}',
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
      'function $H(g,s){return new($_().Proxy)({},' +
      '{get:(_,k)=>g(k),set:(_,k,v)=>(s(k,v),!0),__proto__:null})}',
    needs: ['_'],
  },
  /** The runtime, for what cannot be done without the aspect. */
  A: {
    code:
      'function $A(n){if($F())return $R;' +
      'throw $_().Error(n+" is needed while its module is still loading. ' +
      'Break the import cycle: use `import type` in the aspect, or move what it imports.")}',
    needs: ['_'],
  },
  /** Defines a static field: now if the aspect has loaded, and otherwise on first use. */
  D: {
    code:
      'function $D(c,k,g){var p=$_().Object.defineProperty,d=v=>' +
      '(p(c,k,{__proto__:null,value:v,writable:!0,enumerable:!0,configurable:!0}),v);' +
      'try{d(g())}catch{p(c,k,{__proto__:null,get:()=>d(g()),set:d,enumerable:!0,configurable:!0})}}',
    needs: ['_'],
  },
  /** Labels a class with its qualified name. */
  L: {
    code:
      'function $L(c,n){var g=$_();(g[g.Symbol.for("penweave.types")]??=new g.WeakMap)' +
      '.set(c.prototype,n)}',
    needs: ['_'],
  },
  /** Brands a class with the keys of the type tests that it passes, beside any that it has. */
  K: {
    code:
      'function $K(c,...k){var g=$_(),m=g[g.Symbol.for("penweave.brands")]??=new g.WeakMap,' +
      'p=c.prototype,o=p&&m.get(p),i=0;while(o&&i<o.length)k[k.length]=o[i++];p&&m.set(p,k)}',
    needs: ['_'],
  },
} satisfies Record<string, Support>;

export type SupportName = keyof typeof support;

/** @param global Gives an expression for the global object. */
export function supportCode(
  used: ReadonlySet<SupportName>,
  prefix: string,
  global: () => string,
): string[] {
  const all = new Set(used);
  for (const name of all)
    for (const need of (support[name] as Support).needs ?? []) all.add(need as SupportName);
  const codeOf = (name: SupportName): string =>
    name === '_' ? `function $_(){return ${global()}}` : support[name].code;
  return [...all].map((name) => codeOf(name).split('$').join(prefix).replaceAll('@', '$'));
}
