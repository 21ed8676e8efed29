import { dirname } from 'node:path';
import { commands, window, workspace } from 'vscode';
import type { ExtensionContext } from 'vscode';
import { LANGUAGES, startClient } from './client.ts';
import { findInstallation } from './installation.ts';

let stop: (() => Promise<void>) | undefined;

/** In a monorepo, only the member that holds an open file may have Penweave. */
function foldersToTry(): string[] {
  const open = workspace.textDocuments.filter(
    ({ uri, languageId }) => LANGUAGES.includes(languageId) && workspace.getWorkspaceFolder(uri),
  );
  return [
    ...(workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath),
    ...open.map(({ uri }) => dirname(uri.fsPath)),
  ];
}

export function activate({ subscriptions }: ExtensionContext): void {
  const output = window.createOutputChannel('Penweave', { log: true });
  /** Whether the user has heard why no server runs, and need not hear it for each file. */
  let isTold = false;
  let queue = Promise.resolve();

  async function start(): Promise<void> {
    const installation = stop ? undefined : findInstallation(foldersToTry());
    if (installation?.hasServer) {
      stop = async () => {};
      stop = await startClient(installation, output);
    } else if (installation && !isTold) {
      isTold = true;
      void window.showInformationMessage(
        'To see aspects in the editor, run "npm install --save-dev @penweave/language-server".',
      );
    }
  }

  async function restart(): Promise<void> {
    // A server that has already ended cannot be stopped, and that is no reason not to start one.
    await deactivate().catch((error) => output.warn(String(error)));
    isTold = false;
    await start();
  }

  const inTurn = (work: () => Promise<void>) => (): Promise<void> =>
    (queue = queue.then(work).catch((error) => output.error(error)));
  subscriptions.push(
    output,
    commands.registerCommand('penweave.restart', inTurn(restart)),
    workspace.onDidOpenTextDocument(inTurn(start)),
    workspace.onDidChangeWorkspaceFolders(inTurn(start)),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('penweave')) void inTurn(restart)();
    }),
  );
  void inTurn(start)();
}

export async function deactivate(): Promise<void> {
  const running = stop;
  stop = undefined;
  await running?.();
}
