// VS Code takes a file's semantic tokens from one provider alone, and that should stay TypeScript.
// So the server's tokens are painted as decorations.
import { Disposable, Range, ThemeColor, window, workspace } from 'vscode';
import type { TextDocument } from 'vscode';
import { SemanticTokensRequest } from 'vscode-languageclient/node';
import type { LanguageClient } from 'vscode-languageclient/node';

const COLORS: Record<string, string[]> = {
  keyword: ['keyword'],
  type: ['type', 'namespace'],
  member: ['method', 'property', 'function', 'decorator'],
  modifier: ['modifier', 'operator'],
};

const DELAY_MS = 100;

export function paintPointcuts(client: LanguageClient, languages: readonly string[]): Disposable {
  const { tokenTypes = [] } =
    client.initializeResult?.capabilities.semanticTokensProvider?.legend ?? {};
  const paints = Object.entries(COLORS).map(([name, types]) => ({
    types,
    decoration: window.createTextEditorDecorationType({
      color: new ThemeColor(`penweave.${name}`),
    }),
  }));

  async function paint(document: TextDocument): Promise<void> {
    const { version } = document;
    const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const data =
      (await client.sendRequest(SemanticTokensRequest.type, { textDocument }))?.data ?? [];
    if (document.version !== version) return;
    const tokens: { type: string; range: Range }[] = [];
    for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
      const [down = 0, right = 0, length = 0, type = 0] = data.slice(at, at + 4);
      [line, column] = [line + down, down > 0 ? right : column + right];
      tokens.push({
        type: tokenTypes[type]!,
        range: new Range(line, column, line, column + length),
      });
    }
    for (const editor of window.visibleTextEditors.filter((each) => each.document === document)) {
      for (const { types, decoration } of paints)
        editor.setDecorations(
          decoration,
          tokens.filter(({ type }) => types.includes(type)),
        );
    }
  }

  let timer: NodeJS.Timeout | undefined;
  const paintSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      for (const { document } of window.visibleTextEditors) {
        if (!languages.includes(document.languageId) || !client.isRunning()) continue;
        paint(document).catch((error) => client.warn('Highlighting failed.', error, false));
      }
    }, DELAY_MS);
  };
  paintSoon();
  return Disposable.from(
    window.onDidChangeVisibleTextEditors(paintSoon),
    workspace.onDidChangeTextDocument(({ document }) => {
      if (languages.includes(document.languageId)) paintSoon();
    }),
    { dispose: () => clearTimeout(timer) },
    ...paints.map(({ decoration }) => decoration),
  );
}
