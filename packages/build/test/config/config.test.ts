import { join } from 'node:path';
import { loadProject } from '@penweave/project/internal';
import { describe, expect, test } from 'vitest';
import { createProject } from '../project.ts';

describe('penweave.json', () => {
  const text =
    '// The output\n{ "outDir": "prêt à l\'emploi\\\\out", /* all */ "sources": ["lib"], }\n';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
  ])('may be in %s, with comments and Windows paths', (_, content) => {
    const { dir } = createProject({ 'penweave.json': content, 'lib/deep/a.ts': '' });
    const project = loadProject({ cwd: join(dir, 'lib/deep') });
    expect(project).toMatchObject({
      root: dir,
      outDir: join(dir, "prêt à l'emploi/out"),
      roots: [join(dir, 'lib')],
    });
  });

  test.each([
    [
      '{\n  "outDir": "a"\n  "x": 1 }',
      'penweave.json is not valid JSON: comma expected\n  penweave.json:3:3',
    ],
    ['[]', 'penweave.json must hold an object'],
    ['{ "outDir": 3 }', '"outDir" must be a string, not 3\n  penweave.json:1:13'],
    ['{ "outDir": "a\\u0000" }', '"outDir" must not hold a NUL character'],
    ['{ "outDir": "" }', '"outDir" must not be empty'],
    ['{ "compiler": "" }', '"compiler" must not be empty'],
    ['{ "tsconfig": "" }', '"tsconfig" must not be empty'],
    ['{ "sources": [""] }', '"sources[0]" must not be empty'],
    ['{ "source": "src" }', 'Folders go in "sources".'],
    ['{ "maxProblems": 0 }', '"maxProblems" must be at least 1, not 0\n  penweave.json:1:18'],
    ['{ "processors": { "timeout": -1 } }', '"processors.timeout" must be at least 0, not -1'],
    ['{ "weaver": { "showWeavInfo": true } }', 'Did you mean "showWeaveInfo"?'],
    [
      '{ "weaver": { "lint": { "unknown-type": "eror" } } }',
      'must be one of "error", "warning", "info", "ignore", not "eror"',
    ],
    ['{ "sources": [{ "includes": [] }] }', '"sources[0]" needs "dir"'],
    ['{ "sources": ["scr"] }', '"scr" in "sources" does not exist\n  penweave.json:1:15'],
    ['{ "weaveDirectories": ["package.json"] }', 'is a file, not a folder'],
    [
      '{ "weaveDependencies": ["qz"] }',
      '"qz" in "weaveDependencies" is not installed\n  penweave.json:1:25',
    ],
    [
      '{ "aspectLibraries": ["@acme/none"] }',
      'The aspect library "@acme/none" cannot be found\n  penweave.json:1:23',
    ],
    ['{ "aspectLibraries": ["src"] }', 'The aspect library "src" holds no aspects'],
    ['{ "encoding": "klingon" }', '"klingon" is not a known encoding\n  penweave.json:1:15'],
    ['{ "excludesFile": "none.txt" }', 'none.txt" does not exist'],
    ['{ "compiler": "swc" }', 'No compiler is named "swc"'],
    ['{ "sources": [] }', 'There is nothing to build'],
    [
      Buffer.from('{ "outDir": "\xE9" }', 'latin1'),
      'has bytes that are not UTF-8\n  penweave.json:1:14',
    ],
  ])('%s is refused', async (content, report) => {
    const result = await createProject({ 'penweave.json': content, 'src/a.js': '' }).build();
    expect(result.report).toContain(report);
    expect(result.ids).toEqual(['invalid-config']);
  });

  test('overrides add to what is woven, replace the sources, and merge into the weaver', () => {
    const { dir } = createProject({
      'penweave.json': { sources: ['a'], weaveDependencies: ['qs'], weaver: { overWeaving: true } },
      'a/x': '',
      'b/x': '',
    });
    const config = { sources: ['b'], weaveDependencies: ['ms'], weaver: { showWeaveInfo: true } };
    expect(loadProject({ cwd: dir, config }).config).toMatchObject({
      sources: [join(dir, 'b')],
      weaveDependencies: ['qs', 'ms'],
      weaver: { overWeaving: true, showWeaveInfo: true },
    });
  });
});
