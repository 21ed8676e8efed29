import * as ts from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';

const { SyntaxKind: Kind } = ts;

/** The nodes that hold a stretch of a file, innermost first. */
export function nodesAround(file: SourceFile, start: number, end: number): Node[] {
  const nodes: Node[] = [];
  const holds = (node: Node): Node | undefined =>
    node.pos <= start && end <= node.end ? node : undefined;
  const search = (list: readonly Node[]): Node | undefined => {
    let low = 0;
    for (let high = list.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (list[middle]!.end < end) low = middle + 1;
      else high = middle;
    }
    return list[low] && holds(list[low]!);
  };
  for (let node: Node | undefined = file; node; node = node.forEachChild(holds, search))
    nodes.push(node);
  return nodes.reverse();
}

export function isFunctionNode(node: Node): boolean {
  return 'parameters' in node && (node as { parameters?: unknown }).parameters !== undefined;
}

/** The name that a declaration gives, as it is written. */
export function nameOf(node: Node): string | undefined {
  const { name } = node as { name?: Node & { text?: string } };
  return name && (name.kind === Kind.ComputedPropertyName ? name.getText() : name.text);
}

const WRAPPERS = new Set([
  Kind.ParenthesizedExpression,
  Kind.AsExpression,
  Kind.SatisfiesExpression,
  Kind.NonNullExpression,
]);

/** The node above any parentheses and type assertions around an expression. */
export function holderOf(node: Node): Node {
  let holder = node.parent;
  while (WRAPPERS.has(holder.kind)) holder = holder.parent;
  return holder;
}

/** The function that a declaration is, or that it gives to a variable, a field or a property. */
export function functionOf(declaration: Node): Node | undefined {
  if (isFunctionNode(declaration)) return declaration;
  let value = (declaration as { initializer?: Node }).initializer;
  while (value && WRAPPERS.has(value.kind))
    value = (value as Node & { expression: Node }).expression;
  return value && isFunctionNode(value) ? value : undefined;
}

/** What carries a declaration's `export` and its comment: for a variable, the whole statement. */
function statementOf(declaration: Node): Node {
  const isListed =
    ts.isVariableDeclaration(declaration) && ts.isVariableDeclarationList(declaration.parent);
  return isListed ? declaration.parent.parent : declaration;
}

const MODIFIERS = new Map([
  [Kind.PrivateKeyword, 'private'],
  [Kind.ProtectedKeyword, 'protected'],
  [Kind.StaticKeyword, 'static'],
  [Kind.AbstractKeyword, 'abstract'],
  [Kind.ReadonlyKeyword, 'readonly'],
  [Kind.AsyncKeyword, 'async'],
  [Kind.ExportKeyword, 'export'],
]);

const modifierNodes = (node: Node | undefined): readonly Node[] =>
  (node as { modifiers?: Node[] } | undefined)?.modifiers ?? [];

export function modifiersOf(declaration: Node): string[] {
  const fn = functionOf(declaration);
  const written = [...modifierNodes(statementOf(declaration)), ...modifierNodes(fn)];
  return [
    ...new Set([
      ...(nameOf(declaration)?.startsWith('#') ? ['private'] : []),
      ...(declaration.kind === Kind.MethodSignature ? ['abstract'] : []),
      ...written.flatMap(({ kind }) => MODIFIERS.get(kind) ?? []),
      ...((fn as { asteriskToken?: Node } | undefined)?.asteriskToken ? ['generator'] : []),
    ]),
  ];
}

/** The names of a declaration's decorators and JSDoc tags. */
export function annotationsOf(declaration: Node): string[] {
  const decorators = modifierNodes(declaration)
    .filter((node) => ts.isDecorator(node))
    .map(({ expression }) =>
      (ts.isCallExpression(expression) ? expression.expression : expression).getText(),
    );
  return [...decorators, ...ts.getJSDocTags(declaration).map((tag) => tag.tagName.text)];
}

const NAMED_SCOPES = new Set([
  Kind.ClassDeclaration,
  Kind.ClassExpression,
  Kind.InterfaceDeclaration,
  Kind.EnumDeclaration,
  Kind.ModuleDeclaration,
  Kind.TypeAliasDeclaration,
  Kind.ObjectLiteralExpression,
  Kind.TypeLiteral,
]);

export const isTypeNode = (node: Node): boolean => NAMED_SCOPES.has(node.kind);

/** The name of a type. A class expression or a literal takes that of what it is given to. */
export function typeName(node: Node): string | undefined {
  const isGiven =
    node.kind === Kind.ClassExpression ||
    node.kind === Kind.ObjectLiteralExpression ||
    node.kind === Kind.TypeLiteral;
  if (!isGiven) return nameOf(node) ?? 'default';
  const holder = holderOf(isFrozen(holderOf(node)) ? holderOf(node) : node);
  if (ts.isExportAssignment(holder)) return nameOf(node) ?? 'default';
  if (ts.isTypeAliasDeclaration(holder)) return nameOf(holder);
  const isValue =
    ts.isVariableDeclaration(holder) ||
    ts.isPropertyDeclaration(holder) ||
    ts.isPropertyAssignment(holder);
  const isNamed = isValue && (node.kind !== Kind.TypeLiteral || ts.isVariableDeclaration(holder));
  const given = (isNamed ? nameOf(holder) : undefined) ?? nameOf(node);
  return given ?? (node.kind === Kind.ClassExpression ? '<anonymous>' : undefined);
}

function isFrozen(holder: Node): boolean {
  return ts.isCallExpression(holder) && holder.expression.getText() === 'Object.freeze';
}

/** The type, namespace or file whose member a declaration is. A parameter has none. */
export function ownerOf(declaration: Node): Node | undefined {
  if (ts.isParameterDeclaration(declaration)) {
    return modifierNodes(declaration).length > 0 ? declaration.parent.parent : undefined;
  }
  if (isTypeNode(declaration.parent) && !ts.isModuleDeclaration(declaration))
    return declaration.parent;
  let node = declaration.parent;
  // In JavaScript, `this.x = …` declares a field of the class.
  const isOwner = ts.isBinaryExpression(declaration)
    ? ts.isClassDeclaration
    : ts.isModuleDeclaration;
  while (!ts.isSourceFile(node) && !isOwner(node)) node = node.parent;
  return node;
}
