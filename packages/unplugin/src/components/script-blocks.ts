/** A `<script>` at the top level of a component. Offsets are those of its content. */
export interface ScriptBlock {
  start: number;
  end: number;
  /** As written, with `''` for an attribute that has no value. */
  attributes: ReadonlyMap<string, string>;
}

const TOKEN = /<!--[^]*?-->|<(\/?)([A-Za-z][^\s/>]*)|\{/g;
const ATTRIBUTE = /([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const IN_EXPRESSION =
  /[{}]|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|\/\*[^]*?\*\/|\/\/.*/g;

/**
 * Finds a component's own scripts, and not those in its markup, which are for the page. It reads
 * the markup loosely, as a preprocessor may yet have to turn that into something valid.
 */
export function findScripts(text: string, isSvelte: boolean): ScriptBlock[] {
  const scripts: ScriptBlock[] = [];
  const open: string[] = [];
  const token = new RegExp(TOKEN);
  for (let found; (found = token.exec(text));) {
    const [whole, slash, name] = found;
    if (whole === '{' && isSvelte) {
      const sigil = /^(?:#|\/(?=\w))/.exec(text.slice(token.lastIndex, token.lastIndex + 2))?.[0];
      if (sigil === '#') open.push('#');
      if (sigil === '/') close(open, '#');
      token.lastIndex = afterExpression(text, found.index);
    }
    if (!isSvelte && text.startsWith('{{', found.index))
      token.lastIndex = Math.max(token.lastIndex, text.indexOf('}}', found.index));
    if (name === undefined) continue;
    const start = afterTag(text, token.lastIndex, isSvelte);
    const attributes = text.slice(token.lastIndex, start - 1);
    token.lastIndex = start;
    if (slash) close(open, name);
    if (slash || attributes.endsWith('/') || VOID.test(name)) continue;

    // Of Vue's blocks, only a template in HTML holds elements.
    const isBlock = !isSvelte && open.length === 0;
    const isMarkup =
      name === 'template' && (attributesOf(attributes).get('lang') ?? 'html') === 'html';
    if (isBlock ? isMarkup : name !== 'script' && name !== 'style') {
      open.push(name);
      continue;
    }
    const end = text.indexOf(`</${name}`, start);
    if (end < 0) break;
    if (name === 'script' && open.length === 0)
      scripts.push({ start, end, attributes: attributesOf(attributes) });
    token.lastIndex = end + '</'.length;
  }
  return scripts;
}

/** Also closes what was left open inside, as `<li>` may be. */
function close(open: string[], name: string): void {
  if (open.includes(name)) open.length = open.lastIndexOf(name);
}

function attributesOf(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name, a, b, c]) => [name!, a ?? b ?? c ?? '']),
  );
}

function afterTag(text: string, from: number, hasExpressions: boolean): number {
  let quote: string | undefined;
  for (let at = from; at < text.length; at++) {
    const character = text[at]!;
    if (character === '{' && hasExpressions) at = afterExpression(text, at) - 1;
    else if (quote) quote = character === quote ? undefined : quote;
    else if (character === '>') return at + 1;
    else if (character === '"' || character === "'") quote = character;
  }
  return text.length;
}

function afterExpression(text: string, from: number): number {
  let depth = 0;
  IN_EXPRESSION.lastIndex = from;
  for (let found; (found = IN_EXPRESSION.exec(text));) {
    if (found[0] === '{') depth++;
    if (found[0] === '}' && --depth === 0) return IN_EXPRESSION.lastIndex;
  }
  return from + 1;
}
