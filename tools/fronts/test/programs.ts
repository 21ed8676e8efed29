// Programs whose types are often left to inference, and pointcuts that depend on those types.

/** The same seed gives the same choices. */
function chooser(seed: number) {
  let state = seed * 7919;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return { below, pick: (items) => items[below(items.length)] };
}

/** Each method, with its types written and with them left out. */
const METHODS = {
  save: [
    'save(item: Item): number { return item.size; }',
    'save(item = new Item()) { return item.size; }',
  ],
  load: ['load(id: Id): Item { return new Item(); }', 'load(id = "") { return new Item(); }'],
  drop: ['drop(): void {}', 'drop() {}'],
  sync: ['async sync(): Promise<void> {}', 'async sync() {}'],
};

const USES = ['.save(new Item())', '.load("a")', '.drop()', '.sync()', '.count', '.count = 2'];
const CLASSES = ['Root', 'Lone', 'A', 'B', 'C', 'D', 'E'];
const INTERFACES = ['Store', 'Closing'];

const GROUND = `export class Item { size = 1 }
export type Id = string;
export interface Store { save(item: Item): number; load(id: Id): Item }
export interface Closing { drop(): void }
export class Box<T> { constructor(public value: T) {} get(): T { return this.value; } }
export function Tx(..._: unknown[]): void {}
export function Stamped<T extends new (...args: any[]) => object>(Base: T) {
  return class extends Base { stamp(): void {} };
}`;

/** Ways to reach an instance of `K`, a subclass of `Root`. `$` is what is done with it. */
const RECEIVERS = [
  'new K()$;',
  'const k = new K(); k$;',
  'const k: Root = new K(); k$;',
  'let k: Root | undefined; k = new K(); k$;',
  'function f(k: K) { k$; } f(new K());',
  'function f<T extends K>(k: T) { k$; } f(new K());',
  'function f(k: Root) { if (k instanceof K) k$; } f(new K());',
  'function f(k: Root) { if (!(k instanceof K)) return; const same = k; same$; } f(new K());',
  'const is = (k: Root) => k instanceof K; function f(k: Root) { if (is(k)) k$; } f(new K());',
  'function must(k: Root): asserts k is K {} function f(k: Root) { must(k); k$; } f(new K());',
  'function f(k: K | Lone) { k$; } f(new K());',
  'function f(k: K | Lone) { if ("isLone" in k) return; k$; } f(new K());',
  'class H { k: Root = new K(); go() { if (this.k instanceof K) this.k$; } } new H().go();',
  'class H { k = new K() as Root; go() { this.k$; } } new H().go();',
  'class H<T extends Root> { constructor(public k: T) {} } new H(new K()).k$;',
  'new Box(new K()).get()$;',
  'const box: Box<K> = new Box(new K()); box.value$;',
  '[new K()].forEach((k) => { k$; });',
  'for (const k of [new K()]) k$;',
  'const { k } = { k: new K() }; k$;',
  'const o: { k: Root } = { k: new K() }; o.k$;',
  'const k = new K() as Root; k$;',
  'function make() { return new K(); } make()$;',
  'const make: () => Root = (): K => new K(); make()$;',
  'function make(a: string): K; function make(): Root; function make(a?: string): Root { return new K(); } make("")$;',
  'async function make(): Promise<K> { return new K(); } (await make())$;',
  'type Same = K; function f(k: Same) { k$; } f(new K());',
  'class Mine extends Stamped(K) { go() { this$; } } new Mine().go();',
  'class Mine extends K { go() { this$; } } new Mine().go();',
  'new (class extends K {})()$;',
  'function f(this: K) { this$; } f.call(new K());',
  'const handle: (k: K) => void = (k) => { k$; }; handle(new K());',
];

function model({ below, pick }) {
  const classes = CLASSES.map((name, index) => {
    const isRoot = index < 2;
    const parent = pick(
      CLASSES.slice(0, index)
        .filter((each) => each !== 'Lone')
        .concat('Root'),
    );
    const heritage = isRoot ? '' : `extends ${below(3) ? parent : `Stamped(${parent})`}`;
    const promise = below(2) ? '' : `implements ${pick(INTERFACES)}`;
    const methods = Object.values(METHODS)
      .filter(() => isRoot || below(2))
      .map((forms) => `${pick(['', '', '@Marked '])}${isRoot ? forms[0] : pick(forms)}`);
    const count = isRoot ? pick(['count: number = 0;', 'count = [0].length;']) : '';
    return `export class ${name} ${heritage} ${promise} {
  is${name} = true; ${count}
  ${methods.join('\n  ')}
}`;
  });
  return `import { Item, Stamped, Tx as Marked, type Closing, type Id, type Store } from './ground.js';
${classes.join('\n')}`;
}

function pointcut({ below, pick }) {
  const type = () => pick([...CLASSES, ...INTERFACES]) + pick(['', '', '+']);
  const owner = () => (below(6) ? type() : `(${type()} || ${type()})`);
  const name = () => pick(['*', '*', ...Object.keys(METHODS)]);
  const result = () => pick(['void', 'number', 'Item', 'Promise', '!void']);
  const parameters = () => pick(['', '*', 'Item', 'string', 'Id', 'Root+', '!string']);
  const kind = () => pick(['call', 'execution']);
  return pick([
    () => `${kind()}(* ${owner()}.${name()}(..))`,
    () => `call(* ${owner()}.${name()}(..))`,
    () => `${kind()}(${result()} *(..))`,
    () => `${kind()}(* *(${parameters()}))`,
    () => `${kind()}(${result()} ${owner()}.*(${parameters()}))`,
    () => `${kind()}(${pick(['@Tx', '!@Tx', 'async', '@ground.Tx'])} * ${name()}(..))`,
    () => `${pick(['get', 'set'])}(${pick(['*', 'number'])} ${owner()}.count)`,
    () => `call(* ${name()}(..)) && target(${pick([...CLASSES, ...INTERFACES])})`,
    () => `execution(* *(..)) && ${pick(['within', 'this'])}(${type()})`,
    () => `call(* *(..)) && withincode(* *(${pick(CLASSES)}))`,
    () => `${kind()}(${pick(CLASSES)}+.new())`,
  ])();
}

/** Each use is a module of its own, so that a warning about one says nothing of the others. */
export function generate(seed: number, pointcutCount: number) {
  const choose = chooser(seed);
  const uses = RECEIVERS.map((receiver) => {
    const code = receiver.replace('$', choose.pick(USES));
    return `import { Box, Item, Stamped } from './ground.js';
import { Lone, Root, ${choose.pick(CLASSES.slice(2))} as K } from './model.js';
${code}`;
  });
  return {
    files: {
      'src/ground.ts': GROUND,
      'src/model.ts': model(choose),
      ...Object.fromEntries(uses.map((text, index) => [`src/use${index}.ts`, text])),
      'src/main.ts':
        uses.map((_, index) => `await import('./use${index}.js');`).join('\n') + '\nexport {};',
    },
    pointcuts: Object.fromEntries(
      Array.from({ length: pointcutCount }, (_, index) => [`p${index}`, pointcut(choose)]),
    ),
  };
}
