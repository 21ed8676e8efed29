import { createWeaver } from '@penweave/weaver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DESIGNATORS } from '../src/patterns/designators.ts';
import { readPattern } from '../src/patterns/tokens.ts';
import { aspect, labels, logging, shop, startEditor } from './editor.ts';

const [SOURCE, AUDIT] = ['src/shop/cart.ts', 'src/audit.aspect.ts'];

const FILES = {
  [AUDIT]: logging('execution(* Cart.*(..))'),
  'src/shop/rush.ts': `import { Cart } from './cart.js';
export function Secured(..._: unknown[]): void {}
export class RushCart extends Cart { @Secured hurry(): void { console.log(); } }`,
  'src/pointcuts.ts': `import { pointcut } from 'penweave/aspect';
export const saves = pointcut('execution(* Store.save(..))');`,
};

const NAMED = `import { saves } from './pointcuts.js';
${aspect(`  isBig: () => true,
  log: before('saves() && if(isBig) && within(shop.cart.Cart)', () => {}),
  rush: before('call(* RushCart.add(..)) || execution(@Secured * *(..))', () => {}),`)}`;

test('each word of a pattern is highlighted for what it is, and no other string', async () => {
  const editor = await startEditor(shop(FILES).dir);
  const text =
    aspect(`  log: before('execution(@admin !static void shop..Cart+.sa*(string, ..)) && get(* total)', () => 'call(x)'),
  more: introduce('is(ClassType)', {}),
  broken: before(\`within(Cart) && \${'@within(service'}\`, () => {}),`);
  const { data } = await editor.ask('semanticTokens/full', editor.type(AUDIT, text));
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  const words = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    [line, column] = [line + data[at], data[at + 1] + (data[at] ? 0 : column)];
    const word = text.split('\n')[line].slice(column, column + data[at + 2]);
    words.push(`${word}:${tokenTypes[data[at + 3]]}`);
  }
  expect(words.join(' ')).toBe(
    'execution:keyword @admin:decorator !:operator static:modifier void:type shop:namespace ' +
      '..:operator Cart:type +:operator sa*:method string:type ..:operator &&:operator get:keyword ' +
      '*:operator total:property is:keyword ClassType:keyword within:keyword Cart:type ' +
      '&&:operator @within:keyword service:decorator',
  );
});

test('the designators are those of the weaver', () => {
  const host = { read: () => undefined, resolve: () => undefined, identify: () => ({}) };
  const [{ notes }] = createWeaver({ host, aspectFiles: [] }).query('nonsense()').problems;
  const listed = /one of (.*), or a named/.exec(notes.at(-1))[1].split(', ');
  expect(Object.keys(DESIGNATORS).sort()).toEqual(listed.sort());
});

test('any text can be read as a pattern, into tokens that are in order and in the text', () => {
  const piece = fc.constantFrom(
    ...'execution get is ( ) @ a B . .. * + ! && " , static'.split(' '),
    ' ',
  );
  const property = fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
    const text = pieces.join('');
    let end = 0;
    for (const token of readPattern(text, 'rule', ['static']).tokens) {
      expect(token.start).toBeGreaterThanOrEqual(end);
      expect(text.slice(token.start, (end = token.start + token.text.length))).toBe(token.text);
    }
  });
  fc.assert(property, { seed: 20, numRuns: 500 });
});

test('completion offers what may stand at each place, from the program', async () => {
  const editor = await startEditor(shop(FILES).dir);
  const offered = async (typed) => labels(await editor.complete(AUDIT, logging(typed)));
  const cases = {
    'exe|': ['execution', 'adviceexecution'],
    'within(*) && !@with|': ['@within', '@withincode'],
    'cflow(cf|': ['cflow', 'cflowbelow'],
    'within(sho|)': ['shop'],
    'within(shop.|)': ['cart', 'rush'],
    'within(shop.cart.|)': ['Store', 'Cart'],
    'execution(* RuC|)': ['RushCart'],
    'execution(asy|)': ['async'],
    'execution(* Cart.|)': ['add', 'save', 'new'],
    'execution(* Cart+.s|(..))': ['save'],
    'execution(* RushCart.|': ['hurry', 'add', 'save', 'new'],
    'execution(* shop.cart.ch|': ['checkout'],
    'execution(* *Cart.hu|': ['hurry'],
    'execution(* hur|': ['hurry'],
    'execution(* add(strin|))': ['string'],
    'call(* console.war|': ['warn'],
    'get(* Cart.|)': ['total'],
    '@annotation(ad|)': ['admin'],
    'execution(@Sec| * *(..))': ['Secured'],
    'within(is(Inn|))': ['InnerType'],
    'file("Car|")': [],
  };
  for (const [typed, expected] of Object.entries(cases))
    expect.soft(await offered(typed), typed).toEqual(expected);
  expect(await offered('within(shop..Rush|)')).toEqual(['rush', 'RushCart']);
  expect(await offered('|')).toEqual(expect.arrayContaining(Object.keys(DESIGNATORS)));
});

