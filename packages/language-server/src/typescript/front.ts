import {
  AbstractMessageReader,
  AbstractMessageWriter,
  MessageType,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import type {
  DataCallback,
  Diagnostic,
  Disposable,
  Message,
  MessageReader,
  MessageWriter,
  NotificationMessage,
  PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { TYPE_DEFINITION } from '../features/code-assist.ts';
import { Peer } from './peer.ts';
import { pushDiagnostics } from './pushed-diagnostics.ts';
import { Router } from './router.ts';
import { startTypeScript } from './start.ts';

export interface Channel {
  reader: MessageReader;
  writer: MessageWriter;
}

const PUBLISH = 'textDocument/publishDiagnostics';

/** Our own server is in this process, so its messages need not be turned into text. */
class LocalReader extends AbstractMessageReader {
  deliver: DataCallback = () => {};

  listen(callback: DataCallback): Disposable {
    this.deliver = callback;
    return { dispose() {} };
  }
}

class LocalWriter extends AbstractMessageWriter {
  deliver: DataCallback = () => {};

  async write(message: Message): Promise<void> {
    this.deliver(message);
  }

  end(): void {}
}

function remote({ reader, writer }: Channel): Peer {
  // A party that can no longer be written to is noticed by its end.
  const peer = new Peer((message) => void writer.write(message).catch(() => {}));
  reader.onError((error) => console.error(error));
  reader.listen((message) => peer.receive(message));
  return peer;
}

/** Each list of a file's problems replaces the last, so those of the two servers go as one. */
function relay(editor: Peer): (from: Peer, notification: NotificationMessage) => void {
  const lists = new Map<string, Map<Peer, Diagnostic[]>>();
  return (from, { method, params }) => {
    if (method !== PUBLISH) return editor.tell(method, params);
    const { uri, diagnostics: own } = params as PublishDiagnosticsParams;
    const byPeer = (lists.get(uri) ?? new Map<Peer, Diagnostic[]>()).set(from, own);
    const diagnostics = [...byPeer.values()].flat();
    if (diagnostics.length > 0) lists.set(uri, byPeer);
    else lists.delete(uri);
    editor.tell(method, { ...params, diagnostics });
  };
}

/**
 * Starts TypeScript's server, and stands between the editor and the two servers.
 *
 * @returns The channel on which our own server is to listen.
 */
export function standInFront(channel: Channel): Channel {
  const [reader, writer] = [new LocalReader(), new LocalWriter()];
  const own = new Peer((message) => reader.deliver(message));
  writer.deliver = (message) => own.receive(message);
  const child = startTypeScript();
  const typescript = remote({
    reader: new StreamMessageReader(child.stdout),
    writer: new StreamMessageWriter(child.stdin),
  });
  const editor = remote(channel);
  const router = new Router(typescript, own);
  const pass = relay(editor);

  const push = pushDiagnostics(typescript, (params) =>
    pass(typescript, { jsonrpc: '2.0', method: PUBLISH, params }),
  );
  let asksForProblems = true;
  let isLeaving = false;
  editor.onRequest = (request, cancelled) => {
    if (request.method === 'initialize')
      asksForProblems = Boolean(Object(request.params).capabilities?.textDocument?.diagnostic);
    isLeaving ||= request.method === 'shutdown';
    return router.answer(request, cancelled);
  };
  editor.onNotification = (notification) => {
    for (const server of [typescript, own]) server.tell(notification.method, notification.params);
    if (!asksForProblems) push(notification);
  };
  for (const server of [typescript, own]) {
    server.onNotification = (notification) => pass(server, notification);
    server.onRequest = ({ method, params }, cancelled) =>
      method === TYPE_DEFINITION.method
        ? typescript.ask('textDocument/typeDefinition', params, cancelled)
        : editor.ask(method, params, cancelled);
  }
  const ended = (): void => {
    const message = "TypeScript's server has ended. Restart the language server to get it back.";
    typescript.end(message);
    if (!isLeaving) editor.tell('window/showMessage', { type: MessageType.Error, message });
  };
  child.on('error', ended).on('close', ended);
  child.stdin.on('error', () => {});
  return { reader, writer };
}
