import * as fs from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { createFolder, linkPackages, readFolder, runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { unifiedDiff } from '../src/files/diff.ts';
import { PREFIX } from './fixture.ts';

const MESSY = 'if(a){b()}\n';
const TIDY = 'if (a) {\n\tb()\n}\n';

function project(files) {
  const dir = createFolder({
    'package.json': { devDependencies: { '@penweave/formatter': '*' } },
    ...files,
  });
  linkPackages(dir, ['@penweave/formatter']);
  const bin = join(workspaceRoot, 'packages/cli/bin/penweave.js');
  return {
    dir,
    format: (...args) => runNode([bin, 'format', ...args], { cwd: dir }),
    read: (name) => fs.readFileSync(join(dir, name)),
  };
}

test('formats the files that a build takes, and reports and leaves one that does not parse', async () => {
  const { dir, format } = project({
    'penweave.json': { excludes: ['vendor/'] },
    'src/a.ts': MESSY,
    'src/b.js': MESSY,
    'src/broken.ts': 'a(;\n',
    'src/c.d.ts': 'type A=1\n',
    'src/notes.md': MESSY,
    'src/vendor/d.ts': MESSY,
  });
  const { status, stderr } = await format();
  expect(stderr).toContain('error[syntax-error]');
  expect(stderr).toContain('broken.ts:1:3');
  expect(stderr).toContain('Changed 3 of 4 files; 1 could not be formatted.');
  expect(status).toBe(1);
  expect(readFolder(join(dir, 'src'))).toEqual({
    'a.ts': TIDY,
    'b.js': TIDY,
    'broken.ts': 'a(;\n',
    'c.d.ts': 'type A = 1\n',
    'notes.md': MESSY,
    'vendor/d.ts': MESSY,
  });
});

test('--check shows a diff and writes nothing, and an argument narrows the files', async () => {
  const { format, read } = project({
    'src/a.ts': MESSY,
    'src/b.ts': TIDY,
    'src/x.aspect.ts': MESSY,
  });
  const [messy, tidy] = await Promise.all([
    format('--check', 'src/a.ts'),
    format('--check', 'src/b.ts'),
  ]);
  expect(messy).toMatchObject({
    status: 1,
    stdout: '--- a/src/a.ts\n+++ b/src/a.ts\n@@ -1,1 +1,3 @@\n-if(a){b()}\n+if (a) {\n+\tb()\n+}\n',
    stderr: '1 of 1 file would change.\n',
  });
  expect(tidy).toMatchObject({ status: 0, stdout: '' });
  expect(String(read('src/a.ts'))).toBe(MESSY);
});

test('the diff of a file with very many changes applies too', () => {
  const [before, after] = ['a=1\n', 'a = 1\n'].map((line) => `${line.repeat(1100)}b`);
  expect(applyPatch(before, unifiedDiff('a.ts', before, after))).toBe(after);
});

test('keeps encodings, marks, line ends, modes and links, and does not touch a tidy file', async () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const files = (code) => ({
    'src/mark.ts': Buffer.from(`\uFEFF${code}'é'\r\n`),
    'src/little.ts': utf16(`${code}'é'\n`),
    'src/big.ts': utf16(`${code}'é'\n`).swap16(),
    'src/legacy.ts': Buffer.from(`${code}'\xE9\x80'\n`, 'latin1'),
    'elsewhere.ts': Buffer.from(`${code}1\n`),
  });
  const { dir, format, read } = project({ ...files('a='), 'src/tidy.ts': TIDY });
  const stat = (name) => fs.lstatSync(join(dir, name));
  fs.chmodSync(join(dir, 'src/mark.ts'), 0o755);
  fs.symlinkSync('../elsewhere.ts', join(dir, 'src/link.ts'));
  const [{ mode }, { ino }] = [stat('src/mark.ts'), stat('src/tidy.ts')];
  expect(await format('-encoding', 'Cp1252')).toMatchObject({ status: 0 });
  for (const [name, bytes] of Object.entries(files('a = ')))
    expect(read(name), name).toEqual(bytes);
  expect([stat('src/mark.ts').mode, stat('src/tidy.ts').ino]).toEqual([mode, ino]);
  expect(stat('src/link.ts').isSymbolicLink()).toBe(true);
  expect(fs.readdirSync(join(dir, 'src'))).toHaveLength(6);
});

test('--profile wins over .settings, and --verbose lists the options without effect', async () => {
  const { format, read } = project({
    '.settings/org.eclipse.jdt.core.prefs': `${PREFIX}tabulation.size=8\n`,
    'team.prefs': [
      'tabulation.char=space',
      'insert_space_before_colon_in_assert=insert',
      'force_if_else_statement_brace=true',
      'insert_new_line_in_empty_method_body=insert',
      'keep_method_body_on_one_line=one_line_never',
    ]
      .map((line) => `${PREFIX}${line}\n`)
      .join(''),
    'src/a.ts': MESSY,
  });
  const { stderr } = await format('--profile', 'team.prefs', '--verbose');
  expect(stderr.split('\n')).toEqual([
    'Profile: team.prefs',
    'Options without effect (3):',
    '  force_if_else_statement_brace: Not an option of JDT 3.32',
    '  insert_new_line_in_empty_method_body: The profile has the keys that replaced it',
    '  insert_space_before_colon_in_assert: TypeScript has no `assert` statement',
    'Changed 1 of 1 file.',
    '',
  ]);
  expect(String(read('src/a.ts'))).toBe(TIDY.replace('\t', '    '));
});

test('a wrong setting is shown in its place, and nothing is written', async () => {
  const { format, read } = project({
    'penweave.json': { format: { settings: { lineSplit: 'wide' } } },
    'src/a.ts': MESSY,
  });
  const { status, stderr } = await format();
  expect(stderr).toContain('penweave.json:4:7');
  expect(status).toBe(2);
  expect(String(read('src/a.ts'))).toBe(MESSY);
});

test('follows project references, each by its own settings or else by those of the root', async () => {
  const { format, read } = project({
    'penweave.json': { format: { settings: { 'tabulation.char': 'space' } } },
    'tsconfig.json': { files: [], references: [{ path: 'core' }, { path: 'app' }] },
    'core/tsconfig.json': {},
    'core/src/a.ts': MESSY,
    'app/tsconfig.json': { references: [{ path: '../core' }] },
    'app/penweave.json': { format: { settings: { 'tabulation.char': 'tab' } } },
    'app/src/b.ts': MESSY,
  });
  expect(await format()).toMatchObject({ status: 0, stderr: 'Changed 2 of 2 files.\n' });
  expect([read('core/src/a.ts'), read('app/src/b.ts')].map(String)).toEqual([
    TIDY.replace('\t', '    '),
    TIDY,
  ]);
});