test('completion knows unsaved code, named pointcuts and predicates, and needs no closing quote', async () => {
  const editor = await startEditor(shop({ ...FILES, [AUDIT]: NAMED }).dir);
  editor.type(SOURCE, editor.text(SOURCE).replace('add(', 'addAll('));
  const [item] = await editor.complete(AUDIT, `${NAMED}before('call(* Cart.ad|`);
  editor.apply({ changes: { [editor.uriOf(AUDIT)]: [item.textEdit] } });
  expect(editor.text(AUDIT)).toBe(`${NAMED}before('call(* Cart.addAll`);
  expect(labels(await editor.complete(AUDIT, NAMED.replace('saves()', 'sav|')))).toEqual(['saves']);
  expect(labels(await editor.complete(AUDIT, NAMED.replace('(isBig)', '(|)')))).toEqual(['isBig']);
  expect(await editor.ask('completion', editor.type(AUDIT, `${NAMED}'exe|';`))).toBeNull();
});

test('an error shows in place, and its quick fix mends it', async () => {
  const editor = await startEditor(shop(FILES).dir);
  for (const [typed, problem, meant] of [
    ['exec|ton(* add(..))', 'invalid-pointcut execton', 'execution(* add(..))'],
    ['execution(* Ca|tr.add(..))', 'advice-did-not-match Catr', 'execution(* Cart.add(..))'],
    ['execution(* Cart.sa|ev(..))', 'advice-did-not-match saev', 'execution(* Cart.save(..))'],
    ['execution(* sh|pp..save(..))', 'advice-did-not-match shpp.', 'execution(* shop..save(..))'],
    ['execution(@admi|m * *(..))', 'advice-did-not-match admim', 'execution(@admin * *(..))'],
    [
      'execution(!static publc void |add(..))',
      'invalid-pointcut add',
      'execution(!static public void add(..))',
    ],
  ]) {
    editor.type(AUDIT, logging(typed));
    await editor.expectProblems(AUDIT, [problem]);
    editor.apply((await editor.actions(AUDIT, typed))[0].edit);
    expect(editor.text(AUDIT)).toBe(logging(meant));
    await editor.expectProblems(AUDIT, []);
  }
  const name = 'src/pointcuts.ts';
  editor.type(name, editor.text(name).replace('(..))', '(..)))'));
  await editor.expectProblems(name, ['invalid-pointcut )']);
});

test('a pattern has a count, references that list its matches, and definitions', async () => {
  const editor = await startEditor(shop({ ...FILES, [AUDIT]: NAMED }).dir);
  expect(await editor.lenses(AUDIT)).toEqual(['5: 1 match in 1 file', '6: 1 match in 1 file']);
  const ask = async (method, piece, name = AUDIT) =>
    (await editor.ask(method, { ...editor.at(name, piece), context: {} })).map(editor.show);
  expect(await ask('references', 'ca|ll(')).toEqual(['src/shop/rush.ts:3 hurry']);
  expect(await ask('references', 'l|og:')).toEqual([`${SOURCE}:9 save`]);
  expect(await ask('references', 'Sto|re', 'src/pointcuts.ts')).toEqual([`${SOURCE}:9 save`]);
  expect((await editor.ask('hover', editor.at(AUDIT, 'wi|thin'))).contents.value).toBe(
    '`within`: Code that is written in a type or a module.\n\n1 match in 1 file.\n\n' +
      '- `method-execution(void shop.cart.Cart.save(string))`',
  );
  for (const [piece, expected] of Object.entries({
    'cart.Ca|rt': `${SOURCE}:5 Cart`,
    'shop.ca|rt': `${SOURCE}:1`,
    'RushCart.a|dd': `${SOURCE}:7 add`,
    '@Sec|ured': 'src/shop/rush.ts:2 Secured',
    'sa|ves()': "src/pointcuts.ts:2 pointcut('execution(* Store.save(..))')",
    'if(is|Big': `${AUDIT}:4 () => true`,
  }))
    expect.soft(await ask('definition', piece), piece).toEqual([expected]);
});
