// An editor as far as the server can tell: a real client of the protocol, and a real process.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { PassThrough } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { linkPackages } from 'penweave-testing';
import { expect, onTestFinished, vi } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { command, createProject, tsconfig } from '../../build/test/project.ts';

export const CART = `export interface Store {
  save(id: string): void;
}
/** @service */
export class Cart implements Store {
  total: number = 0;
  add(item: string): void {}
  /** @admin */
  save(id: string): void {}
}
export function checkout(cart: Cart): void {
  cart.save('1');
}
`;

export const aspect = (body, name = 'Audit') =>
  `import { around, aspect, before, declareError, declareWarning, introduce, pointcut } from 'penweave/aspect';
export const ${name} = aspect({
${body}
});
`;

export const logging = (pointcut) => aspect(`  log: before('${pointcut}', () => {}),`);

export function shop(files = {}) {
  const manifest = { devDependencies: { '@penweave/language-server': '*' } };
  const project = createProject(
    { 'tsconfig.json': tsconfig(), 'src/shop/cart.ts': CART, ...files },
    { manifest },
  );
  linkPackages(project.dir, ['@penweave/language-server']);
  return project;
}

const CAPABILITIES = {
  window: { showDocument: { support: true } },
  workspace: { applyEdit: true, configuration: true, workspaceFolders: true },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { tagSupport: { valueSet: [1] } } },
    semanticTokens: {
      requests: { full: true },
      tokenTypes: ['class', 'variable', 'method', 'property'],
      tokenModifiers: [],
      formats: ['relative'],
    },
  },
};

/** TypeScript's server would otherwise install typings for JavaScript. */
const SETTINGS = {
  disableAutomaticTypeAcquisition: true,
  tsserver: { automaticTypeAcquisition: { enabled: false } },
};

