import type * as oxc from 'oxc-parser';
import { dottedPath, isFunction, type Node, staticKey, unwrap } from './nodes.ts';
import type { SourceModule } from './source-module.ts';

/** A comment before one of these also stands before the declaration that it leads to. */
const carriers = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'MethodDefinition',
  'TSAbstractMethodDefinition',
  'PropertyDefinition',
  'AccessorProperty',
  'Property',
  'VariableDeclarator',
  'VariableDeclaration',
  'AssignmentExpression',
  'ExpressionStatement',
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
]);

/** The node and the nodes around it that are part of its declaration. */
function declarationParts(node: Node): Node[] {
  const parts = [node];
  for (let at = node; at.parent && carriers.has(at.parent.type); at = at.parent) {
    if (at.parent.type === 'VariableDeclaration' && at.parent.declarations[0] !== at) break;
    parts.push(at.parent);
  }
  return parts;
}

/** The signatures that stand before a function or method. Its comment is often on one of those. */
function overloadsBefore(statement: Node): Node[] {
  const inner = (node: Node): Node =>
    ('declaration' in node && node.declaration) ||
    ('value' in node && (node.value as Node)) ||
    node;
  const holder = statement.parent;
  const siblings = holder && 'body' in holder && Array.isArray(holder.body) ? holder.body : [];
  if (!isFunction(inner(statement))) return [];
  const end = (siblings as Node[]).indexOf(statement);
  let start = end;
  while (start > 0 && isSignature(inner(siblings[start - 1]!))) start--;
  return siblings.slice(start, end).filter((node) => nameOf(node) === nameOf(statement));
}

function isSignature({ type }: Node): boolean {
  return type === 'TSDeclareFunction' || type === 'TSEmptyBodyFunctionExpression';
}

function nameOf(node: Node): string | undefined {
  if ('declaration' in node && node.declaration) return nameOf(node.declaration);
  const name = 'key' in node ? node.key : 'id' in node ? node.id : undefined;
  return name ? staticKey(name, false) : undefined;
}

export function decoratorsOf(node: Node): oxc.Decorator[] {
  return ('decorators' in node && node.decorators) || [];
}

function tagsAt(module: SourceModule, offset: number): string[] {
  return module
    .docsAt(offset)
    .flatMap(({ value }) => [...value.matchAll(/(?<=^\*|\s\*?)@([\p{ID_Continue}$-]+)/gu)])
    .map((match) => match[1]!);
}

/** What names a decorator: `Get` in `@Get('/')`. */
export function decoratorReference(expression: Node): Node {
  const node = unwrap(expression);
  if (node.type === 'SequenceExpression') return decoratorReference(node.expressions.at(-1)!);
  return node.type === 'CallExpression' ? decoratorReference(node.callee) : node;
}

export function decoratorName(expression: Node): string | undefined {
  return dottedPath(decoratorReference(expression))?.join('.');
}

/** A declaration's decorators, and the names of its JSDoc tags. */
export function marksOf(
  module: SourceModule,
  node: Node,
): { decorators: oxc.Decorator[]; tags: string[] } {
  const parts = declarationParts(node);
  const decorators = parts.flatMap(decoratorsOf);
  const offsets = new Set([
    ...(module.isTypeScript ? overloadsBefore(parts.at(-1)!) : []).map(({ start }) => start),
    ...parts.map((part) => part.start),
    ...decorators.flatMap(({ start, end }) => [start, module.skipTrivia(end)]),
  ]);
  return { decorators, tags: [...offsets].flatMap((offset) => tagsAt(module, offset)) };
}

/** The names of a declaration's decorators and JSDoc tags, as they are spelt there. */
export function annotationsOf(module: SourceModule, node: Node): string[] {
  const { decorators, tags } = marksOf(module, node);
  return [...decorators.flatMap(({ expression }) => decoratorName(expression) ?? []), ...tags];
}

/** Whether a `@noweave` tag stands before the node, or before anything that holds it. */
export function isOptedOut(module: SourceModule, node: Node): boolean {
  for (let at: Node = node; at.parent; at = at.parent) {
    const start = Math.min(at.start, decoratorsOf(at)[0]?.start ?? at.start);
    if (tagsAt(module, start).includes('noweave')) return true;
  }
  return false;
}
