import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { createFolder } from 'penweave-testing';
import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver-protocol/node';
import { aspect, CART, eventually, logging, shop, startEditor } from './editor.ts';

const [SOURCE, AUDIT] = ['src/shop/cart.ts', 'src/audit.aspect.ts'];
const ADD = logging('execution(* Cart.add(..))');

test('half-typed code keeps its advice, and leaves no pointcut dead', async () => {
  const editor = await startEditor(shop({ [AUDIT]: ADD }).dir);
  editor.type(SOURCE, `function half(\n${CART}`);
  expect(await editor.lenses(SOURCE)).toEqual(['8: before Audit.log']);
  expect(await editor.lenses(AUDIT)).toEqual(['3: 1 match in 1 file']);
  expect([await editor.fresh(SOURCE), await editor.fresh(AUDIT)]).toEqual([[], []]);
  editor.type(AUDIT, logging('execution(* Cart.'));
  expect(await editor.lenses(SOURCE)).toEqual([
    '1: An aspect has an error, so the advice in this file may be out of date',
    '8: before Audit.log',
  ]);
});

test('every request is answered, whatever is cut from the code and the aspect', async () => {
  const texts = {
    [SOURCE]: CART,
    [AUDIT]: aspect(`  named: pointcut('within(shop..*)'),
  log: before(\`execution(@admin * Cart+.*(string, ..)) && named()\`, () => {}),
  rule: declareWarning('get(* Cart.total)', 'no'),`),
  };
  const editor = await startEditor(shop(texts).dir, { flags: ['--typescript'] });
  const cut = fc.tuple(fc.constantFrom(SOURCE, AUDIT), fc.nat(330), fc.nat(12));
  for (const [name, start, length] of fc.sample(cut, { seed: 20, numRuns: 60 })) {
    const text = texts[name];
    const place = editor.type(name, `${text.slice(0, start)}|${text.slice(start + length)}`);
    const range = { start: place.position, end: place.position };
    const params = {
      ...place,
      range,
      context: { diagnostics: [], triggerKind: 1, includeDeclaration: true },
    };
    const methods =
      'hover completion definition references codeLens codeAction semanticTokens/full';
    await Promise.all(methods.split(' ').map((method) => editor.ask(method, params)));
  }
  editor.type(SOURCE, `export const deep = ${'('.repeat(20_000)}1${')'.repeat(20_000)};`);
  await editor.expectProblems(SOURCE, ['nesting-too-deep']);
  for (const [name, text] of Object.entries(texts)) editor.type(name, text);
  expect(await editor.lenses(SOURCE)).toEqual(['9: before Audit.log']);
  expect({ heard: editor.heard, stderr: editor.stderr() }).toEqual({ heard: [], stderr: '' });
});

test('a broken config is shown in place, and mending it brings the advice back', async () => {
  const project = shop({ [AUDIT]: ADD, 'penweave.json': '{ "sorces": [] }' });
  const editor = await startEditor(project.dir);
  await editor.expectProblems('penweave.json', ['invalid-config "sorces"']);
  expect(editor.heard).toEqual([expect.stringContaining('"sorces"')]);
  expect(await editor.lenses(SOURCE)).toEqual([]);
  for (const broken of ['{', '{ "accessRules": ["lodash"] }', '{ "sources": ["nowhere"] }']) {
    project.write({ 'penweave.json': {} });
    await editor.expectProblems('penweave.json', []);
    expect(await editor.lenses(SOURCE)).toEqual(['7: before Audit.log']);
    project.write({ 'penweave.json': broken });
    await eventually(() => expect(editor.diagnostics('penweave.json')[0].severity).toBe(1));
  }
});