/** Waits until the expectations in `check` hold. */
export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** In a text that is given to this editor, `|` is the cursor. */
export async function startEditor(dir, options = {}) {
  const { flags = [], folders = [dir], capabilities = {}, nodeFlags = [], cwd = dir } = options;
  const child = spawn(process.execPath, [...nodeFlags, command, 'lsp', '--stdio', ...flags], {
    cwd,
    env: { ...process.env, NODE_PATH: undefined },
  });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const exited = once(child, 'exit');
  // An answer that is still on its way when the test ends has somewhere to go.
  const input = new PassThrough();
  input.pipe(child.stdin.on('error', () => {}));
  const connection = createProtocolConnection(child.stdout, input);
  onTestFinished(async () => {
    connection.dispose();
    input.unpipe().resume();
    child.stdin.end();
    await exited;
  });

  const uriOf = (name) => pathToFileURL(join(dir, name)).href;
  const nameOf = (uri) => relative(dir, fileURLToPath(uri)).replaceAll('\\', '/');
  const documents = new Map();
  const published = new Map();
  const events = new EventEmitter();
  const heard = [];
  const documentOf = (name) =>
    documents.get(name) ?? TextDocument.create('', '', 0, readFileSync(join(dir, name), 'utf8'));

  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(nameOf(params.uri), params);
    events.emit('published');
  });
  connection.onNotification('window/showMessage', ({ message }) => heard.push(message));
  connection.onRequest((method, params) => {
    if (method === 'workspace/configuration') return params.items.map(() => SETTINGS);
    if (method === 'window/showDocument')
      heard.push(editor.show({ ...params, range: params.selection }));
    if (method === 'workspace/applyEdit') editor.apply(params.edit);
    if (method !== 'window/showMessageRequest') return null;
    heard.push(params.message);
    return params.actions[0];
  });
  connection.listen();

  const editor = {
    child,
    connection,
    exited,
    heard,
    uriOf,
    stderr: () => stderr,
    text: (name) => documentOf(name).getText(),
    /** Opens a file, or replaces the part of it that differs. Gives the place of the cursor. */
    type(name, marked = editor.text(name)) {
      const offset = marked.search(/(?<!\|)\|(?!\|)/);
      const text = offset < 0 ? marked : marked.slice(0, offset) + marked.slice(offset + 1);
      const [uri, old] = [uriOf(name), documents.get(name)];
      const version = (old?.version ?? 0) + 1;
      const languageId = name.endsWith('.js') ? 'javascript' : 'typescript';
      documents.set(name, TextDocument.create(uri, languageId, version, text));
      if (old) {
        let same = 0;
        while (same < text.length && text[same] === old.getText()[same]) same++;
        const range = { start: old.positionAt(same), end: old.positionAt(Infinity) };
        void connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ range, text: text.slice(same) }],
        });
      } else {
        const textDocument = { uri, languageId, version, text };
        void connection.sendNotification('textDocument/didOpen', { textDocument });
      }
      return { textDocument: { uri }, position: documentOf(name).positionAt(Math.max(offset, 0)) };
    },
    /** The place of the `|` in a piece of an open or unopened file. */
    at(name, piece) {
      if (!documents.has(name)) editor.type(name);
      const start = editor.text(name).indexOf(piece.replace(/(?<!\|)\|(?!\|)/, ''));
      expect(start, piece).toBeGreaterThanOrEqual(0);
      const position = documentOf(name).positionAt(start + piece.search(/(?<!\|)\|(?!\|)/));
      return { textDocument: { uri: uriOf(name) }, position };
    },
    tell(event, name) {
      if (event === 'didClose') documents.delete(name);
      const textDocument = { uri: uriOf(name) };
      return connection.sendNotification(`textDocument/${event}`, { textDocument });
    },
    ask: (method, params, ...token) =>
      connection.sendRequest(`textDocument/${method}`, params, ...token),
    /** `src/a.ts:3 name`, with the text of the range. */
    show: ({ uri, range }) =>
      `${nameOf(uri)}:${range.start.line + 1} ${documentOf(nameOf(uri)).getText(range)}`.trim(),
    apply({ changes = {}, documentChanges = [] }) {
      const listed = documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits]);
      for (const [uri, edits] of [...Object.entries(changes), ...listed])
        editor.type(nameOf(uri), TextDocument.applyEdits(documentOf(nameOf(uri)), edits));
    },
    diagnostics: (name) => published.get(name)?.diagnostics ?? [],
    /** Each as its code and the text that it marks. */
    problems: (name) =>
      editor
        .diagnostics(name)
        .map(({ code, range }) => `${code} ${documentOf(name).getText(range)}`.trim()),
    /** Waits for the first problems of an open file's present text. */
    async fresh(name) {
      while (published.get(name)?.version !== documents.get(name).version)
        await once(events, 'published');
      return editor.problems(name);
    },
    expectProblems: (name, expected) =>
      eventually(() => expect(editor.problems(name)).toEqual(expected)),
    async lenses(name) {
      const lenses = await editor.ask('codeLens', {
        textDocument: editor.at(name, '|').textDocument,
      });
      return lenses.map(({ range, command: { title } }) => `${range.start.line + 1}: ${title}`);
    },
    async complete(name, marked) {
      return (await editor.ask('completion', editor.type(name, marked)))?.items ?? [];
    },
    actions: (name, piece) => {
      const { textDocument, position } = editor.at(name, piece);
      const range = { start: position, end: position };
      return editor.ask('codeAction', { textDocument, range, context: { diagnostics: [] } });
    },
  };
  const initialized = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(dir).href,
    workspaceFolders: folders.map((folder) => ({ uri: pathToFileURL(folder).href, name: folder })),
    capabilities: { ...CAPABILITIES, ...capabilities },
  });
  await connection.sendNotification('initialized', {});
  return Object.assign(editor, { capabilities: initialized.capabilities });
}

export const labels = (items) => items.map(({ label }) => label);
