import type { CompletionItem, CompletionList } from 'vscode-languageserver';
import { usesAspectApi } from '../analysis/texts.ts';
import { matcher } from '../assist/matching.ts';
import type { Context } from '../patterns/designators.ts';
import { patternAt, unfinishedPattern } from '../patterns/pattern-at.ts';
import { proposals } from '../patterns/proposals.ts';
import { lastWord, readPattern } from '../patterns/tokens.ts';
import { patternFile } from './feature.ts';
import type { Feature, OpenFile } from './feature.ts';

/** The editor asks again with each key, so a long list need not be whole. */
const MAX_ITEMS = 200;

function typedAt(file: OpenFile, offset: number): { form: Context; typed: string } | undefined {
  const { analysis, path, document } = file;
  const text = document.getText();
  const found = text === file.text && patternAt(analysis.program.patterns, path, offset);
  if (found) return { form: found.pattern.form, typed: found.pattern.value.slice(0, found.index) };
  return usesAspectApi(text) ? unfinishedPattern(text.slice(0, offset)) : undefined;
}

function complete(file: OpenFile, offset: number): CompletionList | null {
  const { form, typed } = typedAt(file, offset) ?? {};
  if (form === undefined || typed === undefined) return null;
  const { program } = file.analysis;
  const word = lastWord(typed);
  const before = typed.slice(0, typed.length - word.length);
  let { context } = readPattern(before, form, program.inspector.words.modifiers);
  const isAnnotation = word.startsWith('@') && context !== 'pointcut' && context !== 'nothing';
  if (isAnnotation && context !== 'rule') context = 'annotation';
  const name = context === 'annotation' ? word.replace(/^@/, '') : word;
  const qualifier = name.slice(0, name.lastIndexOf('.') + 1);
  const partial = name.slice(qualifier.length);
  if (partial.includes('*')) return { isIncomplete: true, items: [] };

  const { document } = file;
  const range = {
    start: document.positionAt(offset - partial.length),
    end: document.positionAt(offset),
  };
  const matching = matcher(partial, { camelCaseMatch: true, substringMatch: true });
  const [starting, others] = [new Map<string, CompletionItem>(), new Map<string, CompletionItem>()];
  for (const proposal of proposals(program, context, qualifier, file.text)) {
    const item = matching(proposal);
    const list = item === proposal ? starting : others;
    if (item && !list.has(item.label)) list.set(item.label, item);
    if (starting.size === MAX_ITEMS) break;
  }
  const items = [...starting.values(), ...others.values()].slice(0, MAX_ITEMS);
  return {
    isIncomplete: true,
    items: items.map((item, index) => ({
      ...item,
      sortText: String(index).padStart(3, '0'),
      textEdit: { range, newText: item.label },
    })),
  };
}

/** Completion inside a pattern. */
export const completion: Feature = {
  capabilities: { completionProvider: { triggerCharacters: ['.', '(', '@', ' ', "'", '"', '`'] } },
  register(server) {
    server.connection.onCompletion(({ textDocument: { uri }, position }) => {
      const file = patternFile(server, uri);
      return file ? complete(file, file.document.offsetAt(position)) : null;
    });
  },
};
