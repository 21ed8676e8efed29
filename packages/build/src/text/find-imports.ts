import { parse } from '@penweave/problems/internal/syntax';
import { Visitor } from 'oxc-parser';
import type { Node } from 'oxc-parser';

/** A specifier, and the range between its quotes. */
export interface Import {
  specifier: string;
  start: number;
  end: number;
  /** Whether it is a plain call of `require`, which TypeScript does not follow. */
  isCall: boolean;
}

/** What a file really imports, in order. It takes a parse, so ask `findMentions` first. */
export function findImports(path: string, text: string): Import[] {
  const found: Import[] = [];
  const add = (node: Node | null | undefined, isCall = false): void => {
    const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
    const value = isPlain ? node.quasis[0]!.value.cooked : node?.type === 'Literal' && node.value;
    if (typeof value !== 'string') return;
    found.push({ specifier: value, start: node!.start + 1, end: node!.end - 1, isCall });
  };
  const addSource = ({ source }: { source: Node | null }): void => add(source);
  new Visitor({
    ImportDeclaration: addSource,
    ExportNamedDeclaration: addSource,
    ExportAllDeclaration: addSource,
    ImportExpression: addSource,
    TSImportType: addSource,
    TSExternalModuleReference: ({ expression }) => add(expression),
    TSModuleDeclaration: ({ id }) => add(id),
    CallExpression({ callee, arguments: [first] }) {
      // The second is what TypeScript makes of `import x = require()` in an ES module.
      if (callee.type === 'Identifier' && /^(?:__)?require$/.test(callee.name)) add(first, true);
    },
  }).visit(parse(path, text).program);
  return found.sort((a, b) => a.start - b.start);
}
