import { MessageType, TextDocumentSyncKind } from 'vscode-languageserver';
import type { Connection, ServerCapabilities, WorkspaceFolder } from 'vscode-languageserver';
import { Workspace } from './analysis/workspace.ts';
import { Documents } from './documents/documents.ts';
import { codeAssist } from './features/code-assist.ts';
import { completion } from './features/completion.ts';
import { Diagnostics } from './features/diagnostics.ts';
import { tell } from './features/feature.ts';
import type { Feature, Server } from './features/feature.ts';
import { formatting } from './features/formatting.ts';
import { highlighting } from './features/highlighting.ts';
import { hover } from './features/hover.ts';
import { lenses } from './features/lenses.ts';
import { navigation } from './features/navigation.ts';
import { quickFixes } from './features/quick-fixes.ts';
import { rename } from './features/rename.ts';

const FEATURES: Feature[] = [
  lenses,
  hover,
  navigation,
  completion,
  highlighting,
  quickFixes,
  rename,
  codeAssist,
  formatting,
];

/** Answers an editor on a connection, until it says to exit. */
export function serve(connection: Connection): void {
  const documents = new Documents(connection);
  let lastWarning = '';
  let isDown = false;
  const workspace = new Workspace(documents, {
    problems(paths) {
      if (!isDown) diagnostics.publish(paths);
    },
    settled() {
      // An editor asks again only for the file that was edited.
      if (isDown || !server.client.workspace?.codeLens?.refreshSupport) return;
      connection.sendRequest('workspace/codeLens/refresh').catch(() => {});
    },
    warn(message) {
      if (message === lastWarning) return;
      lastWarning = message;
      tell(server, MessageType.Warning, message);
    },
  });
  const server: Server = { connection, documents, workspace, client: {} };
  const diagnostics = new Diagnostics(server);

  const add = (folders: readonly Pick<WorkspaceFolder, 'uri'>[]): void => {
    for (const { uri } of folders) {
      const path = documents.addFolder(uri);
      if (path !== undefined) workspace.addFolder(path);
    }
  };
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    server.client = capabilities;
    const folders = workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []);
    const dirs = [process.cwd(), ...folders.flatMap(({ uri }) => documents.pathOf(uri) ?? [])];
    connection.onInitialized(() => {
      add(folders);
      if (!capabilities.workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        add(added);
        for (const { uri } of removed) workspace.removeFolder(documents.pathOf(uri) ?? '');
      });
    });
    const own: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    };
    return {
      capabilities: Object.assign(
        own,
        ...FEATURES.flatMap((feature) => [feature.capabilities, feature.capabilitiesIn?.(dirs)]),
      ),
      serverInfo: { name: 'penweave' },
    };
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const path of changes.flatMap(({ uri }) => documents.pathOf(uri) ?? []))
      for (const project of workspace.projects) project.changedOnDisk(path);
  });
  connection.onShutdown(() => {
    isDown = true;
    workspace.close();
  });
  for (const feature of FEATURES) feature.register(server);
  connection.listen();
}
