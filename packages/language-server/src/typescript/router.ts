import type {
  CompletionParams,
  Hover,
  InitializeParams,
  InitializeResult,
  Location,
  RequestMessage,
  SemanticTokens,
  ServerCapabilities,
} from 'vscode-languageserver';
import { CODE_ASSIST, COMPLETING } from '../features/code-assist.ts';
import { EXTEND_RENAME } from '../features/rename.ts';
import {
  mergeCapabilities,
  mergeHovers,
  mergeLists,
  mergeLocations,
  mergeTokens,
} from './merge.ts';
import type { Peer, Reply } from './peer.ts';

type Merge = (theirs: never, ours: never) => unknown;

/** The requests that both servers answer. All others are TypeScript's, unless named below. */
const MERGES: Record<string, Merge> = {
  'textDocument/hover': (theirs: Hover | null, ours: Hover) => mergeHovers(theirs, ours),
  'textDocument/codeLens': mergeLists,
  'textDocument/codeAction': (theirs, ours) => mergeLists(ours, theirs),
  'textDocument/definition': (theirs, ours: Location[]) => mergeLocations(theirs, ours),
  'textDocument/implementation': (theirs, ours: Location[]) => mergeLocations(theirs, ours),
  'textDocument/references': mergeLists,
};

/** Ours answers these if it has an answer. */
const OURS_FIRST = new Set(['textDocument/formatting', 'textDocument/rangeFormatting']);

const isEmpty = (result: unknown): boolean =>
  result == null || (Array.isArray(result) && result.length === 0);

/** Decides which server answers each of the editor's requests. */
export class Router {
  readonly #typescript: Peer;
  readonly #own: Peer;
  #theirs: ServerCapabilities = {};
  #ours: ServerCapabilities = {};
  #tokenTypes: number[] = [];
  #completing = 0;

  constructor(typescript: Peer, own: Peer) {
    this.#typescript = typescript;
    this.#own = own;
  }

  async answer({ method, params }: RequestMessage, signal: AbortSignal): Promise<Reply> {
    const theirs = (): Promise<Reply> => this.#typescript.ask(method, params, signal);
    const ours = (name = method): Promise<Reply> => this.#own.ask(name, params, signal);
    const both = async (merge: Merge, name = method): Promise<Reply> => {
      const [their, our] = await Promise.all([theirs(), ours(name)]);
      if (signal.aborted && our.error) return our;
      if (isEmpty(our.result)) return their;
      return { result: merge((their.result ?? null) as never, our.result as never) as object };
    };
    const given = Object(params);
    if (Object.hasOwn(MERGES, method)) return both(MERGES[method]!);
    if (OURS_FIRST.has(method)) {
      const our = await ours();
      return our.result ? our : theirs();
    }
    switch (method) {
      case 'initialize':
        return this.#initialize(given);
      case 'shutdown':
        return (await Promise.all([ours(), theirs()]))[0];
      case 'textDocument/completion':
        this.#noteCompleting(1);
        return this.#complete(given, signal).finally(() => this.#noteCompleting(-1));
      case 'completionItem/resolve':
        return given.data ? theirs() : { result: given };
      case 'codeLens/resolve':
        return given.command ? { result: given } : theirs();
      case 'workspace/executeCommand':
        return this.#ours.executeCommandProvider?.commands.includes(given.command)
          ? ours()
          : theirs();
      case 'textDocument/semanticTokens/full':
      case 'textDocument/semanticTokens/range':
        return both(
          (their: SemanticTokens | null, our: SemanticTokens) =>
            our.data.length > 0 ? mergeTokens(their, our, this.#tokenTypes, given.range) : their,
          'textDocument/semanticTokens/full',
        );
      case 'textDocument/rename': {
        const their = await theirs();
        if (!their.result) return their;
        const extended = await this.#own.ask(EXTEND_RENAME.method, { edit: their.result }, signal);
        return extended.result ? extended : their;
      }
      default:
        return theirs();
    }
  }

  async #initialize(params: InitializeParams): Promise<Reply> {
    // Positions pass between the servers, so both count as every editor can.
    const general = { ...params.capabilities.general, positionEncodings: ['utf-16'] };
    const agreed = { ...params, capabilities: { ...params.capabilities, general } };
    const [their, our] = await Promise.all([
      this.#typescript.ask('initialize', agreed),
      this.#own.ask('initialize', agreed),
    ]);
    if (our.error) return our;
    const result = our.result as InitializeResult;
    this.#ours = result.capabilities;
    this.#theirs = (their.result as InitializeResult | undefined)?.capabilities ?? {};
    const capabilities = mergeCapabilities(this.#theirs, this.#ours);
    const merged = capabilities.semanticTokensProvider!.legend.tokenTypes;
    const { tokenTypes } = this.#ours.semanticTokensProvider!.legend;
    this.#tokenTypes = tokenTypes.map((type) => merged.indexOf(type));
    return { result: { ...result, capabilities } };
  }

  #noteCompleting(change: number): void {
    this.#own.tell(COMPLETING, { isPending: (this.#completing += change) > 0 });
  }

  async #complete(params: CompletionParams, signal: AbortSignal): Promise<Reply> {
    const method = 'textDocument/completion';
    const { textDocument, position, context } = params;
    const trigger = context?.triggerCharacter;
    const triggers = this.#theirs.completionProvider?.triggerCharacters;
    const isTheirs = trigger === undefined || triggers?.includes(trigger);
    const asked = isTheirs ? this.#typescript.ask(method, params, signal) : undefined;
    const inPattern = await this.#own.ask(method, params, signal);
    if (inPattern.result || !asked) return inPattern;
    const their = await asked;
    // TypeScript asks for a space only to see whether it follows `import`.
    if (their.error || (!their.result && trigger !== undefined && trigger !== '.')) return their;
    const request = { textDocument, position, completions: their.result };
    const assisted = await this.#own.ask(CODE_ASSIST.method, request, signal);
    return assisted.error ? their : assisted;
  }
}
