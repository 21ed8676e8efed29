import { commands, Disposable, workspace } from 'vscode';
import type { LogOutputChannel } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import type { Location, Middleware } from 'vscode-languageclient/node';
import { paintPointcuts } from './colors.ts';
import type { Installation } from './installation.ts';
import { extendTypeScript } from './typescript-middleware.ts';

export const LANGUAGES: string[] = [
  'typescript',
  'typescriptreact',
  'javascript',
  'javascriptreact',
];

/** Leaves a file's semantic tokens to TypeScript's extension. */
class BesideTypeScript extends LanguageClient {
  override registerFeature(feature: Parameters<LanguageClient['registerFeature']>[0]): void {
    const method = 'registrationType' in feature ? feature.registrationType.method : '';
    if (method !== 'textDocument/semanticTokens') super.registerFeature(feature);
  }
}

/** Starts one server for all workspace folders, and gives the function that stops it. */
export async function startClient(
  { cwd, script }: Installation,
  outputChannel: LogOutputChannel,
): Promise<() => Promise<void>> {
  const settings = workspace.getConfiguration('penweave');
  const isInFront = settings.get('typescript', false);
  const middleware: Middleware = {
    async executeCommand(command, args, next) {
      if (command !== 'penweave.showMatches') return next(command, args);
      const [{ uri, range }] = args as [Location];
      const matches: Location[] = (await next(command, [...args, 'list'])) ?? [];
      const toCode = client.protocol2CodeConverter;
      const place = [toCode.asUri(uri), toCode.asPosition(range.start)];
      const locations = matches.map((match) => toCode.asLocation(match));
      return commands.executeCommand('editor.action.showReferences', ...place, locations);
    },
  };
  const client: LanguageClient = new (isInFront ? LanguageClient : BesideTypeScript)(
    'penweave',
    'Penweave',
    {
      command: settings.get('node', 'node'),
      args: [script, 'lsp', '--stdio', ...(isInFront ? ['--typescript'] : [])],
      options: { cwd },
    },
    {
      documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })),
      outputChannel,
      middleware,
    },
  );
  await client.start();
  const parts = Disposable.from(
    ...(isInFront ? [] : [paintPointcuts(client, LANGUAGES), await extendTypeScript(client)]),
  );
  return async () => {
    parts.dispose();
    await client.dispose();
  };
}
