// How the answers of TypeScript's server and of ours become one.
import type {
  Hover,
  Location,
  LocationLink,
  Range,
  SemanticTokens,
  ServerCapabilities,
} from 'vscode-languageserver';

const union = (a: readonly string[] = [], b: readonly string[] = []): string[] => [
  ...new Set([...a, ...b]),
];

export function mergeCapabilities(
  theirs: ServerCapabilities,
  ours: ServerCapabilities,
): ServerCapabilities {
  const legend = theirs.semanticTokensProvider?.legend;
  return {
    ...ours,
    ...theirs,
    workspace: { ...ours.workspace, ...theirs.workspace },
    completionProvider: {
      ...theirs.completionProvider,
      triggerCharacters: union(
        theirs.completionProvider?.triggerCharacters,
        ours.completionProvider?.triggerCharacters,
      ),
    },
    executeCommandProvider: {
      commands: union(
        theirs.executeCommandProvider?.commands,
        ours.executeCommandProvider?.commands,
      ),
    },
    // Changes to the tokens could not be merged, so the editor asks for them whole.
    semanticTokensProvider: {
      ...theirs.semanticTokensProvider,
      full: true,
      legend: {
        tokenTypes: union(legend?.tokenTypes, ours.semanticTokensProvider?.legend.tokenTypes),
        tokenModifiers: legend?.tokenModifiers ?? [],
      },
    },
  };
}

export function mergeLists(theirs: unknown, ours: unknown): unknown[] {
  return [theirs ?? [], ours ?? []].flat();
}

/** A list holds locations or links, and never both. */
export function mergeLocations(theirs: unknown, ours: Location[]): (Location | LocationLink)[] {
  const given = [theirs ?? []].flat() as (Location | LocationLink)[];
  if (!given.some((each) => 'targetUri' in each)) return [...given, ...ours];
  const links = ours.map(({ uri, range }) => ({
    targetUri: uri,
    targetRange: range,
    targetSelectionRange: range,
  }));
  return [...given, ...links];
}

export function mergeHovers(theirs: Hover | null, ours: Hover): Hover {
  const textOf = ({ contents }: Hover): string =>
    [contents]
      .flat()
      .map((part) => (typeof part === 'string' ? part : part.value))
      .join('\n\n');
  if (!theirs) return ours;
  const { kind } = ours.contents as { kind: 'markdown' | 'plaintext' };
  const rule = kind === 'markdown' ? '\n\n---\n\n' : '\n\n';
  return { ...theirs, contents: { kind, value: textOf(theirs) + rule + textOf(ours) } };
}

/** Each as line, column, length, type and modifiers. */
function absolute(data: readonly number[]): number[][] {
  let [line, column] = [0, 0];
  return Array.from({ length: data.length / 5 }, (_, index) => {
    const [down = 0, right = 0, ...rest] = data.slice(index * 5, index * 5 + 5);
    [line, column] = [line + down, down > 0 ? right : column + right];
    return [line, column, ...rest];
  });
}

/** @param types The number in the merged legend of each of our types. */
export function mergeTokens(
  theirs: SemanticTokens | null,
  ours: SemanticTokens,
  types: readonly number[],
  range?: Range,
): SemanticTokens {
  const added = absolute(ours.data)
    .filter(([line]) => !range || (range.start.line <= line! && line! <= range.end.line))
    .map((token) => token.with(3, types[token[3]!]!));
  const all = [...absolute(theirs?.data ?? []), ...added];
  all.sort((a, b) => a[0]! - b[0]! || a[1]! - b[1]!);
  const data = all.flatMap(([line = 0, column = 0, ...rest], index) => {
    const [lastLine = 0, lastColumn = 0] = all[index - 1] ?? [];
    return [line - lastLine, line === lastLine ? column - lastColumn : column, ...rest];
  });
  return { data };
}
