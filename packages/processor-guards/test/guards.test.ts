import { pathToFileURL } from 'node:url';
import { linkPackages } from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject, tsconfig } from '../../build/test/project.ts';

function withGuards(files) {
  const manifest = { dependencies: { '@penweave/processor-guards': '*' } };
  const options = { noUnusedLocals: true, noUnusedParameters: true, verbatimModuleSyntax: true };
  const project = createProject({ 'tsconfig.json': tsconfig(options), ...files }, { manifest });
  linkPackages(project.dir, ['@penweave/processor-guards']);
  return project;
}

test('installing it gives guards that narrow types and check values', async () => {
  const project = withGuards({
    'src/entity.ts': `export interface Entity<T extends Entity<T>> { id: number; parent?: T }
      export enum Role { Admin = 'admin', Guest = 'guest' }`,
    'src/shop/user.ts': `import type { Entity, Role } from '../entity.js';
      /** @guard */
      export interface User extends Entity<User> {
        role: Role;
        level?: Role.Admin | -1 | true;
        tags: readonly string[];
        'home town': { name: string; at: [number, number, string?] } | null;
        scores?: Record<string, bigint>;
        seen?: Map<string, Date>;
        pair?: Pair<number>;
      }
      type Pair<A, B = A[]> = [A, B, ...boolean[]];
      /** @guard */
      export type Tree<T> = { value: T; children: Tree<T[]>[] };`,
    'src/main.ts': `import { isUser } from './shop/user.guards.js';
      export const idOf = (value: unknown): number => (isUser(value) ? value.id : 0);`,
  });
  await project.buildWell();
  const { isUser, isTree } = await import(
    pathToFileURL(`${project.dir}/dist/shop/user.guards.js`).href
  );

  const user = { id: 1, role: 'guest', tags: [], 'home town': null };
  const good = [
    {},
    { parent: { ...user, parent: user }, level: -1, unknown: 1 },
    { 'home town': { name: 'Ys', at: [1, 2] }, level: 'admin' },
    { scores: { a: 1n }, seen: new Map([['a', new Date()]]), pair: [1, [2], true] },
  ];
  const bad = [
    { id: '1' },
    { role: 'root' },
    { level: 'guest' },
    { tags: [1] },
    { parent: { id: 2 } },
    { 'home town': undefined },
    { 'home town': { name: 'Ys', at: [1] } },
    { 'home town': { name: 'Ys', at: [1, 2, 'a', 4] } },
    { scores: { a: 1 } },
    { scores: () => {} },
    { seen: new Map([['a', 1]]) },
    { pair: [1, ['2']] },
    { pair: [1, [2], 3] },
  ];
  expect(good.filter((change) => !isUser({ ...user, ...change }))).toEqual([]);
  expect(bad.filter((change) => isUser({ ...user, ...change }))).toEqual([]);
  expect([null, undefined, 'a', []].filter(isUser)).toEqual([]);

  const isNumber = (value) => typeof value === 'number';
  expect(isTree({ value: 1, children: [{ value: [2], children: [] }] }, isNumber)).toBe(true);
  expect(isTree({ value: 1, children: [{ value: 2, children: [] }] }, isNumber)).toBe(false);
});

test('a type that is declared in parts is checked whole', async () => {
  const project = withGuards({
    'src/a.ts': `export interface Box<T> { size: Size }
      /** @guard */ export interface Box<T> { item: T }
      enum Size { Small = 1 }
      enum Size { Large = 2 }`,
  });
  await project.buildWell();
  const { isBox } = await import(pathToFileURL(`${project.dir}/dist/a.guards.js`).href);
  const boxes = [{ size: 2, item: 1 }, { size: 2, item: 'a' }, { item: 1 }];
  expect(boxes.map((box) => isBox(box, Number.isInteger))).toEqual([true, false, false]);
});

test('a type that can be called takes only a function', async () => {
  const project = withGuards({
    'src/a.ts': `interface Callable { (id: number): void }
      /** @guard */ export interface Handler extends Callable { label: string }
      /** @guard */ export type Maker = { new (): Date };`,
  });
  await project.buildWell();
  const url = pathToFileURL(`${project.dir}/dist/a.guards.js`).href;
  const { isHandler, isMaker } = await import(url);
  const values = [Object.assign(() => {}, { label: 'a' }), { label: 'a' }, Date];
  expect(values.map(isHandler)).toEqual([true, false, false]);
  expect([Date, {}].map(isMaker)).toEqual([true, false]);
});

test('what cannot be checked is an error at its place', async () => {
  const project = withGuards({
    'src/a.ts': `/** @guard */ export class A {}
      /** @guard */ interface B {}
      /** @guard */ export interface C {
        keys: keyof C;
        a: A;
      }`,
  });
  const { problems } = await project.build();
  expect(problems.map(({ location, message }) => `${location.line} ${message}`)).toEqual([
    '1 @guard is for a top-level interface, type or enum, and "A" is none',
    '2 "B" must be exported, or its guard cannot name it',
    '4 @guard cannot check the type "keyof C" at run time',
    '5 @guard cannot check the class "A" at run time',
  ]);
});

test('an option sets the prefix', async () => {
  const project = withGuards({ 'src/a.mts': '/** @guard */ export type Id = string;' });
  await project.buildWell({ processors: { mode: 'only', options: { 'guards.prefix': 'valid' } } });
  expect(project.read('.penweave/generated/a.guards.mts')).toContain('export function validId(');
  const { report } = await project.build({ processors: { options: { 'guards.prefix': 'a-b' } } });
  expect(report).toContain('"guards.prefix" must be an identifier, not "a-b"');
});
