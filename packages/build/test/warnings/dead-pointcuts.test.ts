import { expect, test } from 'vitest';
import { createProject, tracer, tsconfig } from '../project.ts';

const cart = (method) => `export class Cart { ${method}(): void {} purge(): void {} }`;

test('a rename is reported by each build until it is undone', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/a.aspect.js': tracer('execution(* Cart.clear()) || execution(* Cart.purge())'),
    'src/cart.ts': cart('clear'),
    'src/other.ts': 'export const a = 1;',
  });
  await project.buildWell();
  project.write({ 'src/cart.ts': cart('empty') });
  expect((await project.build()).report).toContain('No member of Cart is named "clear"');
  expect((await project.build()).ids).toEqual(['unknown-member']);
  project.write({ 'src/other.ts': 'export const a = 2;' });
  expect((await project.build()).ids).toEqual(['unknown-member']);
  expect((await project.build({ weaver: { lint: { 'unknown-member': 'error' } } })).failed).toBe(
    true,
  );
  project.write({ 'src/cart.ts': cart('clear') });
  await project.buildWell();
});

test("ambient types and a dependency's types are known, though no code names them", async () => {
  const project = createProject(
    {
      'tsconfig.json': tsconfig(),
      'src/a.aspect.js': tracer('execution(* Cart.*()) || call(* Widget.paint()) || this(Pool)'),
      'src/cart.ts': cart('clear'),
      'src/ambient.d.ts': 'declare class Widget { paint(): void }',
      'node_modules/db/package.json': { name: 'db', version: '1.0.0', types: 'index.d.ts' },
      'node_modules/db/index.d.ts': 'export declare class Pool {}',
    },
    { manifest: { dependencies: { db: '*' } } },
  );
  await project.buildWell();
  project.write({ 'src/ambient.d.ts': 'declare class Widget { draw(): void }' });
  expect((await project.build()).ids).toEqual(['unknown-member']);
});
