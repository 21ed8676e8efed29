import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Span } from '@penweave/problems';
import { deepestHolder, realPath } from '@penweave/project/internal';
import { TextDocuments } from 'vscode-languageserver';
import type { Connection, Location, Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { shiftBetween } from './shift.ts';
import type { Shift } from './shift.ts';

export type DocumentEvent = 'change' | 'save' | 'close';

/** The open documents. Editors name files by URIs, and Penweave by their real paths. */
export class Documents {
  readonly #byPath = new Map<string, TextDocument>();
  readonly #paths = new Map<string, string>();
  /** Workspace folders as the editor spells them, by their real paths. */
  readonly #spellings = new Map<string, string>();
  readonly #listeners: ((path: string, event: DocumentEvent) => void)[] = [];
  readonly #manager = new TextDocuments(TextDocument);
  #lastClosed: TextDocument | undefined;
  #lastShift: { from: string; to: string; shift: Shift } | undefined;

  constructor(connection: Connection) {
    const tell = (path: string | undefined, event: DocumentEvent): void => {
      if (path !== undefined) for (const listener of this.#listeners) listener(path, event);
    };
    this.#manager.onDidChangeContent(({ document }) => {
      const path = this.pathOf(document.uri);
      if (path === undefined) return;
      this.#paths.set(document.uri, path);
      this.#byPath.set(path, document);
      tell(path, 'change');
    });
    this.#manager.onDidSave(({ document }) => tell(this.#paths.get(document.uri), 'save'));
    this.#manager.onDidClose(({ document }) => {
      const path = this.#paths.get(document.uri);
      this.#paths.delete(document.uri);
      if (path === undefined) return;
      // Through a link, a file may be open under a second name.
      const [other] = [...this.#paths].find(([, each]) => each === path) ?? [];
      if (other === undefined) this.#byPath.delete(path);
      else this.#byPath.set(path, this.#manager.get(other)!);
      tell(path, other === undefined ? 'close' : 'change');
    });
    this.#manager.listen(connection);
  }

  /** Opening a document counts as a change. */
  listen(listener: (path: string, event: DocumentEvent) => void): void {
    this.#listeners.push(listener);
  }

  get paths(): string[] {
    return [...this.#byPath.keys()];
  }

  at(path: string): TextDocument | undefined {
    return this.#byPath.get(path);
  }

  /** Also one that is no file, such as an untitled buffer. */
  get(uri: string): TextDocument | undefined {
    return this.#manager.get(uri);
  }

  /** Gives nothing for a URI that names no file of this machine. */
  pathOf(uri: string): string | undefined {
    try {
      return this.#paths.get(uri) ?? realPath(fileURLToPath(uri));
    } catch {
      return undefined;
    }
  }

  /** Gives the real path of a workspace folder, and spells the files in it as the editor does. */
  addFolder(uri: string): string | undefined {
    const path = this.pathOf(uri);
    if (path !== undefined) this.#spellings.set(path, fileURLToPath(uri));
    return path;
  }

  uriOf(path: string): string {
    const open = this.at(path);
    if (open) return open.uri;
    const folder = deepestHolder([...this.#spellings.keys()], path);
    const spelled = folder ? join(this.#spellings.get(folder)!, relative(folder, path)) : path;
    return pathToFileURL(spelled).href;
  }

  /**
   * Where a span is in the editor's text, unless it has been typed over.
   *
   * @param seen The text that the span refers to.
   */
  rangeOf({ path, start, end }: Span, seen: string): Range | undefined {
    let document = this.at(path);
    if (!document) {
      if (this.#lastClosed?.getText() !== seen)
        this.#lastClosed = TextDocument.create('', '', 0, seen);
      document = this.#lastClosed;
    }
    const shift = this.#shift(seen, document.getText());
    const from = shift(start);
    if (from === undefined) return undefined;
    const to = Math.max(from, shift(end) ?? from);
    return { start: document.positionAt(from), end: document.positionAt(to) };
  }

  locationOf(span: Span, seen: string | undefined): Location[] {
    const range = this.rangeOf(span, seen ?? '');
    return range ? [{ uri: this.uriOf(span.path), range }] : [];
  }

  /** The offset in `seen` of a position in the editor's text. */
  offsetIn(seen: string, document: TextDocument, position: Position): number | undefined {
    return shiftBetween(document.getText(), seen)(document.offsetAt(position));
  }

  #shift(from: string, to: string): Shift {
    if (this.#lastShift?.from !== from || this.#lastShift.to !== to)
      this.#lastShift = { from, to, shift: shiftBetween(from, to) };
    return this.#lastShift.shift;
  }
}
