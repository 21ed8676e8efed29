import { DiagnosticSeverity, MessageType, RequestType } from 'vscode-languageserver';
import type { Diagnostic, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { Program } from '../analysis/program.ts';
import { declarationsIn, namesLeftBy, renamed } from '../analysis/renames.ts';
import type { LeftName } from '../analysis/renames.ts';
import { tell } from './feature.ts';
import type { Feature, Server } from './feature.ts';

/** Takes TypeScript's answer to a rename, and adds the changes to the pointcuts. */
export const EXTEND_RENAME: RequestType<{ edit: WorkspaceEdit }, WorkspaceEdit, void> =
  new RequestType('penweave/extendRename');

type Changes = Record<string, TextEdit[]>;

const ownersOf = (left: readonly LeftName[]): string =>
  [...new Set(left.map(({ owner }) => owner))].join(', ');

/** An installed aspect library is not the user's to change. */
const canChange = ({ canFollow, name }: LeftName): boolean =>
  canFollow && !/[\\/]node_modules[\\/]/.test(name.span.path);

function addChange(
  { documents }: Server,
  program: Program,
  changes: Changes,
  { name: { span } }: LeftName,
  newText: string,
): void {
  for (const { uri, range } of documents.locationOf(span, program.texts.read(span.path))) {
    const edits = (changes[uri] ??= []);
    const isSame = (edit: TextEdit): boolean =>
      JSON.stringify(edit.range) === JSON.stringify(range);
    if (!edits.some(isSame)) edits.push({ range, newText });
  }
}

/** The renames in a file that have left a pointcut behind, each with the edit that mends it. */
export function pendingRenames(
  server: Server,
  path: string,
): { diagnostic: Diagnostic; title: string; edit?: { changes: Changes } }[] {
  if (!server.documents.at(path)) return [];
  return server.workspace.projects.flatMap(({ analysis }) =>
    (analysis?.renames.pending(path) ?? []).flatMap(({ was, now, left }) => {
      const { program } = analysis!;
      const range = server.documents.rangeOf(now.span!, program.texts.read(path) ?? '');
      if (!range) return [];
      const following = left.filter(canChange);
      const changes: Changes = {};
      for (const each of following) addChange(server, program, changes, each, now.name);
      return {
        diagnostic: {
          range,
          severity: DiagnosticSeverity.Warning,
          code: 'renamed',
          source: 'penweave',
          message: `${ownersOf(left)} selected this as "${was.name}", and no longer does`,
        },
        title: `Change "${was.name}" to "${now.name}" in ${ownersOf(following)}`,
        edit: following.length > 0 ? { changes } : undefined,
      };
    }),
  );
}

function editsIn({ changes = {}, documentChanges = [] }: WorkspaceEdit): [string, TextEdit[]][] {
  return [
    ...Object.entries(changes),
    ...documentChanges.flatMap((change): [string, TextEdit[]][] =>
      'edits' in change ? [[change.textDocument.uri, change.edits as TextEdit[]]] : [],
    ),
  ];
}

function followRename(server: Server, edit: WorkspaceEdit): Changes {
  const { documents, workspace } = server;
  const changes: Changes = {};
  const stuck: LeftName[] = [];
  for (const program of workspace.projects.flatMap(({ analysis }) => analysis?.program ?? [])) {
    const renames = editsIn(edit).flatMap(([uri, edits]) => {
      const path = documents.pathOf(uri) ?? '';
      if (!program.scan.files.has(path) || program.patterns.length === 0) return [];
      const text = program.texts.read(path) ?? '';
      return declarationsIn(program.outline(path)).flatMap((was) => {
        const at = JSON.stringify(documents.rangeOf(was.span!, text));
        const change = edits.find(
          ({ range: { start, end } }) =>
            at === JSON.stringify({ start: place(start), end: place(end) }),
        );
        const name = /^#?[\p{ID_Continue}$]+/u.exec(change?.newText ?? '')?.[0];
        return name && name !== was.name ? { was, now: renamed(was, name) } : [];
      });
    });
    const all = renames.map(({ was }) => was);
    for (const rename of renames) {
      for (const left of namesLeftBy(program, rename, all)) {
        if (canChange(left)) addChange(server, program, changes, left, rename.now.name);
        else stuck.push(left);
      }
    }
  }
  if (stuck.length > 0) {
    const names = [...new Set(stuck.map(({ name }) => `"${name.text}"`))].join(', ');
    tell(
      server,
      MessageType.Warning,
      `${ownersOf(stuck)} will no longer select what you rename. Penweave leaves ${names} as ` +
        'it is, since it may select more, or is in an installed package.',
    );
  }
  return changes;
}

const place = ({ line, character }: TextEdit['range']['start']): object => ({ line, character });

/** Marks our changes for the user to confirm, in an editor that can ask. */
function withChanges({ client }: Server, edit: WorkspaceEdit, added: Changes): WorkspaceEdit {
  if (Object.keys(added).length === 0) return edit;
  const { documentChanges, changeAnnotationSupport } = client.workspace?.workspaceEdit ?? {};
  const asks = Boolean(documentChanges && changeAnnotationSupport);
  // Each file is named once, since a second list of edits would apply to the text after the first.
  const all = new Map(editsIn(edit).map(([uri, edits]) => [uri, [...edits]]));
  for (const [uri, edits] of Object.entries(added)) {
    const same = [...all.keys()].find(
      (each) => decodeURIComponent(each) === decodeURIComponent(uri),
    );
    const marked = edits.map((each) => (asks ? { ...each, annotationId: 'pointcuts' } : each));
    all.set(same ?? uri, [...(all.get(same ?? uri) ?? []), ...marked]);
  }
  if (!asks && !edit.documentChanges) return { changes: Object.fromEntries(all) };
  const pointcuts = { label: 'Update the pointcuts', needsConfirmation: true };
  return {
    documentChanges: [
      ...[...all].map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits })),
      ...(edit.documentChanges ?? []).filter((change) => !('edits' in change)),
    ],
    changeAnnotations: { ...edit.changeAnnotations, ...(asks && { pointcuts }) },
  };
}

/** Offers to take the pointcuts along when a class or a member gets another name. */
export const rename: Feature = {
  capabilities: {},
  register(server) {
    const { connection, documents } = server;
    connection.onRequest(EXTEND_RENAME, ({ edit }) =>
      withChanges(server, edit, followRename(server, edit)),
    );
    const asking = new Set<string>();
    const offer = async (path: string, title: string): Promise<void> => {
      asking.add(title);
      try {
        if (!(await connection.window.showInformationMessage(`${title}?`, { title: 'Change' })))
          return;
        // The text may have moved while the question stood.
        const { edit } = pendingRenames(server, path).find((each) => each.title === title) ?? {};
        if (edit) await connection.workspace.applyEdit({ label: title, edit });
      } finally {
        asking.delete(title);
      }
    };
    documents.listen((path, event) => {
      if (event !== 'save' || !server.client.workspace?.applyEdit) return;
      for (const { title, edit } of pendingRenames(server, path))
        if (edit && !asking.has(title)) offer(path, title).catch(console.error);
    });
  },
};
