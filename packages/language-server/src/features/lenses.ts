import { basename } from 'node:path';
import { isWithin } from '@penweave/project/internal';
import type { Match } from '@penweave/weaver';
import { MessageType } from 'vscode-languageserver';
import type { CodeLens, Location, Range } from 'vscode-languageserver';
import { openFile, settledFile, tell } from './feature.ts';
import type { Feature, OpenFile, Server } from './feature.ts';
import {
  adviceIn,
  anchorOf,
  memberMatches,
  remarkOn,
  sourceOf,
  tally,
  titleOf,
} from './matches.ts';
import { matchLocations } from './navigation.ts';

/** Takes a location, and opens it. */
const SHOW = 'penweave.show';
/** Takes the location of a pattern, and opens its first match, or given `'list'` returns all. */
const SHOW_MATCHES = 'penweave.showMatches';

function lens(range: Range, title: string, command: string, target?: Location): CodeLens {
  return {
    range,
    command: { title, command: target ? command : '', arguments: target && [target] },
  };
}

/** Tells a join point from the others on its line: `call of save`. */
function shortly({ joinPoint, span }: Match, text: string): string {
  const kind = /^(?:\w+-)?(\w+)/.exec(joinPoint)![1]!;
  const name = text.slice(span.start, span.end);
  return /^[^\s(]{1,40}$/.test(name) ? `${kind} of ${name}` : kind;
}

function adviceLenses(server: Server, file: OpenFile): CodeLens[] {
  const { text, matches } = adviceIn(file);
  const points = new Map<number, Set<string>>();
  for (const { line, joinPoint } of matches)
    points.set(line, (points.get(line) ?? new Set()).add(joinPoint));
  const sources = new Map<string, Location | undefined>();
  const lenses = matches.flatMap((match) => {
    const range = server.documents.rangeOf(match.span, text);
    const key = `${match.aspect} ${match.member}`;
    if (!sources.has(key)) sources.set(key, sourceOf(server, file.analysis, match)[0]);
    const place = points.get(match.line)!.size > 1 ? ` at ${shortly(match, text)}` : '';
    const title = `${match.kind} ${titleOf(match)}${place}${remarkOn(match)}`;
    return range ? lens(range, title, SHOW, sources.get(key)) : [];
  });
  const { error, texts, weaver } = file.analysis.program;
  if (!error || file.analysis.program.scan.aspectFiles.includes(file.path)) return lenses;
  const top = { line: 0, character: 0 };
  const span = error.span?.path ? error.span : weaver.aspects[0]?.span;
  const [target] = span ? server.documents.locationOf(span, texts.read(span.path)) : [];
  const title = 'An aspect has an error, so the advice in this file may be out of date';
  return [lens({ start: top, end: top }, title, SHOW, target), ...lenses];
}

function countLenses(server: Server, { analysis, path, text, document }: OpenFile): CodeLens[] {
  const { patterns, weaver, error, scan } = analysis.program;
  return (error ? [] : patterns).flatMap((pattern) => {
    const [member] = pattern.members;
    const anchor = anchorOf(analysis, pattern);
    const range = member && anchor.path === path && server.documents.rangeOf(anchor, text);
    if (!range) return [];
    const aspect = weaver.aspects.find(({ qualifiedName }) => qualifiedName === member.aspect)!;
    if (aspect.members.find(({ key }) => key === member.key)?.kind === 'declarePrecedence')
      return [];
    const count = aspect.active ? tally(memberMatches(analysis, pattern)) : 'Switched off';
    // An aspect from outside the project may serve others too.
    const title = isWithin(scan.project.root, path)
      ? count
      : `${count} (${basename(scan.project.root)})`;
    return lens(range, title, SHOW_MATCHES, { uri: document.uri, range });
  });
}

async function show(server: Server, { uri, range }: Location): Promise<void> {
  if (server.client.window?.showDocument?.support)
    await server.connection.window.showDocument({ uri, selection: range, takeFocus: true });
  else tell(server, MessageType.Info, `It is at ${uri}:${range.start.line + 1}.`);
}

export const lenses: Feature = {
  capabilities: {
    codeLensProvider: { resolveProvider: false },
    executeCommandProvider: { commands: [SHOW, SHOW_MATCHES] },
  },
  register(server) {
    server.connection.onCodeLens(async ({ textDocument: { uri } }, token) => {
      let file = openFile(server, uri);
      const { analysis, path } = file ?? {};
      if (analysis?.program.patterns.some((each) => anchorOf(analysis, each).path === path))
        file = await settledFile(server, uri, token);
      return file ? [...adviceLenses(server, file), ...countLenses(server, file)] : [];
    });
    server.connection.onExecuteCommand(async ({ command, arguments: args = [] }, token) => {
      const [place, mode] = args as [Location, unknown];
      const targets =
        command === SHOW_MATCHES
          ? await matchLocations(server, place.uri, place.range.start, token)
          : [place];
      if (mode === 'list') return targets;
      if (targets?.[0]) await show(server, targets[0]);
      return null;
    });
  },
};
