import { describe, expect, test } from 'vitest';
import { createProject, fronts, probe } from './fronts.ts';

const driver = {
  'node_modules/driver/package.json': {
    name: 'driver',
    version: '1.0.0',
    type: 'module',
    main: 'index.js',
  },
  'node_modules/driver/index.js': `export class Client { static open() { return new Client(); } }
    export class Database {}
    export function Cursor() {}
    Cursor.prototype = { constructor: Cursor };
    const mark = () => () => {};
    export { mark as Get };`,
  'node_modules/driver/index.d.ts': `export class Client { static open(): Client }
    export class Database {}
    export class Cursor {}
    export interface Closeable { close(): void }
    export function Get(): (...args: any[]) => void;`,
};

describe.each(Object.entries(fronts))('the %s', (_, weaveAndRun) => {
  test.each([true, false])('tests what a class is (experimentalDecorators: %s)', async (legacy) => {
    const tested = {
      simple: 'Database',
      qualified: 'store.Database',
      wildcard: '*Repository',
      face: 'Saving',
      outsideFace: 'Closeable',
      annotated: '@Entity *',
      outside: 'Client',
      constructorFunction: 'Cursor',
      short: 'Db',
    };
    const pointcuts = Object.entries(tested).map(([key, type]) => [
      key,
      `execution(take(..)) && args(*, ${type})`,
    ]);
    const dir = createProject(
      {
        ...driver,
        'src/probe.aspect.ts': probe(Object.fromEntries(pointcuts), 'jp.args[0]'),
        'src/store.ts': `import type { Closeable } from 'driver';
          const Entity = (..._: unknown[]): void => {};
          export interface Saving {}
          export class Database implements Closeable { static open() { return new Database(); } close() {} }
          export class Replica extends Database {}
          export class Db {}
          export const OrderRepository = class implements Saving {};
          @Entity export class Order { static empty = new Order(); }`,
        'src/main.ts': `import * as driver from 'driver';
          import * as store from './store.js';
          function take(_label: string, _value: unknown) {}
          take('own', store.Database.open());
          take('subclass', new store.Replica());
          take('namesake', new driver.Database());
          take('repository', new store.OrderRepository());
          take('order', store.Order.empty);
          take('client', driver.Client.open());
          take('cursor', new driver.Cursor());
          take('db', new store.Db());
          take('minified', new (Object.defineProperty(class {}, 'name', { value: 'Db' }))());`,
      },
      { experimentalDecorators: legacy },
    );
    expect(await weaveAndRun(dir)).toEqual({
      lines: [
        'simple own',
        'qualified own',
        'outsideFace own',
        'simple subclass',
        'qualified subclass',
        'outsideFace subclass',
        'simple namesake',
        'wildcard repository',
        'face repository',
        'annotated order',
        'outside client',
        'constructorFunction cursor',
        'short db',
      ],
      warnings: '',
    });
  });

  test('knows a declared annotation by what it resolves to', async () => {
    const dir = createProject({
      'src/probe.aspect.ts': `import { aspect, before, declareAnnotation } from 'penweave/aspect';
        import { Admin as Only } from './marks.js';
        export const Probe = aspect({
          mark: declareAnnotation('method', '* wipe()', Only),
          guard: before('execution(@Admin * *(..))', (jp) => console.log(jp.signature.name)),
        });`,
      'src/marks.ts': 'export const Admin = (..._: unknown[]): void => {};',
      'src/main.ts': 'export class Api { wipe() {} } new Api().wipe();',
    });
    expect(await weaveAndRun(dir)).toEqual({ lines: ['wipe'], warnings: '' });
  });

  test('knows a decorator by what it resolves to', async () => {
    const dir = createProject({
      ...driver,
      'src/probe.aspect.ts': probe({
        simple: 'execution(@Admin * *(..))',
        qualified: 'execution(@auth.marks.Admin * *(..))',
        called: 'call(@Admin * renamed(..))',
        outside: 'execution(@driver.Get * *(..))',
        parameter: 'execution(* *(@Admin (*)))',
        type: 'execution(* *(..)) && @within(Admin)',
      }),
      'src/auth/marks.ts': 'export function Admin(..._: unknown[]): void {}',
      'src/auth/index.ts': `export { Admin as Guard, Admin as default } from './marks.js';`,
      'src/other.ts': 'export function Admin(..._: unknown[]): void {}',
      'src/api.ts': `import { Get as Route } from 'driver';
        import Plain, { Guard as Only } from './auth/index.js';
        import * as auth from './auth/index.js';
        import { Admin } from './other.js';
        const Alias = Only;
        export class Api {
          @Only renamed() {}
          @auth.Guard namespaced() {}
          @Alias aliased() {}
          @Admin namesake() {}
          @Route() routed(@Plain _id?: string) {}
        }
        @Plain export class Panel { show() {} }`,
      'src/main.ts': `import { Api, Panel } from './api.js';
        for (const api of [new Api()]) {
          api.renamed(); api.namespaced(); api.aliased(); api.namesake(); api.routed();
        }
        new Panel().show();`,
    });
    const both = (name) => [`simple ${name}`, `qualified ${name}`];
    expect(await weaveAndRun(dir)).toEqual({
      lines: [
        'called renamed',
        ...['renamed', 'namespaced', 'aliased'].flatMap(both),
        'simple namesake',
        'outside routed',
        'parameter routed',
        'type show',
      ],
      warnings: '',
    });
  });
});
