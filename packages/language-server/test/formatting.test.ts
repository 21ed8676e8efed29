import { linkPackages, writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { eventually, shop, startEditor } from './editor.ts';

const MESSY = 'export function f(a,){\r\nif(a){return "😀"}\r\n}\r\n';
const options = { tabSize: 8, insertSpaces: false };

async function open(flags = []) {
  const settings = { 'tabulation.char': 'space', 'tabulation.size': 2 };
  const { dir } = shop({ 'penweave.json': { format: { settings } }, 'src/a.ts': '' });
  linkPackages(dir, ['@penweave/formatter']);
  const editor = await startEditor(dir, { flags });
  const format = async (text, range = undefined) => {
    const { textDocument } = editor.type('src/a.ts', text);
    const edits = await editor.ask(range ? 'rangeFormatting' : 'formatting', {
      textDocument,
      range,
      options,
    });
    return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
  };
  return { dir, editor, format };
}

test("formats unsaved text by the project's profile, whole or in a range", async () => {
  const { dir, editor, format } = await open();
  expect(editor.capabilities).toMatchObject({
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
  });
  expect(await format(MESSY)).toBe(
    'export function f(a) {\r\n  if (a) {\r\n    return "😀"\r\n  }\r\n}\r\n',
  );
  const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
  expect(await format('a( 1 )\nb( 2 )\nc( 3 )\n', range)).toBe('a( 1 )\nb(2)\nc( 3 )\n');

  expect(await format('a( ;')).toBe('a( ;');
  expect(editor.heard).toEqual([]);
  writeFiles(dir, { 'penweave.json': { format: { profile: 'gone.xml' } } });
  expect(await format(MESSY)).toBe(MESSY);
  await eventually(() =>
    expect(editor.heard.join()).toMatch(/Not formatted: .*gone\.xml" does not exist/),
  );
});

test("goes before TypeScript's formatter", async () => {
  const { format } = await open(['--typescript']);
  expect(await format('enum A {\nB,\nC\n}\n')).toBe('enum A {\n  B, C\n}\n');
});

test('offers no formatting without the formatter', async () => {
  const editor = await startEditor(shop().dir);
  expect(editor.capabilities).not.toHaveProperty('documentFormattingProvider');
  const { textDocument } = editor.type('src/shop/cart.ts');
  expect(await editor.ask('formatting', { textDocument, options })).toBeNull();
});
