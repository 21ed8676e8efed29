import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { problemsOf } from '@penweave/problems/internal';
import { isCode, isDeclaration } from '@penweave/project/internal';
import { MessageType } from 'vscode-languageserver';
import type { Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { tell } from './feature.ts';
import type { Feature, Server } from './feature.ts';

/** What is used of `@penweave/formatter`, on which the server does not depend. */
interface Formatter {
  format(text: string, options: { path: string; settings: object; range?: object }): string;
  findSettings(cwd: string): object;
}

/** The project's own copy, so that the editor formats as `penweave format` does there. */
function findFormatter(dir: string): (() => Formatter) | undefined {
  const require = createRequire(join(dir, 'package.json'));
  try {
    const path = require.resolve('@penweave/formatter');
    return () => require(path) as Formatter;
  } catch {
    return undefined;
  }
}

/** Gives `null` where formatting is left to another server. */
function edits(server: Server, uri: string, range?: Range): TextEdit[] | null {
  const [document, path] = [server.documents.get(uri), server.documents.pathOf(uri)];
  if (!document || path === undefined || !(isCode(path) || isDeclaration(path))) return null;
  const formatter = findFormatter(dirname(path))?.();
  if (!formatter) return null;
  try {
    const formatted = formatter.format(document.getText(), {
      path,
      settings: formatter.findSettings(dirname(path)),
      range: range && { start: document.offsetAt(range.start), end: document.offsetAt(range.end) },
    });
    return smallEdits(document, formatted);
  } catch (error) {
    // The formatter may have its own copy of the class.
    const { problems = problemsOf(error) } = error as Partial<{
      problems: ReturnType<typeof problemsOf>;
    }>;
    // The editor shows a syntax error already, and half-typed code is saved all the time.
    if (problems[0]!.id !== 'syntax-error')
      tell(server, MessageType.Warning, `Not formatted: ${(error as Error).message}`);
    return [];
  }
}

/** All that formatting adds or drops: whitespace, trailing commas and the marks of comments. */
const LAYOUT = /[\s,*/]*/y;

function skipLayout(text: string, from: number): number {
  LAYOUT.lastIndex = from;
  return from + LAYOUT.exec(text)![0].length;
}

/** One edit for each gap that changes, so that cursors and marks stay in their places. */
function smallEdits(document: TextDocument, after: string): TextEdit[] {
  const before = document.getText();
  const found: TextEdit[] = [];
  for (let i = 0, j = 0; i <= before.length; i++, j++) {
    const [start, from] = [i, j];
    [i, j] = [skipLayout(before, i), skipLayout(after, j)];
    // Should the texts differ in more, the rest is replaced whole.
    if (before[i] !== after[j]) [i, j] = [before.length, after.length];
    const newText = after.slice(from, j);
    if (newText === before.slice(start, i)) continue;
    found.push({
      range: { start: document.positionAt(start), end: document.positionAt(i) },
      newText,
    });
  }
  return found;
}

export const formatting: Feature = {
  capabilities: {},
  capabilitiesIn: (folders) =>
    folders.some(findFormatter)
      ? { documentFormattingProvider: true, documentRangeFormattingProvider: true }
      : {},
  register(server) {
    server.connection.onDocumentFormatting(({ textDocument }) => edits(server, textDocument.uri));
    server.connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      edits(server, textDocument.uri, range),
    );
  },
};
