import type { NotificationMessage } from 'vscode-languageserver';
import type { Peer } from './peer.ts';

const DELAY_MS = 200;

/**
 * TypeScript's server gives a source's problems only when asked, which older editors never do.
 * Gives the function that takes the editor's notifications, and asks in its place.
 */
export function pushDiagnostics(
  typescript: Peer,
  publish: (params: object) => void,
): (notification: NotificationMessage) => void {
  const open = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let round = new AbortController();

  async function ask({ signal }: AbortController): Promise<void> {
    // The file that changed last comes first.
    for (const uri of [...open].toReversed()) {
      const params = { textDocument: { uri } };
      const { result } = await typescript.ask('textDocument/diagnostic', params, signal);
      if (signal.aborted) return;
      if (result) publish({ uri, diagnostics: Object(result).items ?? [] });
    }
  }

  return ({ method, params }) => {
    if (!/\/did(?:Open|Change|Close|ChangeWatchedFiles)$/.test(method)) return;
    const uri: string | undefined = Object(params).textDocument?.uri;
    if (uri !== undefined) {
      open.delete(uri);
      if (method === 'textDocument/didClose') publish({ uri, diagnostics: [] });
      else open.add(uri);
    }
    round.abort();
    round = new AbortController();
    clearTimeout(timer);
    timer = setTimeout(() => void ask(round), DELAY_MS);
  };
}