test('each workspace folder has its own aspects, and folders come and go', async () => {
  const [first, second] = [shop({ [AUDIT]: ADD }), shop({ [AUDIT]: logging('call(* none())') })];
  const dir = createFolder();
  symlinkSync(first.dir, join(dir, 'a'), 'junction');
  symlinkSync(second.dir, join(dir, 'b'), 'junction');
  const editor = await startEditor(dir, { cwd: first.dir, folders: [join(dir, 'a')] });
  const change = (event) =>
    editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
      event: { added: [], removed: [], ...event },
    });
  const folder = { uri: pathToFileURL(join(dir, 'b')).href, name: 'b' };
  await change({ added: [folder] });
  await editor.expectProblems(`b/${AUDIT}`, ["advice-did-not-match 'call(* none())'"]);
  expect(await editor.lenses(`a/${SOURCE}`)).toEqual(['7: before Audit.log']);
  expect(await editor.lenses(`b/${SOURCE}`)).toEqual([]);
  await editor.tell('didClose', `b/${SOURCE}`);
  await change({ removed: [folder] });
  await editor.expectProblems(`b/${AUDIT}`, []);
});

test.each([[[]], [['--typescript']]])(
  'with the flags %j, it outlives a cancelled request and a file that is none, and ends when told',
  async (flags) => {
    const many = Array.from({ length: 300 }, (_, n) => [`src/m${n}.ts`, 'export function f() {}']);
    const project = shop({ [AUDIT]: logging('execution(* f())'), ...Object.fromEntries(many) });
    const editor = await startEditor(project.dir, { flags });
    // The server finds the edit, the request and its cancellation all waiting.
    editor.child.kill('SIGSTOP');
    editor.type(AUDIT, logging('execution(* f(..))'));
    const place = { ...editor.at(AUDIT, 'exec|ution'), context: { includeDeclaration: false } };
    const source = new CancellationTokenSource();
    const cancelled = editor.ask('references', place, source.token);
    source.cancel();
    await editor.tell('didSave', AUDIT);
    editor.child.kill('SIGCONT');
    await expect(cancelled).rejects.toMatchObject({ code: -32800 });
    const textDocument = { uri: 'untitled:One', languageId: 'typescript', version: 1, text: '' };
    await editor.connection.sendNotification('textDocument/didOpen', { textDocument });
    expect(await editor.ask('hover', { textDocument, position: place.position })).toBeNull();
    expect(await editor.ask('references', place)).toHaveLength(300);
    await editor.connection.sendRequest('shutdown');
    await editor.connection.sendNotification('exit');
    expect(await editor.exited).toEqual([0, null]);
  },
);

test('it runs no aspect and writes nothing', async () => {
  const writes = "import { writeFileSync } from 'node:fs';\nwriteFileSync('ran', '');\n";
  const project = shop({ 'src/audit.aspect.js': writes + ADD });
  const editor = await startEditor(project.dir);
  expect(await editor.lenses('src/audit.aspect.js')).toEqual(['5: 1 match in 1 file']);
  expect(['ran', 'dist', '.penweave'].filter(project.has)).toEqual([]);
});

test('the heap does not grow over a thousand edits', async () => {
  const project = shop({
    [AUDIT]: ADD,
    'weigh.cjs': `process.on('SIGUSR2', () => (gc(), gc(), process.stderr.write(process.memoryUsage().heapUsed + ' ')));`,
  });
  const editor = await startEditor(project.dir, {
    nodeFlags: ['--expose-gc', '-r', './weigh.cjs'],
  });
  // Keeping each version of the text would take 20 MB.
  const padding = `/* ${'x'.repeat(20_000)} */`;
  const heapAfter = async (edits, weighings) => {
    for (let n = 0; n < edits; n++) {
      const text = CART.replace('ad', 'ad|').replace('total', `total${n}`) + padding;
      expect(await editor.ask('hover', editor.type(SOURCE, text))).not.toBeNull();
    }
    await editor.fresh(SOURCE);
    editor.child.kill('SIGUSR2');
    await eventually(() => expect(editor.stderr().split(' ')).toHaveLength(weighings + 1));
    return Number(editor.stderr().split(' ').at(-2));
  };
  const warm = await heapAfter(200, 1);
  expect((await heapAfter(1000, 2)) - warm).toBeLessThan(3e6);
});
