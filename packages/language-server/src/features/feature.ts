import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type {
  CancellationToken,
  ClientCapabilities,
  Connection,
  MessageType,
  ServerCapabilities,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from '../analysis/analysis.ts';
import type { LiveProject } from '../analysis/live-project.ts';
import { usesAspectApi } from '../analysis/texts.ts';
import type { Workspace } from '../analysis/workspace.ts';
import type { Documents } from '../documents/documents.ts';

/** What a feature works with. */
export interface Server {
  connection: Connection;
  documents: Documents;
  workspace: Workspace;
  /** What the editor can do. It is known by the time of any request. */
  client: ClientCapabilities;
}

/** Something that the server does: what it announces, and the handlers that do it. */
export interface Feature {
  capabilities: ServerCapabilities;
  /** What it announces besides, depending on what the workspace's folders have installed. */
  capabilitiesIn?(folders: string[]): ServerCapabilities;
  register(server: Server): void;
}

/** An open file of a project whose settings are right. */
export interface OpenFile {
  path: string;
  document: TextDocument;
  project: LiveProject;
  analysis: Analysis;
  /** The file's text when it last parsed. */
  text: string;
}

export function openFile({ documents, workspace }: Server, uri: string): OpenFile | undefined {
  const [document, path] = [documents.get(uri), documents.pathOf(uri)];
  if (!document || path === undefined) return undefined;
  const project = workspace.projectOf(path);
  const analysis = project?.analysis;
  const text = analysis?.program.texts.read(path);
  if (!project || !analysis || text === undefined) return undefined;
  return { path, document, project, analysis, text };
}

/** The same, if it may hold a pattern. A request about other code need not wait for an analysis. */
export function patternFile(server: Server, uri: string): OpenFile | undefined {
  const [text, path] = [server.documents.get(uri)?.getText(), server.documents.pathOf(uri)];
  if (text === undefined || path === undefined) return undefined;
  const program = server.workspace.projectOf(path)?.lastProgram;
  const mayHold = usesAspectApi(text) || program?.weaver.aspectDependencies.includes(path);
  return mayHold ? openFile(server, uri) : undefined;
}

/** Shows a message. The connection's own functions for that ask for an answer. */
export function tell({ connection }: Server, type: MessageType, message: string): void {
  void connection.sendNotification('window/showMessage', { type, message });
}

/** Waits for some work, unless the editor cancels the request first. */
export function unlessCancelled(work: Promise<unknown>, token: CancellationToken): Promise<void> {
  return new Promise((resolve, reject) => {
    const cancel = (): void =>
      reject(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.'));
    if (token.isCancellationRequested) return cancel();
    const listening = token.onCancellationRequested(cancel);
    void work.then(() => resolve(), reject).finally(() => listening.dispose());
  });
}

/** An open file, once all of its project has been examined. */
export async function settledFile(
  server: Server,
  uri: string,
  token: CancellationToken,
): Promise<OpenFile | undefined> {
  const project = openFile(server, uri)?.project;
  if (project) await unlessCancelled(project.settled(), token);
  return openFile(server, uri);
}
