import { memoize } from '../memoize.ts';
import { calleeName } from '../source/exports.ts';
import { fieldUse } from '../source/expressions.ts';
import {
  containsNode,
  dottedPath,
  isFunction,
  type Node,
  staticKey,
  unwrap,
} from '../source/nodes.ts';
import type { Meaning } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { keyName, namingOf, ownerOfThis } from '../types/naming.ts';

/** A name in code that may lead to a type. */
export interface Reference {
  path: string[];
  /** The nearest node that has a scope. */
  at: Node;
  meaning: Meaning;
  /**
   * Whether only a type could stand there, as after `new`. If not, it is a receiver or an import.
   */
  isType: boolean;
}

/** The names in a file's code, by what they are names of. Strings and prose have no part in it. */
export interface FileNames {
  references: Reference[];
  typeParameters: Set<string>;
  /** Types with no declaration to read: a JSDoc `@typedef`, or a global that `declare` names. */
  looseTypes: Set<string>;
  functions: Set<string>;
  /** Of classes, types, enums and object literals, be they functions or not. */
  members: Set<string>;
  /** Members that are given to some object from outside its declaration. */
  attached: Set<string>;
  /** Whatever is called, read or written. */
  used: Set<string>;
  /** Classes and objects that code gives members whose names do not show. */
  altered: Set<string>;
  decorated: Set<Node>;
  tags: Set<string>;
}

const altersArgument = /mix|inherit|extend|assign|augment|defineProperties|setPrototypeOf/i;

export const namesInFile: (module: SourceModule) => FileNames = memoize((module: SourceModule) => {
  const names: FileNames = {
    references: [],
    typeParameters: new Set(),
    looseTypes: new Set(),
    functions: new Set(),
    members: new Set(),
    attached: new Set(),
    used: new Set(),
    altered: new Set(),
    decorated: new Set(),
    tags: new Set(),
  };
  let at: Node = module.program;
  containsNode(module.program, (node) => {
    // The nodes of a written type have no parent, and so no scope of their own.
    if (node.parent) at = node;
    noteTypes(node, at, names);
    noteMembers(node, module, names);
    return false;
  });
  for (const { type, value } of module.comments) {
    if (type !== 'Block' || !value.startsWith('*')) continue;
    for (const [, tag] of value.matchAll(/(?<=^\*|\s\*?)@([\p{ID_Continue}$-]+)/gu)) {
      names.tags.add(tag!);
    }
    const definitions = /@(?:typedef|callback|template)\s+(?:\{[^@]*\}\s*)?([\w$]+)/g;
    for (const [, name] of value.matchAll(definitions)) names.looseTypes.add(name!);
  }
  return names;
});

function noteTypes(node: Node, at: Node, names: FileNames): void {
  const refer = (name: Node | null, meaning: Meaning, isType = true): void => {
    const path = name && dottedPath(name);
    if (path) names.references.push({ path, at, meaning, isType });
  };
  switch (node.type) {
    case 'TSTypeReference':
      return refer(node.typeName, 'type');
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      return refer(node.expression, 'type');
    case 'ClassDeclaration':
    case 'ClassExpression':
      return refer(node.superClass, 'value');
    case 'NewExpression':
      return refer(node.callee, 'value');
    case 'BinaryExpression':
      return refer(node.operator === 'instanceof' ? node.right : null, 'value');
    case 'MemberExpression':
      return refer(node.object, 'value', staticKey(node.property, node.computed) === 'prototype');
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return refer(node.local, 'type', false);
    case 'TSTypeParameter':
      return void names.typeParameters.add(node.name.name);
    case 'VariableDeclaration': {
      const isAmbient = node.declare || node.parent?.parent?.type === 'TSModuleDeclaration';
      for (const { id, init } of isAmbient ? node.declarations : []) {
        if (id.type === 'Identifier' && !init) names.looseTypes.add(id.name);
      }
      return;
    }
    case 'Decorator':
      if (node.parent) names.decorated.add(node.parent);
  }
}

function noteMembers(node: Node, module: SourceModule, names: FileNames): void {
  if ('key' in node && 'computed' in node) {
    const name = keyName(module, node.key, node.computed);
    (node.parent?.type === 'ObjectPattern' ? names.used : names.members).add(name);
    if (/Method/.test(node.type)) names.functions.add(name);
  } else if (node.type === 'TSDeclareFunction' || isFunction(node)) {
    for (const name of [namingOf(node, module)?.name, node.id?.name]) {
      if (name !== undefined) names.functions.add(name);
    }
  } else if (node.type === 'TSParameterProperty') {
    const { parameter } = node;
    const id = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    if (id.type === 'Identifier') names.members.add(id.name);
  } else if (node.type === 'TSEnumMember') {
    names.members.add(keyName(module, node.id, false));
  } else if (node.type === 'MemberExpression' && node.parent) {
    noteAccess(node, module, names);
  } else if (node.type === 'TaggedTemplateExpression' && node.tag.type === 'Identifier') {
    names.used.add(node.tag.name);
  } else if (node.type === 'CallExpression') {
    const callee = calleeName(node) ?? '';
    const [first, second] = node.arguments;
    names.used.add(callee);
    const key = callee === 'defineProperty' && second ? staticKey(second, true) : undefined;
    if (key !== undefined) names.attached.add(key);
    else if (first && (callee === 'defineProperty' || altersArgument.test(callee)))
      noteAltered(first, names);
  }
}

function noteAccess(
  node: Node & { type: 'MemberExpression' },
  module: SourceModule,
  names: FileNames,
): void {
  const name = staticKey(node.property, node.computed);
  const { parent, object } = node;
  if (name !== undefined) names.used.add(name);
  const { writes } = fieldUse(node);
  const isHandedOn =
    parent?.type === 'VariableDeclarator' ||
    (parent?.type === 'CallExpression' && calleeName(parent) !== 'defineProperty');
  if (name === 'prototype' && (writes || isHandedOn)) noteAltered(node, names);
  if (!writes) return;
  if (name === undefined) return noteAltered(object, names);
  const value = parent?.type === 'AssignmentExpression' ? unwrap(parent.right) : undefined;
  if (object.type === 'ThisExpression' && value && ownerOfThis(module, node).owner) {
    names.members.add(name);
    return;
  }
  // In TypeScript, a plain assignment is only a use of what is declared elsewhere.
  const isDefinition =
    !module.isTypeScript || unwrap(object) !== object || dottedPath(object)?.at(-1) === 'prototype';
  if (isDefinition) names.attached.add(name);
}

function noteAltered(target: Node, names: FileNames): void {
  const name = dottedPath(target)?.findLast((part) => part !== 'prototype');
  if (name !== undefined) names.altered.add(name);
}
