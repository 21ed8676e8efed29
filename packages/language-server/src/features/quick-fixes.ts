import { CodeActionKind } from 'vscode-languageserver';
import type { CodeAction, Position, Range } from 'vscode-languageserver';
import type { Finding } from '../analysis/findings.ts';
import { diagnosticOf } from './diagnostics.ts';
import type { Feature, Server } from './feature.ts';
import { pendingRenames } from './rename.ts';

const isBefore = (a: Position, b: Position): boolean =>
  a.line < b.line || (a.line === b.line && a.character < b.character);

const meet = (a: Range, b: Range): boolean =>
  !isBefore(a.end, b.start) && !isBefore(b.end, a.start);

/** The names that a problem's notes offer for the text that it marks. */
function offersOf({ problem: { id, notes = [], span }, text }: Finding): string[] {
  const marked = text.slice(span.start, span.end);
  const [lead, offer = ''] = notes.join('\n').split(/Did you mean (.*?)\?(?:\s|$)/);
  const names = Array.from(offer.matchAll(/"([^"]+)"/g), ([, name]) => name!);
  // A mistyped modifier is found only further on, where the signature goes wrong.
  if (id === 'invalid-pointcut' && notes.at(-1)?.startsWith('Write [modifiers]')) return [];
  if (!/^["']?[^\s"']+["']?$/.test(marked) || lead === undefined) return [];
  const quote = /^["']/.exec(marked)?.[0] ?? '';
  // In `shop..save`, the type is `shop..*`, of which only `shop.` is written.
  const unwritten = marked.endsWith('.') ? /\.\*$/ : /$^/;
  return names.map((name) => quote + name.replace(unwritten, '') + quote);
}

/** Puts the offered modifier in place of the word that is nearly it. */
function modifierFix({ problem, text }: Finding): [Finding['problem']['span'], string][] {
  const { id, notes = [], span } = problem;
  const meant = /^Did you mean "(\w+)"\?$/.exec(notes[0] ?? '')?.[1];
  if (id !== 'invalid-pointcut' || !meant || !notes.at(-1)?.startsWith('Write [modifiers]'))
    return [];
  const before = text.slice(Math.max(0, span.start - 500), span.start);
  const opened = [...before.matchAll(/\b(?:execution|call|withincode|get|set|has\w+)\(/g)].at(-1);
  const from = opened ? opened.index + opened[0].length : before.search(/[^'"`]*$/);
  const known =
    /^(?:\s|!|@[\w$.]+|(?:public|protected|private|static|abstract|readonly|async|generator|export|anonymous)\b)*/;
  const skipped = known.exec(before.slice(from))![0].length;
  const word = /^\w+/.exec(before.slice(from + skipped))?.[0];
  const start = span.start - before.length + from + skipped;
  return word ? [[{ ...span, start, end: start + word.length }, meant]] : [];
}

function fixesFor(server: Server, finding: Finding, uri: string, asked: Range): CodeAction[] {
  const diagnostics = diagnosticOf(server, finding).filter(({ range }) => meet(range, asked));
  if (diagnostics.length === 0) return [];
  const { span } = finding.problem;
  const changes = [
    ...offersOf(finding).map((name) => [span, name] as const),
    ...modifierFix(finding),
  ];
  return changes.flatMap(([at, newText]) => {
    const range = server.documents.rangeOf(at, finding.text);
    if (!range) return [];
    return {
      title: `Change to "${newText.replaceAll(/^["']|["']$/g, '')}"`,
      kind: CodeActionKind.QuickFix,
      diagnostics,
      isPreferred: changes.length === 1,
      edit: { changes: { [uri]: [{ range, newText }] } },
    };
  });
}

export const quickFixes: Feature = {
  capabilities: { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } },
  register(server) {
    const { connection, documents, workspace } = server;
    connection.onCodeAction(({ textDocument: { uri }, range, context: { only } }) => {
      const path = documents.pathOf(uri);
      if (path === undefined || only?.includes(CodeActionKind.QuickFix) === false) return [];
      const follows = documents.paths
        .flatMap((open) => pendingRenames(server, open).map((rename) => ({ ...rename, open })))
        .flatMap(({ open, diagnostic, title, edit }): CodeAction | [] => {
          const isAtRename = open === path && meet(diagnostic.range, range);
          const isAtName = edit?.changes[uri]?.some((change) => meet(change.range, range));
          if (!edit || !(isAtRename || isAtName)) return [];
          const diagnostics = isAtRename ? [diagnostic] : undefined;
          return { title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred: true, edit };
        });
      const fixes = workspace.projects
        .flatMap((project) => project.findingsIn(path))
        .flatMap((finding) => fixesFor(server, finding, uri, range));
      return [...follows, ...new Map(fixes.map((fix) => [JSON.stringify(fix.edit), fix])).values()];
    });
  },
};
