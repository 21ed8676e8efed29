import { namesInFile } from '../lint/file-names.ts';
import { platformNames } from '../lint/platform-names.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import type { Span } from '../problem.ts';
import { decoratorName, decoratorsOf } from '../source/annotations.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typeOfDeclaration, typesIn } from '../types/declarations.ts';
import { declaredMembers } from '../types/declared-members.ts';
import type { Member } from '../types/members.ts';
import { namingOf } from '../types/naming.ts';
import { platformMemberNames, platformValue } from '../types/platform.ts';
import { anonymousName, simpleName, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import type { Declaration, FileOutline } from './inspector.ts';

/** Where a declaration's name is written, or else its start. */
export function nameSpan(module: SourceModule, node: Node, name: string): Span {
  if (node.type === 'Program') return module.spanOf({ start: 0, end: 0 });
  const holder = holderOfName(module, node);
  // An identifier takes in its type, and `a.b.name` ends with the name.
  const text = module.textOf(holder);
  const at = holder.type === 'MemberExpression' ? text.lastIndexOf(name) : text.indexOf(name);
  const start = holder.start + Math.max(at, 0);
  return module.spanOf({ start, end: start + (at < 0 ? 0 : name.length) });
}

function holderOfName(module: SourceModule, node: Node): Node {
  if (node.type === 'TSParameterProperty') return node.parameter;
  if (node.type === 'AssignmentExpression') return node.left;
  if ('key' in node && 'computed' in node) return node.key;
  return (node.parent && namingOf(node, module)?.nameNode) || ('id' in node && node.id) || node;
}

function namesOf({ name, localName, module, dependency }: TypeInfo): Declaration['type'] {
  return { name, localName, module, dependency };
}

export function describeType(type: TypeInfo): Declaration {
  const name = simpleName(type);
  const { module, node } = type.declaration ?? {};
  const span = module && node && nameSpan(module, node, name);
  return { kind: type.category ?? 'class', name, type: namesOf(type), span };
}

export function describeMembers(type: TypeInfo, members: readonly Member[]): Declaration[] {
  const owner = namesOf(type);
  return members.flatMap(({ kind, name, modifiers, module, node }) =>
    kind === 'constructor'
      ? []
      : { kind, name, type: owner, modifiers, span: nameSpan(module, node, name) },
  );
}

export function inheritedMembers(types: TypeSystem, type: TypeInfo): Declaration[] {
  return types.ancestry(types.withSource(type)).types.flatMap((owner): Declaration[] => {
    const value = platformValue(owner);
    if (!value) return describeMembers(owner, types.members(owner) ?? []);
    const names = platformMemberNames(value);
    return names.map((name) => ({ kind: 'method', name, type: namesOf(owner) }));
  });
}

function inherits(node: Node): boolean {
  if (node.type === 'TSInterfaceDeclaration') return node.extends.length > 0;
  return isClass(node) ? !!node.superClass || !!node.implements?.length : isFunction(node);
}

export function outlineOf(module: SourceModule): FileOutline {
  const { references, typeParameters, decorated, tags } = namesInFile(module);
  const { globals } = platformNames();
  const types = [typeOfDeclaration(module.program, module), ...typesIn(module)];
  const decorators = [...decorated].flatMap(decoratorsOf);
  const referred = references.flatMap(({ path: [first = '', ...rest], isType }) => {
    const isGlobal = /^(?:\p{Lu}|console$|process$)/u.test(first) && globals.has(first);
    const isMeant = rest.length === 0 && (isGlobal || (isType && /^\p{Lu}/u.test(first)));
    return isMeant && !typeParameters.has(first) ? first : [];
  });
  return {
    types: types
      .filter(({ name }) => lastSegment(name) !== anonymousName)
      .map((type) => ({
        declaration: describeType(type),
        members: describeMembers(type, declaredMembers(type.declaration!)),
        inherits: inherits(type.declaration!.node),
      })),
    annotations: [
      ...new Set([...decorators.flatMap((each) => decoratorName(each.expression) ?? []), ...tags]),
    ],
    referred: [...new Set(referred)],
  };
}
