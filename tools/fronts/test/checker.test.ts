import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startChecker } from '@penweave/compiler-tsc/internal/checker';
import { OnDemandWeaver } from '@penweave/project';
import { CheckerProcess } from '@penweave/project/internal';
import { writeFiles } from 'penweave-testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProject, fronts, probe, succeed } from './fronts.ts';

const inferred = {
  'src/probe.aspect.ts': probe({
    parameter: 'execution(* *(User))',
    result: 'execution(Promise *(..))',
    mixin: 'execution(* Db.drop())',
    dom: 'call(* EventTarget.addEventListener(..))',
  }),
  'src/main.ts': `export class User {}
    export class Db { drop(): void {} }
    const Stamped = <T extends new (...args: any[]) => object>(Base: T) => class extends Base {};
    class Mixed extends Stamped(Db) { override drop(): void {} }
    const remove: (user: User) => void = (user) => void user;
    async function load() { return new User(); }
    remove(await load());
    new Mixed().drop();
    new AbortController().signal.addEventListener('abort', () => {});`,
};

describe.each(Object.entries(fronts))('the %s', (_, weaveAndRun) => {
  test('asks the checker what syntax cannot settle', async () => {
    expect(await weaveAndRun(createProject(inferred))).toEqual({
      lines: ['result load', 'parameter remove', 'mixin drop', 'dom addEventListener'],
      warnings: '',
    });
  });

  test('warns of each of those where the checker is switched off', async () => {
    const dir = createProject({ ...inferred, 'penweave.json': { weaver: { checker: false } } });
    const { lines, warnings } = await weaveAndRun(dir);
    expect(lines).toEqual([]);
    for (const key of ['parameter', 'result', 'mixin', 'dom'])
      expect(warnings).toContain(`cannot tell whether Probe.${key} matches`);
  });

  test('knows introduced members, global declarations and a file with a byte order mark', async () => {
    const dir = createProject({
      'src/probe.aspect.ts': `import { aspect, before, introduce } from 'penweave/aspect';
        import { Db } from './db.js';
        export const Probe = aspect({
          added: introduce('Shop', class { db(): Db { return new Db(); } }),
          drop: before('call(* Db.drop())', (jp) => console.log(jp.location.line)),
        });`,
      'src/db.ts': 'export class Db { drop(): void {} }\nexport class Shop {}',
      'src/globals.d.ts': `declare var pool: import('./db.js').Db[];`,
      'src/main.ts': `\uFEFFimport { Db, Shop } from './db.js'; // 🛒\r
        globalThis.pool = [new Db()];\r
        [new Shop()][0].db().drop();\r
        pool[0].drop();`,
    });
    expect(await weaveAndRun(dir)).toEqual({ lines: ['3', '4'], warnings: '' });
  });
});

test('the loader answers for a script beside the sources, and follows edits to types', async () => {
  const db = (type) => `export class Db { drop(): void {} }
    export class Cache { drop(): void {} }
    export const open = () => new ${type}();`;
  const dir = createProject({
    'src/probe.aspect.ts': probe({ it: 'call(* Db.drop())' }),
    'src/db.ts': db('Db'),
    'scripts/pass-on.ts': `import { open } from '../src/db.js'; export const store = open();`,
    'scripts/wipe.ts': `import { store } from './pass-on.js'; store.drop();`,
  });
  const start = () => succeed(dir, '--import', 'penweave/register', 'scripts/wipe.ts');
  expect(await start()).toEqual({ lines: ['it drop'], warnings: '' });
  writeFiles(dir, { 'src/db.ts': db('Cache') });
  expect((await start()).lines).toEqual([]);
  writeFiles(dir, {
    'scripts/pass-on.ts': `import { Db } from '../src/db.js'; export const [store] = [new Db()];`,
  });
  expect((await start()).lines).toEqual(['it drop']);
});

function countingProcess() {
  const counted = { starts: 0 };
  const checker = new CheckerProcess((settings) => (counted.starts++, startChecker(settings)));
  onTestFinished(() => checker.close());
  return { counted, checker };
}

function weaveMain(dir, checker) {
  const path = join(dir, 'src/main.ts');
  const weaver = new OnDemandWeaver({ cwd: dir, checker });
  return weaver.weave(path, readFileSync(path, 'utf8'), () => ({ importSpecifier: String }));
}

test.each([
  'execution(* *(..))',
  'execution(public * *Service.*(..))',
  'execution(* Cart.*(..))',
  'execution(* Entity+.*(..))',
  'execution(@Logged * *(..))',
  'call(* console.*(..))',
  'call(* fs.*Sync(..))',
  'call(* Cart.total(..))',
  'call(Cart.new(..))',
  'execution(* *(..)) && args(Cart)',
])('no checker starts for %s', (pointcut) => {
  const dir = createProject({
    'src/probe.aspect.ts': probe({ it: pointcut }),
    'src/main.ts': `import fs from 'node:fs';
      interface Entity {}
      class Refusal extends Error { why() { return this.message.trim(); } }
      class Cart implements Entity, Iterable<number> {
        /** @Logged */
        total(prices = [1]) { return prices.map((price) => price.toFixed()); }
        *[Symbol.iterator]() {}
      }
      class CartService { show(cart: Cart) { console.log(cart.total(), new Map()); } }
      new CartService().show(new Cart());
      fs.readFileSync('');`,
  });
  const { counted, checker } = countingProcess();
  const { matches, problems } = weaveMain(dir, checker);
  expect(matches.length).toBeGreaterThan(0);
  expect({ problems, ...counted }).toEqual({ problems: [], starts: 0 });
});

test('a checker outlives a weaver, but not a change to a file that it read for itself', () => {
  const main = (line) => `import { stores } from '../lib/stores.js'; ${line} stores[0].drop();`;
  const stores = (type) => `export declare class Db { drop(): void }
    export declare class Cache { drop(): void }
    export declare const stores: ${type}[];`;
  const dir = createProject({
    'src/probe.aspect.ts': probe({ it: 'call(* Db.drop())' }),
    'src/main.ts': main(''),
    'lib/stores.d.ts': stores('Db'),
  });
  const { counted, checker } = countingProcess();
  const weave = () => [weaveMain(dir, checker).matches.length, counted.starts];
  expect(weave()).toEqual([1, 1]);
  writeFiles(dir, { 'src/main.ts': main('stores[1].drop();') });
  expect(weave()).toEqual([2, 1]);
  writeFiles(dir, { 'lib/stores.d.ts': stores('Cache') });
  expect(weave()).toEqual([0, 2]);
});

test('a checker that fails is an error that names the file and the switch', () => {
  const checker = new CheckerProcess(() => {
    throw new Error('out of memory');
  });
  expect(() => weaveMain(createProject(inferred), checker)).toThrow(
    /failed on .*main\.ts: out of memory\n.*"checker": false/,
  );
});
