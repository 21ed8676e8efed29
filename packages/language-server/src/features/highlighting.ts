import { SemanticTokensBuilder } from 'vscode-languageserver';
import { readPattern, TOKEN_TYPES } from '../patterns/tokens.ts';
import type { Token } from '../patterns/tokens.ts';
import { patternFile } from './feature.ts';
import type { Feature } from './feature.ts';

export const highlighting: Feature = {
  capabilities: {
    semanticTokensProvider: {
      legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] },
      full: true,
    },
  },
  register(server) {
    server.connection.languages.semanticTokens.on(({ textDocument }) => {
      const builder = new SemanticTokensBuilder();
      const file = patternFile(server, textDocument.uri);
      if (!file) return builder.build();
      const { path, text, analysis } = file;
      const { patterns, inspector } = analysis.program;
      // A constant is part of each pattern that uses it.
      const byOffset = new Map<number, Token>();
      for (const { value, form, locate } of patterns) {
        for (const token of readPattern(value, form, inspector.words.modifiers).tokens) {
          const span = locate(token.start, token.start + token.text.length);
          if (span.path === path && text.slice(span.start, span.end) === token.text)
            byOffset.set(span.start, token);
        }
      }
      for (const [start, token] of [...byOffset].sort(([a], [b]) => a - b)) {
        const { length } = token.text;
        const range = server.documents.rangeOf({ path, start, end: start + length }, text);
        if (range?.end.character !== (range?.start.character ?? 0) + length) continue;
        const { line, character } = range.start;
        builder.push(line, character, length, TOKEN_TYPES.indexOf(token.type), 0);
      }
      return builder.build();
    });
  },
};
