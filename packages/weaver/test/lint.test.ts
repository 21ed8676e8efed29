import { expect, test } from 'vitest';
import { aspectWith, weaveProject } from './project.ts';

const files = {
  'shop/orders.ts': `export class OrderService { place(n: number) { eval('1'); eval('2'); } }
    export function retry() { try {} catch { return 1; } }`,
};
const lint = (pointcut, options = {}, kind = 'before') =>
  weaveProject(
    { ...files, 'a.aspect.ts': aspectWith(`guard: ${kind}('${pointcut}', () => {})`) },
    options,
  ).problems;

test.each([
  [
    'execution(* OrderServce.*(..))',
    'OrderServce',
    'No type is named "OrderServce". Did you mean "OrderService" (shop/orders.ts)?',
  ],
  [
    'execution(* shop.OrderService.*(..))',
    'shop.OrderService',
    'No type is named "shop.OrderService". Did you mean "shop.orders.OrderService" (shop/orders.ts)?',
  ],
  ['execution(* shpo..*(..))', 'shpo.', 'No type matches "shpo..*". Did you mean "shop..*"?'],
  ['execution(* *(int))', 'int', 'No type is named "int". Did you mean "number"?'],
  [
    'execution(* OrderService.plcae(..))',
    'plcae',
    'No member is named "plcae". Did you mean "place" (shop/orders.ts)?',
  ],
  [
    'execution(private * *(..))',
    `'execution(private * *(..))'`,
    'Check the pattern. Code in a dependency is woven only if "weaveDependencies" lists it.',
  ],
])('advice that matches nothing is told why: %s', (pointcut, text, note) => {
  expect(lint(pointcut)).toMatchObject([
    {
      id: 'advice-did-not-match',
      severity: 'warning',
      message: 'A.guard matched no join point',
      text,
      notes: [note],
    },
  ]);
});

test('an unknown type is reported even where the advice matches', () => {
  expect(lint('execution(* *(..)) && !within(OrderServce)')).toMatchObject([
    { id: 'unknown-type', text: 'OrderServce' },
  ]);
  expect(
    lint(
      'execution(* *(..)) && !within(OrderService || shop.orders || Map || fs) || set(string *) || execution(* *(number))',
    ),
  ).toEqual([]);
});

test('a join point that cannot be woven is reported once for each cause, with the cause', () => {
  expect(lint('call(* eval(..)) || handler(*)', {}, 'around')).toMatchObject([
    {
      id: 'cannot-weave',
      text: 'eval',
      notes: [
        expect.stringContaining('direct eval'),
        expect.any(String),
        'The same goes for 1 more in this file.',
      ],
    },
    {
      id: 'cannot-weave',
      text: 'catch ',
      notes: [expect.stringContaining('a catch block that returns'), expect.any(String)],
    },
  ]);
});

test('each severity can be set', () => {
  const severities = (pointcut, settings) =>
    lint(pointcut, { lint: settings }).map(({ id, severity }) => `${id} ${severity}`);
  const typo = 'within(OrderServce)';
  expect(severities(typo, { 'advice-did-not-match': 'error' })).toEqual([
    'advice-did-not-match error',
  ]);
  expect(severities(typo, { 'advice-did-not-match': 'ignore' })).toEqual(['unknown-type warning']);
  expect(severities('execution(* plcae(..))', { 'advice-did-not-match': 'ignore' })).toEqual([]);
  expect(severities(typo, { 'unknown-type': 'error' })).toEqual([
    'advice-did-not-match warning',
    'unknown-type error',
  ]);
  expect(severities('call(* eval(..))', { 'cannot-weave': 'info' })).toEqual(['cannot-weave info']);
});
