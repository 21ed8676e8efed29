import type { CancellationToken, Hover, HoverParams } from 'vscode-languageserver';
import { DESIGNATORS, lookUp } from '../patterns/designators.ts';
import { readPattern } from '../patterns/tokens.ts';
import { openFile, settledFile } from './feature.ts';
import type { Feature, OpenFile, Server } from './feature.ts';
import {
  adviceAt,
  matchesOf,
  patternUnder,
  remarkOn,
  sourceOf,
  tally,
  titleOf,
} from './matches.ts';
import type { Placed } from './matches.ts';

const MAX_LISTED = 8;

function style(server: Server): { code(text: string): string; kind: 'markdown' | 'plaintext' } {
  const isRich = server.client.textDocument?.hover?.contentFormat?.includes('markdown');
  if (!isRich) return { kind: 'plaintext', code: (text) => text };
  return {
    kind: 'markdown',
    code: (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``),
  };
}

function adviceHover(server: Server, file: OpenFile, matches: Placed[]): Hover {
  const { kind, code } = style(server);
  const parts = [...new Set(matches.map(({ joinPoint }) => joinPoint))].map((joinPoint) => {
    const applied = matches.filter((match) => match.joinPoint === joinPoint);
    const lines = applied.map((match, index) => {
      const [source] = sourceOf(server, file.analysis, match);
      const line = (source?.range.start.line ?? 0) + 1;
      const title = titleOf(match);
      const link =
        kind === 'markdown'
          ? `[${code(title)}](<${source?.uri}#L${line}>)`
          : `${title} (${decodeURIComponent(source?.uri.split('/').at(-1) ?? '')}:${line})`;
      return `${index + 1}. ${match.kind} ${source ? link : title}${remarkOn(match)}`;
    });
    return `Advice at ${code(joinPoint)}\n\n${lines.join('\n')}`;
  });
  if (file.analysis.program.error)
    parts.push('An aspect has an error, so this may be out of date.');
  const range = server.documents.rangeOf(matches[0]!.span, matches[0]!.text);
  return { contents: { kind, value: parts.join('\n\n') }, range };
}

async function patternHover(
  server: Server,
  { textDocument: { uri }, position }: HoverParams,
  token: CancellationToken,
): Promise<Hover | null> {
  const file = await settledFile(server, uri, token);
  const { pattern, index = -1 } = (file && patternUnder(server, file, position)) ?? {};
  if (!file || !pattern) return null;
  const { kind, code } = style(server);
  const { modifiers } = file.analysis.program.inspector.words;
  const word = readPattern(pattern.value, pattern.form, modifiers).tokens.find(
    ({ type, start, text }) => type === 'keyword' && start <= index && index < start + text.length,
  );
  const [, selects] = lookUp(DESIGNATORS, word?.text ?? '') ?? [];
  const matches = await matchesOf(file.analysis, pattern, token);
  const listed = (matches ?? []).slice(0, MAX_LISTED).map((each) => `- ${code(each.joinPoint)}`);
  if (matches && matches.length > MAX_LISTED) listed.push('- …');
  const parts = [
    selects && `${code(word!.text)}: ${selects}`,
    matches && `${tally(matches)}.`,
    listed.join('\n'),
  ].filter(Boolean);
  return parts.length > 0 ? { contents: { kind, value: parts.join('\n\n') } } : null;
}

export const hover: Feature = {
  capabilities: { hoverProvider: true },
  register(server) {
    server.connection.onHover((params, token) => {
      const file = openFile(server, params.textDocument.uri);
      if (!file) return null;
      const matches = adviceAt(server, file, params.position);
      if (matches.length > 0) return adviceHover(server, file, matches);
      const isInPattern = patternUnder(server, file, params.position) !== undefined;
      return isInPattern ? patternHover(server, params, token) : null;
    });
  },
};
