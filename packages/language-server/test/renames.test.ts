import { expect, test } from 'vitest';
import { aspect, CART, eventually, logging, shop, startEditor } from './editor.ts';

const [SOURCE, AUDIT] = ['src/shop/cart.ts', 'src/audit.aspect.ts'];

test('an edit that leaves a pointcut dead is flagged, and a typed rename offers to take it along', async () => {
  const editor = await startEditor(shop({ [AUDIT]: logging('execution(* Cart.add(..))') }).dir);
  editor.type(SOURCE);
  await editor.fresh(SOURCE);
  for (const name of ['ad', '', 'p', 'put']) {
    editor.type(SOURCE, CART.replace('add', name));
    await editor.fresh(SOURCE);
  }
  await editor.expectProblems(AUDIT, ['advice-did-not-match add']);
  expect(editor.diagnostics(SOURCE)).toMatchObject([
    { code: 'renamed', message: 'Audit.log selected this as "add", and no longer does' },
  ]);
  const [action] = await editor.actions(SOURCE, 'pu|t');
  expect(action.title).toBe('Change "add" to "put" in Audit.log');
  expect((await editor.actions(AUDIT, 'a|dd'))[0].edit).toEqual(action.edit);
  editor.apply(action.edit);
  expect(editor.text(AUDIT)).toBe(logging('execution(* Cart.put(..))'));
  await editor.expectProblems(AUDIT, []);
  await editor.expectProblems(SOURCE, []);
});

test("on saving another server's rename, it asks, and changes only the names that mean that class", async () => {
  const members = (name) =>
    aspect(`  a: before('execution(* shop.cart.${name}.add(..)) && this(${name})', () => {}),
  b: before('within(other.Cart) && execution(* *(..))', () => {}),`);
  const project = shop({
    [AUDIT]: members('Cart').replace('this(Cart)', 'this(cart.Cart || shop..Cart)'),
    'src/other.ts': 'export class Cart { add(): void {} }',
  });
  const editor = await startEditor(project.dir);
  editor.type(SOURCE);
  await editor.fresh(SOURCE);
  editor.type(SOURCE, CART.replaceAll('Cart', 'Basket'));
  await editor.tell('didSave', SOURCE);
  await eventually(() =>
    expect(editor.text(AUDIT)).toBe(
      members('Basket').replace('this(Basket)', 'this(cart.Cart || shop..Basket)'),
    ),
  );
  expect(editor.heard).toEqual(['Change "Cart" to "Basket" in Audit.a?']);
});

test('a name that still selects something else is pointed out, and left as it is', async () => {
  const project = shop({
    [AUDIT]: logging('execution(* add(..)) || execution(* sa*(..))'),
    'src/other.ts': 'export function add(): void {}',
  });
  const editor = await startEditor(project.dir);
  editor.type(SOURCE);
  await editor.fresh(SOURCE);
  editor.type(
    SOURCE,
    CART.replace('add', 'put').replace('save(id: string): void {', 'keep(): void {'),
  );
  await editor.expectProblems(SOURCE, ['renamed put', 'renamed keep']);
  expect(await editor.actions(SOURCE, 'pu|t')).toEqual([]);
  editor.type(SOURCE, CART);
  await editor.expectProblems(SOURCE, []);
});

test("in front of TypeScript, a rename comes with the pointcuts' changes to confirm", async () => {
  const pointcut = (type, name) =>
    logging(
      `execution(* Store.${name}(..)) || call(* ${type}.${name}(..)) || execution(* *rt.add(..))`,
    );
  const project = shop({ [AUDIT]: pointcut('Cart', 'save') });
  const workspaceEdit = { documentChanges: true, changeAnnotationSupport: {} };
  const editor = await startEditor(project.dir, {
    flags: ['--typescript'],
    capabilities: { workspace: { configuration: true, workspaceEdit } },
  });
  const edit = await editor.ask('rename', { ...editor.at(SOURCE, 'cart.sa|ve'), newName: 'keep' });
  expect(edit.changeAnnotations.pointcuts.needsConfirmation).toBe(true);
  expect(edit.documentChanges.at(-1).edits).toMatchObject(
    Array(2).fill({ annotationId: 'pointcuts', newText: 'keep' }),
  );
  editor.apply(edit);
  editor.apply(await editor.ask('rename', { ...editor.at(SOURCE, 'class Ca|rt'), newName: 'Bag' }));
  expect(editor.text(SOURCE)).toBe(CART.replaceAll('save', 'keep').replaceAll('Cart', 'Bag'));
  expect(editor.text(AUDIT)).toBe(pointcut('Bag', 'keep'));
  expect(editor.heard).toEqual([
    expect.stringMatching(/^Audit.log will no longer select .*"\*rt"/),
  ]);
});

test('a class is followed out of a file that has its name', async () => {
  const files = {
    [AUDIT]: logging('execution(* Till.*(..))'),
    'src/Till.ts': 'export class Till { open() {} }',
  };
  const editor = await startEditor(shop(files).dir);
  editor.type('src/Till.ts');
  await editor.fresh('src/Till.ts');
  editor.type('src/Till.ts', 'export class Desk { open() {} }');
  editor.apply((await editor.actions('src/Till.ts', 'De|sk'))[0].edit);
  expect(editor.text(AUDIT)).toBe(logging('execution(* Desk.*(..))'));
});
