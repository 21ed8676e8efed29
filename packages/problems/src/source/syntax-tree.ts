import { parse } from '@penweave/weaver/internal/parse';
import { visitorKeys } from 'oxc-parser';
import type { Comment, Node, OxcError, Program } from 'oxc-parser';
import type { SourceText } from './source-text.ts';

/** A parsed source, for asking what lies at a place in it. Nodes are oxc-parser's ESTree. */
export class SyntaxTree {
  readonly path: string;
  readonly text: string;
  readonly program: Program;
  readonly comments: Comment[];
  readonly errors: OxcError[];
  /** Doc comments, by the offset of the code that follows them. */
  readonly #docs = new Map<number, Comment[]>();

  constructor({ path, text }: SourceText) {
    const parsed = parse(path, text);
    this.path = path;
    this.text = text;
    this.program = parsed.program;
    this.comments = parsed.comments;
    this.errors = parsed.errors;
    for (const comment of this.comments.filter(isDoc)) {
      const next = this.codeAfter(comment.end);
      this.#docs.set(next, [...(this.#docs.get(next) ?? []), comment]);
    }
  }

  /** The offset of the first character from `offset` on that is no space and in no comment. */
  codeAfter(offset: number): number {
    const trivia = /\s+|\/\/.*|\/\*[^]*?\*\//y;
    let at = (trivia.lastIndex = offset);
    while (trivia.test(this.text)) at = trivia.lastIndex;
    return at;
  }

  /** The nodes that hold an offset, innermost first, without the program. */
  nodesAt(offset: number): Node[] {
    const holds = (node: Node): boolean => startOf(node) <= offset && offset < node.end;
    const chain: Node[] = [];
    let node = childrenOf(this.program).find(holds);
    for (; node; node = childrenOf(node).find(holds)) chain.push(node);
    return chain.reverse();
  }

  /** The doc comments before a node, or among its decorators. */
  docsOf(node: Node): Comment[] {
    const offsets = [startOf(node), ...decoratorsOf(node).map(({ end }) => this.codeAfter(end))];
    return [...new Set(offsets)].flatMap((offset) => this.#docs.get(offset) ?? []);
  }
}

export function isDoc({ type, value }: Comment): boolean {
  return type === 'Block' && value.startsWith('*');
}

export function decoratorsOf(node: Node): Extract<Node, { type: 'Decorator' }>[] {
  if ('declaration' in node && node.declaration) return decoratorsOf(node.declaration);
  return ('decorators' in node && node.decorators) || [];
}

/** Decorators may stand before `export`, and then lie outside the node that they belong to. */
export function startOf(node: Node): number {
  return Math.min(node.start, decoratorsOf(node)[0]?.start ?? node.start);
}

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  return (visitorKeys[node.type] ?? [])
    .flatMap((key) => fields[key])
    .filter((child) => child != null);
}
