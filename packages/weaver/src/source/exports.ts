import type * as oxc from 'oxc-parser';
import { memoize } from '../memoize.ts';
import {
  boundIdentifiers,
  containsNode,
  dottedPath,
  isFunction,
  type Node,
  staticKey,
  unwrap,
} from './nodes.ts';
import type { SourceModule } from './source-module.ts';

export type Export =
  | { kind: 'local'; name: string }
  | { kind: 'value'; node: Node }
  | { kind: 'from'; specifier: string; name: string };

/** What a module exports, as an ES module or as CommonJS. */
export interface Exports {
  named: Map<string, Export>;
  /** The specifiers after `export * from`. */
  stars: string[];
  /** The value given to `module.exports` or `export =`. */
  whole?: Node;
}

export const exportsOf: (module: SourceModule) => Exports = memoize((module: SourceModule) => {
  const exports: Exports = { named: new Map(), stars: [] };
  for (const statement of module.program.body) readStatement(statement, exports);
  return exports;
});

export function exportName(node: oxc.ModuleExportName): string {
  return node.type === 'Literal' ? node.value : node.name;
}

function declaredNames(declaration: oxc.Declaration | null): string[] {
  if (declaration?.type === 'VariableDeclaration') {
    return declaration.declarations.flatMap(({ id }) => boundIdentifiers(id)).map((id) => id.name);
  }
  return declaration?.id?.type === 'Identifier' ? [declaration.id.name] : [];
}

function readStatement(statement: Node, exports: Exports): void {
  const { named } = exports;
  switch (statement.type) {
    case 'ExportNamedDeclaration': {
      for (const name of declaredNames(statement.declaration)) {
        named.set(name, { kind: 'local', name });
      }
      const specifier = statement.source?.value;
      for (const { local, exported } of statement.specifiers) {
        const name = exportName(local);
        const entry: Export = specifier
          ? { kind: 'from', specifier, name }
          : { kind: 'local', name };
        named.set(exportName(exported), entry);
      }
      return;
    }
    case 'ExportDefaultDeclaration':
      named.set('default', { kind: 'value', node: statement.declaration });
      return;
    case 'ExportAllDeclaration': {
      const specifier = statement.source.value;
      if (!statement.exported) exports.stars.push(specifier);
      else named.set(exportName(statement.exported), { kind: 'from', specifier, name: '*' });
      return;
    }
    case 'TSExportAssignment':
      exports.whole = statement.expression;
      return;
    case 'ExpressionStatement':
      return readCommonJs(statement.expression, exports);
    case 'VariableDeclaration':
      for (const { init } of statement.declarations) if (init) readCommonJs(init, exports);
  }
}

/** For `exports.a` and `module.exports.a`, `['a']`; for `module.exports` itself, `[]`. */
export function exportPath(target: Node): string[] | undefined {
  const path = dottedPath(target);
  if (path?.[0] === 'exports') return path.slice(1);
  return path?.[0] === 'module' && path[1] === 'exports' ? path.slice(2) : undefined;
}

export function requiredSpecifier(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression' || dottedPath(node.callee)?.join() !== 'require') return;
  return node.arguments[0] && staticKey(node.arguments[0], true);
}

/** Whether the expression's text starts with a `require('…')`. */
export function opensWithRequire(expression: Node): boolean {
  return containsNode(expression, (inner) =>
    inner.start === expression.start ? requiredSpecifier(inner) !== undefined : 'skip',
  );
}

/** The name of a called function, also in the `(0, helpers.name)(…)` that compilers write. */
export function calleeName({ callee }: oxc.CallExpression): string | undefined {
  const node = unwrap(callee);
  return dottedPath(node.type === 'SequenceExpression' ? node.expressions.at(-1)! : node)?.at(-1);
}

/** Whether the call is one of those by which compilers define or forward exports. */
export function definesExports(node: Node): node is oxc.CallExpression {
  if (node.type !== 'CallExpression') return false;
  const { callee, arguments: given } = node;
  const isMember = callee.type === 'MemberExpression';
  const name = isMember ? staticKey(callee.property, callee.computed) : calleeName(node);
  if (!/^(?:defineProperty|_*export(?:Star)?)$/.test(name ?? '')) return false;
  // Older TypeScript writes `__export(require('a'))`, and SWC repeats that for Node to find.
  const forwards = name!.startsWith('__') && !!given[0] && opensWithRequire(given[0]);
  return forwards || given.some((argument) => exportPath(argument)?.length === 0);
}

function readCommonJs(expression: Node, exports: Exports): void {
  const node = unwrap(expression);
  if (node.type === 'SequenceExpression') {
    for (const part of node.expressions) readCommonJs(part, exports);
  } else if (node.type === 'AssignmentExpression') {
    readCommonJs(node.right, exports);
    const path = exportPath(node.left);
    if (path?.length === 0 && node.left.type !== 'Identifier') exports.whole = node.right;
    if (path?.length === 1) exports.named.set(path[0]!, { kind: 'value', node: node.right });
  } else if (definesExports(node)) {
    const [first, key, descriptor] = node.arguments;
    const specifier = requiredSpecifier(first!);
    if (specifier !== undefined) exports.stars.push(specifier);
    const name = key && staticKey(key, true);
    const value = descriptor && describedValue(descriptor);
    if (name !== undefined && value) exports.named.set(name, { kind: 'value', node: value });
  }
}

function describedValue(descriptor: Node): Node | undefined {
  if (descriptor.type !== 'ObjectExpression') return undefined;
  for (const property of descriptor.properties) {
    if (property.type !== 'Property') continue;
    const key = staticKey(property.key, property.computed);
    if (key === 'value') return property.value;
    if (key !== 'get' || !isFunction(property.value)) continue;
    const { body } = property.value;
    if (body?.type !== 'BlockStatement') return body ?? undefined;
    return (body.body[0]?.type === 'ReturnStatement' && body.body[0].argument) || undefined;
  }
  return undefined;
}

/** The names of the module's own variables, functions and classes that it exports. */
export const exportedLocals: (module: SourceModule) => Set<string> = memoize((module) => {
  const { named, whole } = exportsOf(module);
  const names = new Set<string>();
  const addValue = (value: Node): void => {
    const node = unwrap(value);
    if (node.type === 'Identifier') names.add(node.name);
  };
  named.forEach((entry) => {
    if (entry.kind === 'local') names.add(entry.name);
    else if (entry.kind === 'value') addValue(entry.node);
  });
  const object = whole && unwrap(whole);
  if (object) addValue(object);
  if (object?.type === 'ObjectExpression') {
    for (const item of object.properties) if (item.type === 'Property') addValue(item.value);
  }
  return names;
});
