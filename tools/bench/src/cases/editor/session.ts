import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type {
  Diagnostic,
  Position,
  TextDocumentPositionParams,
} from 'vscode-languageserver-protocol';

/** An open file. */
export interface Buffer {
  uri: string;
  text: string;
  /** Replaces what was last typed at an offset of the original text, and gives the cursor. */
  type(offset: number, typed: string): TextDocumentPositionParams;
  at(offset: number): TextDocumentPositionParams;
  /** Waits for the problems of the present text. */
  problems(): Promise<Diagnostic[]>;
}

export interface Session {
  open(path: string): Buffer;
  ask<Result>(method: string, params: object): Promise<Result>;
  end(): Promise<unknown>;
}

function positionIn(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}

/** Starts a language server, and talks to it as an editor would. */
export async function startSession(args: string[], root: string): Promise<Session> {
  const { createProtocolConnection } = await import('vscode-languageserver-protocol/node');
  const child = spawn(process.execPath, args, { cwd: root, stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const published = new EventEmitter();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, version, diagnostics }) => {
    published.emit(`${uri} ${version}`, diagnostics);
  });
  connection.onRequest('client/registerCapability', () => null);
  connection.onRequest('workspace/configuration', ({ items }) =>
    items.map(() => ({ disableAutomaticTypeAcquisition: true })),
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(root).href,
    capabilities: {
      workspace: { configuration: true },
      textDocument: { hover: { contentFormat: ['markdown'] }, diagnostic: {} },
    },
  });
  await connection.sendNotification('initialized', {});

  return {
    open(path) {
      const [uri, text] = [pathToFileURL(path).href, readFileSync(path, 'utf8')];
      let [version, last] = [1, ''];
      const textDocument = { uri, languageId: 'typescript', version, text };
      void connection.sendNotification('textDocument/didOpen', { textDocument });
      return {
        uri,
        text,
        at: (offset) => ({ textDocument: { uri }, position: positionIn(text, offset) }),
        type(offset, typed) {
          const start = positionIn(text, offset);
          const after = (added: string): Position => ({
            ...start,
            character: start.character + added.length,
          });
          void connection.sendNotification('textDocument/didChange', {
            textDocument: { uri, version: ++version },
            contentChanges: [{ range: { start, end: after(last) }, text: typed }],
          });
          return { textDocument: { uri }, position: after((last = typed)) };
        },
        problems: async () => (await once(published, `${uri} ${version}`))[0],
      };
    },
    ask: (method, params) => connection.sendRequest(`textDocument/${method}`, params),
    async end() {
      await connection.sendRequest('shutdown');
      connection.dispose();
      child.stdin.end();
      return once(child, 'exit');
    },
  };
}
