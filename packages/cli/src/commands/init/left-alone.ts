// The files that a first aspect should not advise.
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder, route } from '@penweave/project/internal';

const FOLDER = /^(?:.*?\/)??(?:_*generated_*|gen|codegen)\//;
const FILE = /[.-](?:gen|generated|pb)\.[cm]?[jt]sx?$|_pb\.[jt]s$/;
const COMMENT = /^\s*(?:\/\/|\/?\*).*/gm;
const NOTICE =
  /@generated\b|\bdo not (?:edit|modify)\b|\bauto(?:matically)?[- ]?generated\b|\b(?:file|code) (?:is |was )?generated\b|^\W*generated (?:by|with|from|using)\b/im;

const TEST_FOLDERS = ['test', 'tests', '__tests__', '__mocks__'];
const TEST_FILE = /\.(?:test|spec)\.(?=[cm]?[jt]sx?$)/;

/**
 * Patterns for tests and their helpers. Advice would delay an async helper by a microtask, and one
 * that waits for the program may then miss it.
 */
export function testPatterns(root: string, files: readonly string[]): string[] {
  const names = files.map((path) => route(root, path));
  const folders = new Set(names.flatMap((name) => name.split('/').slice(0, -1)));
  const kinds = new Set(names.flatMap((name) => TEST_FILE.exec(name)?.[0] ?? []));
  return [
    ...TEST_FOLDERS.filter((name) => folders.has(name) || isFolder(join(root, name))).map(
      (name) => `**/${name}/**`,
    ),
    ...Array.from(kinds, (kind) => `**/*${kind}*`),
  ];
}

/** Patterns, from the root, for the files that a tool has written, as their names or heads say. */
export function generatedPatterns(root: string, programFiles: readonly string[]): string[] {
  const names = programFiles.map((path) => route(root, path));
  const byNotice = new Set(names.filter((_, index) => hasNotice(programFiles[index]!)));
  const isAllGenerated = (folder: string): boolean => {
    const inside = names.filter((name) => name.startsWith(folder));
    return inside.length > 1 && inside.every((name) => byNotice.has(name));
  };
  const patterns = names.flatMap((name) => {
    // The plug-in leaves the hidden folders of frameworks alone.
    if (name.startsWith('.')) return [];
    const named = FOLDER.exec(name)?.[0];
    if (named) return `${literal(named)}**`;
    const suffix = FILE.exec(name)?.[0];
    if (suffix) return `**/*${suffix}`;
    if (!byNotice.has(name)) return [];
    const folders = Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index + 1));
    const whole = folders.find(isAllGenerated);
    return whole ? `${literal(whole)}**` : literal(name);
  });
  return [...new Set(patterns)].sort();
}

/** A character that would mean something in a pattern, or end its string, stands as any one. */
const literal = (path: string): string => path.replaceAll(/[^\p{L}\d_./@ -]/gu, '?');

function hasNotice(path: string): boolean {
  const head = Buffer.alloc(1000);
  const file = openSync(path, 'r');
  try {
    const text = head.toString('utf8', 0, readSync(file, head));
    const [above = ''] = text.split(/^(?:import|export|const|function|class)\b/m, 1);
    return NOTICE.test(above.match(COMMENT)?.join('\n') ?? '');
  } finally {
    closeSync(file);
  }
}
