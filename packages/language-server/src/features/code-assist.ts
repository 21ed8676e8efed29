import { DEFAULT_CODE_ASSIST } from '@penweave/project/internal';
import type { CodeAssist } from '@penweave/project/internal';
import type { Declaration } from '@penweave/weaver';
import { CompletionItemKind, RequestType } from 'vscode-languageserver';
import type {
  CompletionItem,
  CompletionList,
  Location,
  LocationLink,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LiveProject } from '../analysis/live-project.ts';
import { checker, isImplicit } from '../assist/checks.ts';
import { matcher } from '../assist/matching.ts';
import { namingAt, suggestNames } from '../assist/names.ts';
import { receiverBefore } from '../assist/receiver.ts';
import { shiftBetween } from '../documents/shift.ts';
import { itemOf } from '../patterns/proposals.ts';
import type { Feature, Server } from './feature.ts';

type Completions = CompletionList | CompletionItem[] | null;
type AssistParams = TextDocumentPositionParams & { completions: Completions };

/** Takes TypeScript's completions at a place, and applies the options of code assist to them. */
export const CODE_ASSIST: RequestType<AssistParams, Completions, void> = new RequestType(
  'penweave/codeAssist',
);

/** From the server to whoever asked for code assist: TypeScript's `textDocument/typeDefinition`. */
export const TYPE_DEFINITION: RequestType<
  TextDocumentPositionParams,
  (Location | LocationLink)[] | Location | null,
  void
> = new RequestType('penweave/typeDefinition');

/** Tells the server whether TypeScript is at work on a completion that will come by for assist. */
export const COMPLETING = 'penweave/completing';

/** The word that is being completed. */
interface Site {
  path: string;
  document: TextDocument;
  project: LiveProject | undefined;
  options: CodeAssist;
  text: string;
  start: number;
  offset: number;
}

const has = (member: Declaration, modifier: string): boolean =>
  member.modifiers?.includes(modifier) ?? false;

/** Its `data` is as TypeScript's, since an editor asks TypeScript for the details of each item. */
function proposal(site: Site, item: CompletionItem, newText = item.label): CompletionItem {
  const { path, document, start, offset } = site;
  const range = { start: document.positionAt(start), end: document.positionAt(offset) };
  const data = { fileName: path, position: offset, name: item.label };
  return { ...item, textEdit: { range, newText }, data };
}

/** Leaves out what the enclosing class cannot see, and adds its static members. */
function withImplicit(
  site: Site,
  items: CompletionItem[],
  narrow: (items: CompletionItem[]) => CompletionItem[],
): CompletionItem[] {
  const { path, text, start, options, project } = site;
  const mayHaveStatics = options.forceImplicitQualification && /\bstatic\s/.test(text);
  if (!mayHaveStatics && !items.some(isImplicit)) return items;
  const classIn = (program: NonNullable<typeof project>['lastProgram']) => {
    const seen = program?.texts.read(path);
    if (!program || seen === undefined) return undefined;
    const shift = shiftBetween(text, seen);
    let at = start;
    while (shift(at) === undefined) at--;
    return program.inspector.classAt(path, shift(at)!);
  };
  // The last analysis will do, unless the class is newer than that.
  const found =
    classIn(project?.lastProgram) ??
    (items.some(isImplicit) ? classIn(project?.analysis?.program) : undefined);
  const { declaration, members = [] } = found ?? {};
  const isVisible = (member: Declaration): boolean =>
    !options.visibilityCheck ||
    !has(member, 'private') ||
    member.type.name === declaration?.type.name;
  const visible = items.filter((item) => {
    const member = isImplicit(item) && members.find(({ name }) => name === item.label);
    return !member || isVisible(member);
  });
  const isNamed = /^[\p{ID_Continue}$]+$/u.test(declaration?.name ?? '');
  const statics = (mayHaveStatics && isNamed ? members : [])
    .filter((member) => has(member, 'static') && isVisible(member))
    .map((member) => proposal(site, itemOf(member), `${declaration!.name}.${member.name}`));
  return [...visible, ...new Map(narrow(statics).map((item) => [item.label, item])).values()];
}

