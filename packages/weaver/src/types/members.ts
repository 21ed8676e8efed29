import type * as oxc from 'oxc-parser';
import { memoize } from '../memoize.ts';
import { annotationsOf } from '../source/annotations.ts';
import { constructedClass, enclosingFunction } from '../source/context.ts';
import { exportedLocals } from '../source/exports.ts';
import {
  constructorOf,
  isField,
  type Node,
  parametersOf,
  staticKey,
  unwrap,
  wrapped,
} from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { keyName, namingOf } from './naming.ts';
import { anonymousName } from './type-info.ts';
import { literalType, normalizeType, withoutComments } from './type-text.ts';

export interface Parameter {
  /** Absent where it is not written. */
  type?: string;
  rest: boolean;
  /** Absent where it is destructured. */
  name?: string;
  /** Its declaration, which holds its decorators. */
  node?: Node;
}

/** A method, constructor or field, as its source declares it. */
export interface Member {
  kind: 'method' | 'constructor' | 'field';
  name: string;
  /** A function expression's own name, where it is given to something of another name. */
  alias?: string;
  modifiers: string[];
  /** Most pointcuts never ask, and the comments of a big file take a while to index. */
  annotations: () => string[];
  /** The return type or the field's type, where it is written or a literal shows it. */
  type?: string;
  parameters: Parameter[];
  /** A getter or a setter: a method that is used like a field. */
  isAccessor?: boolean;
  module: SourceModule;
  node: Node;
  /** The node of `type`, and failing that the value that the field starts with. */
  typeNode?: Node;
  initializer?: Node;
}

type Callable = Node & { params: oxc.ParamPattern[]; returnType?: oxc.TSTypeAnnotation | null };

export function typeText(module: SourceModule, node: Node | undefined): string | undefined {
  if (!node) return undefined;
  const text = module.textOf(node);
  return normalizeType(text.includes('/') ? withoutComments(text) : text);
}

/** The type written on a variable, parameter or field. */
export function writtenType(node: Node): Node | undefined {
  if (node.type === 'TSParameterProperty') return writtenType(node.parameter);
  if (node.type === 'AssignmentPattern') return writtenType(node.left);
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

function parameterList(module: SourceModule, fn: Callable): Parameter[] {
  return parametersOf(fn).map((parameter) => ({
    type: typeText(module, writtenType(parameter)),
    rest: parameter.type === 'RestElement',
    name: boundName(parameter),
    node: parameter,
  }));
}

function boundName(node: Node): string | undefined {
  if (node.type === 'TSParameterProperty') return boundName(node.parameter);
  if (node.type === 'AssignmentPattern') return boundName(node.left);
  if (node.type === 'RestElement') return boundName(node.argument);
  return node.type === 'Identifier' ? node.name : undefined;
}

function modifiersOf(
  name: string,
  holder: Node,
  isStatic: unknown,
  flags: Record<string, unknown>,
): string[] {
  const written = 'accessibility' in holder ? holder.accessibility : undefined;
  const modifiers: string[] = [name.startsWith('#') ? 'private' : (written ?? 'public')];
  if (isStatic) modifiers.push('static');
  if (holder.type.startsWith('TSAbstract') || holder.type === 'TSMethodSignature')
    modifiers.push('abstract');
  if ('readonly' in holder && holder.readonly) modifiers.push('readonly');
  for (const modifier in flags) if (flags[modifier]) modifiers.push(modifier);
  return modifiers;
}

function isInExportDeclaration(holder: Node): boolean {
  const statement = holder.type === 'VariableDeclarator' ? holder.parent!.parent! : holder;
  return statement.type === 'ExportNamedDeclaration';
}

/** Describes a function, with or without a body, or a method of an interface. */
export const functionMember: (fn: Node, module: SourceModule) => Member = memoize(
  (node: Node, module: SourceModule): Member => {
    const fn = node as Callable & Partial<Pick<oxc.Function, 'async' | 'generator' | 'id'>>;
    const isSignature = node.type === 'TSMethodSignature';
    const holder = isSignature ? node : wrapped(node).parent!;
    const naming = isSignature ? undefined : namingOf(node, module);
    const name = isSignature ? keyName(module, node.key, node.computed) : naming?.name;
    const isExported =
      naming?.isExport ||
      isInExportDeclaration(holder) ||
      (naming?.isVariable && !enclosingFunction(node) && exportedLocals(module).has(naming.name));
    const typeNode = fn.returnType?.typeAnnotation;
    return {
      kind: constructedClass(node) ? 'constructor' : 'method',
      name: name ?? anonymousName,
      alias: fn.id?.name,
      modifiers: modifiersOf(name ?? '', holder, naming?.isStatic, {
        async: fn.async,
        generator: fn.generator,
        export: isExported,
        anonymous: name === undefined,
      }),
      annotations: () => annotationsOf(module, node),
      type: typeText(module, typeNode),
      typeNode,
      parameters: parameterList(module, fn),
      isAccessor: 'kind' in holder && (holder.kind === 'get' || holder.kind === 'set'),
      module,
      node,
    };
  },
);

export function fieldMember(
  module: SourceModule,
  name: string,
  node: Node,
  value?: Node | null,
): Member {
  const typeNode = writtenType(node);
  const first = module.isTypeScript && isField(node) ? node.value : undefined;
  return {
    kind: 'field',
    name,
    modifiers: modifiersOf(name, node, 'static' in node && node.static, {}),
    annotations: () => annotationsOf(module, node),
    type: typeText(module, typeNode) ?? (first ? literalType(first) : undefined),
    typeNode,
    initializer: value ?? undefined,
    parameters: [],
    module,
    node,
  };
}

/** A class's constructor. One that is not written takes anything if the class extends another. */
export function constructorMember(module: SourceModule, node: oxc.Class): Member {
  const written =
    constructorOf(node) ??
    node.body.body.find((item) => item.type === 'MethodDefinition' && item.kind === 'constructor');
  if (written) return functionMember((written as oxc.MethodDefinition).value, module);
  return {
    kind: 'constructor',
    name: 'constructor',
    modifiers: ['public'],
    annotations: () => [],
    parameters: node.superClass ? [{ rest: true }] : [],
    module,
    node,
  };
}

/** The member that one element of a class, interface, enum or object literal declares. */
export function elementMember(module: SourceModule, element: Node): Member | undefined {
  if (element.type === 'TSMethodSignature') return functionMember(element, module);
  if (element.type === 'TSEnumMember') {
    const member = fieldMember(module, staticKey(element.id, false)!, element);
    return { ...member, modifiers: ['public', 'static', 'readonly'] };
  }
  if (!('key' in element) || !('computed' in element)) return undefined;
  const value = 'value' in element && element.value ? unwrap(element.value) : undefined;
  if (value && 'params' in value) return functionMember(value, module);
  return fieldMember(module, keyName(module, element.key, element.computed), element, value);
}
