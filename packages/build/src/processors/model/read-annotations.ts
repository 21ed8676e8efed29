import { decoratorsOf, tagsOf, withoutStars } from '@penweave/problems/internal/syntax';
import type { SyntaxTree } from '@penweave/problems/internal/syntax';
import type { Node } from 'oxc-parser';
import type { Annotation, Declaration } from './declaration.ts';
import { literalValue, nameOf } from './literals.ts';

/** @param node The whole statement or member, which is what a doc comment stands before. */
export function readAnnotations(
  tree: SyntaxTree,
  node: Node,
): Pick<Declaration, 'annotations' | 'doc'> {
  const docs = tree.docsOf(node);
  const tags = docs.flatMap(tagsOf).map(({ name, body }): Annotation => ({
    name,
    kind: 'tag',
    text: withoutStars(body),
    args: [],
  }));
  const decorators = decoratorsOf(node).map(({ expression }): Annotation => {
    const isCall = expression.type === 'CallExpression';
    const args = isCall ? expression.arguments : [];
    return {
      name: nameOf(isCall ? expression.callee : expression) ?? '',
      kind: 'decorator',
      text: tree.text.slice(args[0]?.start ?? 0, args.at(-1)?.end ?? 0),
      args: args.map(literalValue),
    };
  });
  const last = docs.at(-1);
  const prose = last && tree.text.slice(last.start + 3, tagsOf(last)[0]?.start ?? last.end - 2);
  return { annotations: [...tags, ...decorators], doc: withoutStars(prose ?? '') };
}
