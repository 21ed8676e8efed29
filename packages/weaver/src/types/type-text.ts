// Types as text, which is how both the source and a checker give them.
import type { Node } from '../source/nodes.ts';

const untidy = /[^\S ]| [ >)\]]|[<([] |^ ?\| /;

export function normalizeType(text: string): string {
  if (!untidy.test(text)) return text;
  return text.replaceAll(/\s+/g, ' ').replaceAll(/(?<=[<([]) |,? (?=[>)\]])|^ ?\| /g, '');
}

const quotedOrComment = /(["'`])(?:\\.|[^\\])*?\1|\/\*[^]*?\*\/|\/\/.*/g;

export function withoutComments(type: string): string {
  return type.replaceAll(quotedOrComment, (found, quote?: string) => (quote ? found : ' '));
}

export function isFunctionType(text: string): boolean {
  return /^(?:new )?[(<]/.test(text) && splitOutsideBrackets(text, '=>').length > 1;
}

/** A type's text as a name with arguments. A union, a tuple or an object type has none. */
export function readReference(
  written: string,
): { name: string; typeArguments: string[] } | undefined {
  const text = written.trim().replace(/^readonly /, '');
  if (isFunctionType(text)) return { name: 'Function', typeArguments: [] };
  if (text.startsWith('asserts ')) return { name: 'void', typeArguments: [] };
  if (/^[\w$]+ is /.test(text)) return { name: 'boolean', typeArguments: [] };
  if (splitOutsideBrackets(text, '|').length > 1 || splitOutsideBrackets(text, '&').length > 1)
    return undefined;
  if (text.endsWith('[]')) {
    return { name: 'Array', typeArguments: [text.slice(0, -2).replace(/^\((.*)\)$/, '$1')] };
  }
  const [, name, list] = /^([\p{ID_Continue}$.]+)(?:<(.*)>)?$/u.exec(text) ?? [];
  if (name === undefined) return undefined;
  return { name, typeArguments: list === undefined ? [] : splitOutsideBrackets(list, ',') };
}

const token = /"[^"]*"|'[^']*'|=>|[<([{>)\]}|&,]/g;

function splitOutsideBrackets(text: string, separator: string): string[] {
  if (!text.includes(separator)) return [text];
  const parts: string[] = [];
  let depth = 0;
  let from = 0;
  for (let match; (match = token.exec(text));) {
    const found = match[0];
    if ('<([{'.includes(found)) depth++;
    else if ('>)]}'.includes(found)) depth--;
    else if (depth === 0 && found === separator) {
      parts.push(text.slice(from, match.index));
      from = token.lastIndex;
    }
  }
  parts.push(text.slice(from));
  return parts;
}

/** The type that TypeScript gives a field or parameter whose first value is a plain literal. */
export function literalType(value: Node): string | undefined {
  const node = value.type === 'UnaryExpression' && value.operator === '-' ? value.argument : value;
  if (node.type === 'TemplateLiteral') return 'string';
  return node.type === 'Literal' && typeof node.value !== 'object' ? typeof node.value : undefined;
}
