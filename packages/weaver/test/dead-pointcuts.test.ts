import { describe, expect, test } from 'vitest';
import { aspectWith, weaveProject } from './project.ts';

const files = {
  'package.json': '{ "dependencies": { "db": "1", "unused": "1" } }',
  'shop/cart.ts': `import { Admin as Boss } from '../auth.js';
    export interface Repository<Item> { save(item: Item): void }
    export class Base { id = 0; touch() {} }
    /** Once a Basket. @service */
    export class Cart extends Base {
      total = 0;
      constructor(private owner: string) { super(); }
      @Boss remove(): void {}
      /** @audited */
      purge(): void { function sweep() {} }
      #secret() {}
    }
    export class OrderService implements Repository<Cart> { save(order: Cart) {} flush() {} }
    export const settings = { limit: 1, reload() {} };
    export const checkout = (cart: Cart) => { const Trolley = 'Hamper'; };`,
  'auth.ts': 'export function Admin() {} export const Guest = role();',
  'order.ts': 'export const order = { id: 1 };',
  'main.ts': `import { EventEmitter } from 'node:events';
    import { Writable } from 'node:stream';
    import { connect, Model } from 'db';
    import { Cart, Sack, type Cart as Purchase } from './shop/cart.js';
    export function always(purchase: Purchase, sack: Sack) { new Cart('').delete(); connect().query(); }
    const Timed = (Base) => class extends Base { elapsed() {} };
    export class Job extends Timed(Cart) {}
    export class Bus extends EventEmitter { send() {} }
    export class Panel extends HTMLElement {}
    export class User extends Model {}
    export class Sink extends Writable {} new Sink().bytesSent;
    declare global { interface Window { app: unknown } }
    const create = (ctor) => new ctor();
    export class Client {}
    export class Request {}
    export class Bag { [key: string]: unknown }
    export class Merged {} export interface Merged { inner(): void }
    export namespace Merged { export function make() {} }
    const Product = makeClass(); new Product(); new Stripe(); chrome.runtime.connect();
    declare module './shop/cart.js' { interface Base { augmented(): void } }`,
  'legacy.js': `export class Old { constructor() { this.count = 0; } run() { this.step(); } }
    class Newer extends Old { step() {} }
    export class Mixed {} Object.assign(Mixed.prototype, { blend() {} });
    export class Filled { constructor(json) { Object.assign(this, json); } }
    export function Ancient() { this.age = 1; } Ancient.prototype.creak = function () {};
    new Filled({}).colour; new Old().label = '';
    Object.defineProperty(Old.prototype, 'defined', { value() {} });
    /** @typedef {{ x: number }} Point */`,
  'patch.js': `import { Old } from './legacy.js'; Old.prototype.patched = function () {};`,
  'ambient.d.ts': `declare class Widget { paint(): void } declare const analytics: Tracker;
    declare module 'jobs' { export class Queue { drain(): void } }`,
  'node_modules/db/package.json': '{ "version": "1.0.0" }',
  'node_modules/db/index.d.ts': `import type { Pool } from './pool.js';
    /** @example class Basket {} */
    export function connect(): Pool; export function Column(): void;
    export class Model { persist(): void } export class Table extends Model { drop(): void }
    export class Client { release(): void }`,
  'node_modules/db/pool.d.ts': 'export interface Pool { /** @slow */ query(): void }',
  'node_modules/db/index.js': "require('./wire.js');",
  'node_modules/db/wire.js': 'class Wire { frame() {} }',
  'node_modules/unused/package.json': '{ "version": "1.0.0" }',
  'node_modules/unused/index.d.ts': `export class Forbidden { touch(): void }
    declare module 'db' { interface Model { paginate(): void } }`,
};

const declarations = `added: introduce('Cart', { approve() {} }),
  parents: declareParents('OrderService', Tracked),
  mark: declareAnnotation('method', '* purge()', '@marked'),`;
const prelude = 'class Tracked { history() {} } /** Looks for @vanished in a Basket. */';

