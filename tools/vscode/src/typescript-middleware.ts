import type { ExtensionAPI } from 'typescript/vscode' with { 'resolution-mode': 'import' };
import { commands, Disposable, extensions } from 'vscode';
import type { Location, LocationLink } from 'vscode';
import type { LanguageClient, TextDocumentPositionParams } from 'vscode-languageclient/node';

/** TypeScript 7's extensions. The one that is built into VS Code takes no middleware. */
const IDS = ['vscode-typescript', 'vscode-typescript-nightly', 'native-preview'].map(
  (name) => `TypeScriptTeam.${name}`,
);

/** Passes the completions and renames of TypeScript 7's extension through our server. */
export async function extendTypeScript(client: LanguageClient): Promise<Disposable> {
  const { protocol2CodeConverter: toCode, code2ProtocolConverter: toProtocol } = client;
  const parts: { dispose(): unknown }[] = [
    client.onRequest('penweave/typeDefinition', async (params: TextDocumentPositionParams) => {
      const found = await commands.executeCommand<(Location | LocationLink)[]>(
        'vscode.executeTypeDefinitionProvider',
        toCode.asUri(params.textDocument.uri),
        toCode.asPosition(params.position),
      );
      return found.map((each) =>
        toProtocol.asLocation(
          'uri' in each
            ? each
            : { uri: each.targetUri, range: each.targetSelectionRange ?? each.targetRange },
        ),
      );
    }),
  ];
  for (const extension of IDS.flatMap((id) => extensions.getExtension(id) ?? [])) {
    const api: Partial<ExtensionAPI> | undefined = await extension.activate();
    if (!api?.registerLspMiddleware) continue;
    parts.push(
      api.registerLspMiddleware('textDocument/completion', (completions, { params }) =>
        client.sendRequest('penweave/codeAssist', { ...params, completions }),
      ),
      api.registerLspMiddleware(
        'textDocument/rename',
        async (edit) => edit && client.sendRequest('penweave/extendRename', { edit }),
      ),
    );
  }
  return Disposable.from(...parts);
}