/** The private and protected members of the receiver that TypeScript has left out. */
async function hiddenMembers(
  { connection, documents }: Server,
  site: Site,
  given: CompletionItem[],
): Promise<CompletionItem[]> {
  const { document, text, start, project } = site;
  const receiver = receiverBefore(text, text.lastIndexOf('.', start - 1));
  if (receiver === undefined || !project) return [];
  const params = { textDocument: { uri: document.uri }, position: document.positionAt(receiver) };
  const found = await connection.sendRequest(TYPE_DEFINITION, params).catch(() => null);
  const labels = new Set(given.map(({ label }) => label));
  const members = [found ?? []].flat().flatMap((place) => {
    const [uri, range] =
      'uri' in place ? [place.uri, place.range] : [place.targetUri, place.targetSelectionRange];
    const [path, program] = [documents.pathOf(uri), project.analysis?.program];
    const seen = path && program?.texts.read(path);
    if (!program || !seen) return [];
    const theirs = documents.at(path) ?? TextDocument.create(uri, '', 0, seen);
    const offset = documents.offsetIn(seen, theirs, range.start) ?? -1;
    const all = program.inspector.classAt(path, offset)?.members ?? [];
    // The receiver may be something else that has the class in its type, such as a promise.
    const shown = all.filter((member) => member.span && has(member, 'public'));
    const isStatic = labels.has('prototype');
    const ofKind = (member: Declaration): boolean => has(member, 'static') === isStatic;
    return shown.filter(ofKind).every(({ name }) => labels.has(name) || name.startsWith('['))
      ? all.filter(ofKind)
      : [];
  });
  return members
    .filter((member) => has(member, 'private') || has(member, 'protected'))
    .filter(({ name }) => !name.startsWith('#') && !labels.has(name) && labels.add(name))
    .map((member) => proposal(site, { ...itemOf(member), sortText: `~${member.name}` }));
}

function names(site: Site, isExpression: boolean): CompletionItem[] {
  const { path, text, start, offset, options } = site;
  const end = offset + /^[\p{ID_Continue}$]*/u.exec(text.slice(offset, offset + 200))![0].length;
  const naming = namingAt(path, text, [start, end], isExpression);
  const suggestions = naming ? suggestNames(naming, text.slice(start, offset), text, options) : [];
  const kind = naming?.role.endsWith('ield')
    ? CompletionItemKind.Field
    : CompletionItemKind.Variable;
  return suggestions.map(({ name, type }, index) => {
    const item = {
      label: name,
      kind,
      detail: type,
      sortText: `0${String(index).padStart(3, '0')}`,
    };
    return proposal(site, item, type && /\.[cm]?tsx?$/.test(path) ? `${name}: ${type}` : name);
  });
}

async function assist(server: Server, params: AssistParams): Promise<Completions> {
  const { textDocument, position, completions } = params;
  const document = server.documents.get(textDocument.uri);
  const path = server.documents.pathOf(textDocument.uri);
  if (!document || path === undefined) return completions;
  const project = server.workspace.projectOf(path);
  const options = project?.codeAssist ?? DEFAULT_CODE_ASSIST;
  const [text, offset] = [document.getText(), document.offsetAt(position)];
  const line = text.slice(offset - position.character, offset).slice(-500);
  const typed = /(?<![\p{ID_Continue}$#])#?[\p{ID_Continue}$]*$/u.exec(line)?.[0] ?? '';
  const site = { path, document, project, options, text, offset, start: offset - typed.length };
  const list = Array.isArray(completions) ? { items: completions } : completions;
  const given = list?.items ?? [];

  const specifier = /\b(?:from|import|require)[\s(]*['"]([^'"]*)$/.exec(line)?.[1];
  const isAllowed = checker(options, project?.lastProgram, path, specifier);
  const lead = text.slice(Math.max(0, site.start - 200), site.start);
  // What is typed in a string, a comment or an attribute is more than a word.
  const unquoted = line.replaceAll(/(['"`])(?:\\.|(?!\1)[^\\])*\1/g, '');
  const isInText = /['"]|^\s*(?:\/\/|\/?\*)/.test(unquoted);
  const matching = matcher(isInText || lead.endsWith('-') ? '' : typed, options);
  const narrow = (items: CompletionItem[]): CompletionItem[] =>
    items.flatMap((item) => matching(item, item.label.replace(/\?$/, '')) ?? []);
  const isMember = /(?<!\.\.)\.\s*$/.test(lead);
  const isExpression = given.some(({ label }) => label === 'globalThis');

  let items = narrow(given).filter(isAllowed);
  if (isMember && !isInText && !options.visibilityCheck)
    items.push(...narrow(await hiddenMembers(server, site, given)));
  if (!isMember && !isInText) {
    const suggested = names(site, isExpression);
    // Where a name is missing from a declaration, TypeScript may take the place for an expression.
    if (suggested.length > 0) items = [...(isExpression ? [] : items), ...suggested];
    else if (isExpression) items = withImplicit(site, items, narrow);
  }
  if (!list && items.length === 0) return null;
  // The next key must come back here, or the editor would go on filtering by its own rules.
  return { ...list, isIncomplete: true, items };
}

export const codeAssist: Feature = {
  capabilities: {},
  register(server) {
    server.connection.onRequest(CODE_ASSIST, (params) => assist(server, params));
    server.connection.onNotification(COMPLETING, ({ isPending }: { isPending: boolean }) => {
      for (const project of server.workspace.projects) project.holdBack(isPending);
    });
  },
};
