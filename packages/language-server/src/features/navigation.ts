import type { CancellationToken, Location, Position } from 'vscode-languageserver';
import { covers } from '../patterns/pattern-at.ts';
import { openFile, patternFile, settledFile } from './feature.ts';
import type { Feature, Server } from './feature.ts';
import { adviceAt, matchesOf, patternUnder, sourceOf } from './matches.ts';

/** The matches of the pattern at a position, if there is one there. */
export async function matchLocations(
  server: Server,
  uri: string,
  position: Position,
  token: CancellationToken,
): Promise<Location[] | null> {
  const early = patternFile(server, uri);
  if (!early || !patternUnder(server, early, position)) return null;
  const file = await settledFile(server, uri, token);
  const pattern = file && patternUnder(server, file, position)?.pattern;
  const matches = pattern && (await matchesOf(file.analysis, pattern, token));
  return matches?.flatMap(({ span, text }) => server.documents.locationOf(span, text)) ?? null;
}

/** From a name in a pattern to its declaration, from a pattern to its matches, and back. */
export const navigation: Feature = {
  capabilities: {
    definitionProvider: true,
    referencesProvider: true,
    implementationProvider: true,
  },
  register(server) {
    const { connection, documents } = server;
    connection.onDefinition(({ textDocument, position }) => {
      const file = patternFile(server, textDocument.uri);
      const found = file && patternUnder(server, file, position);
      if (!file || !found) return null;
      const { texts } = file.analysis.program;
      const name = found.pattern.names.find(({ span }) => covers(span, file.path, found.offset));
      const spans = name?.resolve() ?? [];
      return spans.flatMap((span) => documents.locationOf(span, texts.read(span.path)));
    });
    connection.onReferences(({ textDocument, position }, token) =>
      matchLocations(server, textDocument.uri, position, token),
    );
    connection.onImplementation(({ textDocument, position }) => {
      const file = openFile(server, textDocument.uri);
      const matches = file ? adviceAt(server, file, position) : [];
      return matches.flatMap((match) => sourceOf(server, file!.analysis, match));
    });
  },
};
