/** A module with most kinds of function, and with statements and branches that never run. */
export const CART = `
export enum Size { Small, Large }
export interface Item { name: string; price: number; size?: Size }

export class Cart {
  readonly #items: Item[] = [];
  count = () => this.#items.length;
  constructor(readonly owner: string = 'guest') {}
  add(item: Item, times = 1): this {
    for (let n = 0; n < times; n++) this.#items.push(item);
    return this;
  }
  get total(): number {
    return this.#items.reduce((sum, { price }) => sum + price, 0);
  }
  *names(): Generator<string> {
    for (const item of this.#items) yield label(item);
  }
  async pay(limit: number): Promise<string> {
    await Promise.resolve();
    if (this.total > limit) throw new RangeError('over the limit');
    return isFree(this.total) || limit < 0 ? 'free' : 'paid';
  }
  empty(): void {
    this.#items.length = 0;
  }
}

const isFree = (total: number) => total === 0;
export const label = ({ name, size = Size.Small }: Item) =>
  size === Size.Large ? \`large \${name}\` : name.trim();

export function unused(kind: string): number {
  switch (kind) {
    case 'a': return 1;
    default: return 2;
  }
}

export async function visit(): Promise<unknown[]> {
  const cart = new Cart().add({ name: 'tea', price: 3 }, 2);
  const refusal = await cart.pay(1).catch((error: Error) => error.message);
  return [cart.owner, cart.count(), Array.from(cart.names()), await cart.pay(9), refusal];
}
`;

export const VISIT = ['guest', 2, ['tea', 'tea'], 'paid', 'over the limit'];

/** What `visit` runs. */
export const VISITED = ['add', 'count', 'isFree', 'label', 'names', 'pay', 'total', 'visit'];

/** Notes the name of every function that runs, in a set that the program can print. */
export const ASPECT = `
import { around, aspect } from 'penweave/aspect';
const seen: Set<string> = ((globalThis as any).advised ??= new Set());
export const Every = aspect({
  all: around('execution(* *(..))', (jp) => (seen.add(jp.signature.name), jp.proceed())),
  calls: around('call(* *.trim(..)) || call(* isFree(..))', (jp) => jp.proceed()),
});
`;

export const ADVISED = 'Array.from<string>((globalThis as any).advised ?? []).sort()';

/** A CommonJS package. */
export const dependencyIn = (folder: string) => ({
  [`${folder}/package.json`]: { name: 'tax', version: '1.0.0', types: 'index.d.ts' },
  [`${folder}/index.js`]: "exports.rate = function rate() { return require('./rate'); };",
  [`${folder}/index.d.ts`]: 'export function rate(): number;',
  [`${folder}/rate.js`]: 'module.exports = 20;',
});

/** Logs one record, with what the shop did and the functions that advice saw. */
export const MAIN = `
import { getLogger } from 'penweave/pen';
import { rate } from 'tax';
import { visit } from './cart.ts';
const result = [...(await visit()), rate()];
getLogger('shop').info({ result, advised: ${ADVISED} }, 'done');
`;

/** The record of `MAIN`. JSON shows that the installed ink was found. */
export const record = (advised: string[]) => ({
  name: 'shop',
  msg: 'done',
  result: [...VISIT, 20],
  advised: advised.toSorted(),
});