function lint(member, options = {}, aspectOptions = '') {
  const aspect = aspectWith(`${declarations} ${member}`, prelude, aspectOptions);
  const programFiles = [...Object.keys(files), 'a.aspect.ts']
    .filter((name) => /^(?!node_modules).*s$/.test(name))
    .map((name) => `/project/${name}`);
  return weaveProject(
    { ...files, 'a.aspect.ts': aspect },
    { programFiles, ...options },
  ).problems.filter(({ id }) => !/^(?:undecided-type|declared-|cannot-weave)/.test(id));
}
const brief = (problems) => problems.map(({ id, text, notes }) => `${id} ${text}: ${notes[0]}`);
const branch = (part) => `it: before('execution(* always(..)) || ${part}', () => {})`;
const rule = (pattern) => `it: declareError('${pattern}', 'no')`;

describe('a dead name is reported', () => {
  test.each([
    'execution(* Crat.*(..))',
    'call(Crat.new(..))',
    'get(* Crat.total)',
    '!within(Crat)',
    'within(Cart || !Crat)',
    'within((Crat)+)',
    'cflow(execution(* Crat+.*(..)))',
    'withincode(* Crat.*(..))',
    'this(Crat)',
    'target(Crat)',
    'args(.., Crat[])',
    'handler(Crat)',
    'staticinitialization(hasmethod(* *(Crat)))',
    'execution(Promise<Crat> *(..))',
  ])('a type in %s', (part) => {
    expect(brief(lint(branch(part)))).toEqual([
      'unknown-type Crat: No type is named "Crat". Did you mean "Cart" (shop/cart.ts)?',
    ]);
  });

  test.each([
    'execution(* Cart.pruge(..))',
    'execution(* pruge(..))',
    '!call(* Cart.pruge(..))',
    'call(* Base+.pruge(..))',
    'call(* (Cart || Base).pruge(..))',
    'call(* shop..pruge(..))',
    'call(* Job.pruge(..))',
    'cflowbelow(call(* pruge(..)))',
    'withincode(* Cart.pruge(..))',
    'within(hasmethod(* pruge()))',
  ])('a member in %s', (part) => {
    expect(brief(lint(branch(part)))).toEqual([
      'unknown-member pruge: No member is named "pruge". Did you mean "purge" (shop/cart.ts)?',
    ]);
  });

  test.each([
    'execution(@Admn * *(..))',
    'execution(!@Admn * *(..))',
    'execution(* *(@Admn (*)))',
    '@annotation(Admn)',
    '@within(service || Admn)',
    '@withincode(Admn)',
    'within(@Admn *)',
  ])('an annotation in %s', (part) => {
    expect(brief(lint(branch(part)))).toEqual([
      'unknown-annotation Admn: No decorator or JSDoc tag is named "Admn". Did you mean "Admin"?',
    ]);
  });

  test.each([
    ['within(Basket)', 'No type is named "Basket".'],
    ['within(Trolley)', 'No type is named "Trolley".'],
    ['within(Hamper)', 'No type is named "Hamper".'],
    ['within(Sack)', 'No type is named "Sack".'],
    ['within(Purchase)', 'No type is named "Purchase".'],
    ['this(Item)', 'No type is named "Item".'],
    ['call(* Basket.flush())', 'Did you mean "OrderService" (shop/cart.ts)?'],
    ['within(*Servce)', 'No type matches "*Servce". Did you mean "*Service"?'],
    ['within(*Handler)', 'No type matches "*Handler".'],
    ['!within(shop.legacy..*)', 'No type matches "shop.legacy..*".'],
    ['!within(*Sevrice)', 'Did you mean "*Service"?'],
    ['target(HTMLElemnt)', 'Did you mean "HTMLElement"?'],
    ['call(* db.Cleint.*(..))', 'Did you mean "db.Client"?'],
    ['call(* http.Sevrer.*(..))', 'Did you mean "http.Server"?'],
    ['call(* Cart.delete())', 'No member of Cart is named "delete". Did you mean one of "remove"'],
    ['execution(* delete())', 'No member is named "delete".'],
    ['execution(* Repository.flush())', 'No member of Repository is named "flush".'],
    ['execution(* Request.clone())', 'No member of Request is named "clone".'],
    ['call(* Bus.delete())', 'No member of Bus is named "delete".'],
    ['call(* Old.delete())', 'No member of Old is named "delete".'],
    ['execution(* Cart.find*())', 'No member of Cart matches "find*".'],
    ['execution(* Cart.#secert())', 'Did you mean "#secret"'],
    ['execution(* shop.cart.chekout(..))', 'Did you mean "checkout"'],
    ['set(* Cart.totl)', 'Did you mean "total"'],
    ['within(hasfield(* totl))', 'Did you mean "total"'],
    ['call(* Cart.aprove())', 'Did you mean "approve" (a.aspect.ts)?'],
    ['call(* Pool.qeury())', 'Did you mean "query"'],
    ['call(* db.conect())', 'Did you mean "connect"'],
    ['call(* console.lgo(..))', 'Did you mean "log"?'],
    ['call(* fs.*Snyc(..))', 'Did you mean "*Sync"?'],
    ['call(* document.wirte(..))', 'Did you mean "write"?'],
    ['@annotation(auditted)', 'Did you mean "audited"?'],
    ['@annotation(order.Admin)', 'No decorator or JSDoc tag is named "order.Admin".'],
    ['@annotation(markd)', 'Did you mean "marked"?'],
    ['@annotation(vanished)', 'No decorator or JSDoc tag is named "vanished".'],
    ['args(strng)', 'Did you mean "string"?'],
  ])('%s', (part, note) => {
    expect(brief(lint(branch(part)))).toEqual([expect.stringContaining(note)]);
  });

  test.each([
    ['args(name)', 'jp.args'],
    ['args(order, ..)', 'jp.args'],
    ['args(settings)', 'jp.args'],
    ['args(ctor)', 'jp.args'],
    ['this(cart)', 'jp.this'],
    ['target(event)', 'jp.target'],
  ])("AspectJ's binding in %s", (part, fix) => {
    expect(brief(lint(branch(part)))).toEqual([
      expect.stringMatching(new RegExp(`^unknown-type .*binds no names.* read ${fix} in`)),
    ]);
  });

  test.each([
    [rule('call(* Basket.total())'), 'Basket'],
    [rule('call(* Cart.delete(..))'), 'delete'],
    [rule('call(* evla(..))'), 'evla'],
    [rule('call(* consle.*(..))'), 'consle'],
    [rule('call(* shop.web..*(..))'), 'shop.web.'],
    [rule('call(* console.*(..)) && within(*Controller)'), '*Controller'],
    [rule('call(* console.*(..)) && withincode(* render(..))'), 'render'],
    [rule('Repositry+ && !hasfield(* id)'), 'Repositry'],
    ["it: introduce('Base || Crat', { more: 1 })", 'Crat'],
    ["it: declareAnnotation('method', '(* purge()) || (* remvoe())', '@x')", 'remvoe'],
    ["it: declarePrecedence('A, Cart')", 'Cart'],
  ])('in %s', (member, text) => {
    expect(lint(member)).toMatchObject([{ id: expect.stringMatching(/^unknown-/), text }]);
  });

  test('in a scope, and in the config', () => {
    const options = {
      include: ['*', 'shpo..*'],
      exclude: ['Crat', '*Test'],
      aspects: [{ name: 'A', scope: '!Bsae' }],
    };
    expect(lint('', options, "{ scope: '* || main.Jbo' }")).toMatchObject([
      { message: 'weaver.include has "shpo..*", which matches no type', span: undefined },
      { message: 'weaver.exclude names the unknown type "Crat"' },
      { message: 'the scope of A names the unknown type "main.Jbo"', text: 'main.Jbo' },
      { message: 'the scope of A names the unknown type "Bsae"', span: undefined },
    ]);
  });

  test('once, where several members share a named pointcut', () => {
    const members = `p: 'execution(* always(..)) || within(Crat)',
      a: before('p()', () => {}), b: after('p()', () => {})`;
    expect(lint(members)).toMatchObject([{ message: 'A.a names the unknown type "Crat"' }]);
  });

  test('at the severity that is set', () => {
    const options = { lint: { 'unknown-member': 'error', 'unknown-annotation': 'ignore' } };
    expect(lint(branch('call(@Admn * Cart.pruge())'), options)).toMatchObject([
      { id: 'unknown-member', severity: 'error' },
    ]);
  });
});

describe('there is no false alarm', () => {
  test.each([
    'call(* Cart.touch()) || set(* Cart.owner) || execution(* Cart.#secret())',
    'call(* Cart.approve()) || call(* OrderService.history()) || call(* Cart.toString())',
    'call(* Cart.augmented()) || call(* Merged.inner()) || call(* Merged.make())',
    'execution(* Repository+.flush()) || execution(* (Base)+.purge())',
    'execution(* shop.cart.sweep()) || execution(* settings.reload()) || this(settings)',
    'call(* Job.elapsed()) || call(* Job.purge()) || get(* Bag.delete)',
    'call(* Bus.emit(..)) || call(* Panel.attachShadow(..)) || call(* User.persist())',
    'call(* User.paginate())',
    'call(* Model+.drop()) || call(* Sink._final(..)) || get(* Sink.bytesSent) || call(* Window.focus())',
    'call(* Client.release()) || call(* Request.clone())',
    'get(* Old.count) || get(* Old.label) || call(* Old.step()) || call(* Old.patched())',
    'call(* Old.defined()) || call(* Mixed.blend()) || get(* Filled.colour)',
    'call(Ancient.new()) || get(* Ancient.age) || execution(* Ancient.creak())',
    'call(* Pool.query()) || call(* db.Pool.query()) || call(* db..*(..)) || call(* db.connect())',
    'target(HTMLCanvasElement) || args(RequestInit) || call(* localStorage.setItem(..))',
    'call(* Intl.Collator.compare(..)) || call(* process.stdout.write(..)) || this(Readable)',
    'call(* fs.promises.readFile(..)) || execution(NodeJS.Timeout *(..)) || get(* Error.stack)',
    'call(* Widget.paint()) || call(* analytics.*(..)) || call(* jobs.Queue.drain())',
    'execution(* *(Item)) || execution(* *(Purchase, ..)) || execution(Point *(..))',
    'call(Product.new()) || call(Stripe.new()) || call(* chrome.runtime.*(..))',
    'args(string, Function, object, Cart[], *Error) || within(A) || within(shop.cart)',
    '@annotation(Admin || Boss || Guest || Column || audited || marked || deprecated)',
    '@annotation(auth.Admin || auth.Guest || auth.*) || call(@slow * *(..)) || @within(service) || !@annotation(untraced)',
    '!within(*Test) || !execution(* *Internal(..)) || !call(* lodash..*(..))',
    'execution(* *.[Symbol.iterator]()) || execution(* default(..))',
  ])('%s', (part) => expect(brief(lint(branch(part)))).toEqual([]));

  test.each([
    'call(* fs.*Sync(..))',
    'call(* fs.globSync(..))',
    'call(* eval(..)) || call(Function.new(..)) || call(* alert(..))',
    'set(* innerHTML) || call(* document.write(..))',
    'call(* child_process.exec*(..)) || get(* process.env)',
    'call(* moment(..)) || call(* lodash.*(..)) || call(* left-pad..*(..))',
    'call(* Forbidden.touch())',
    'execution(* componentWillMount(..)) || execution(* Base+.toJSON())',
    'execution(* Cart.set*(..)) || execution(* *Impl.*(..))',
    '*Manager',
  ])('a rule against %s', (pattern) => expect(brief(lint(rule(pattern)))).toEqual([]));

  test("a package's insides count once it is woven", () => {
    const member = branch('execution(* Wire.frame())');
    expect(lint(member)).toMatchObject([{ text: 'Wire' }]);
    expect(lint(member, { wovenPackages: ['db'] })).toEqual([]);
  });
});
