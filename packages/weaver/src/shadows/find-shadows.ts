import type * as oxc from 'oxc-parser';
import { exportPath } from '../source/exports.ts';
import { fieldUse, type Invocation, namedCallee } from '../source/expressions.ts';
import {
  constructorOf,
  dottedPath,
  type FunctionNode,
  isClass,
  isField,
  staticKey,
  unwrap,
} from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { declaringTypeOf, enclosingType, typeOfDeclaration } from '../types/declarations.ts';
import { parameterProperties } from '../types/declared-members.ts';
import { isInherited } from '../types/member-lookup.ts';
import { constructorMember, elementMember, functionMember, writtenType } from '../types/members.ts';
import { namingOf } from '../types/naming.ts';
import { anonymousName } from '../types/type-info.ts';
import { hasMacros, isMacro } from './foreign-syntax.ts';
import { type JoinPointKind, type Shadow, type Signature, writtenSignature } from './shadow.ts';

/** The module's shadows of the wanted kinds, in source order. */
export function findShadows(
  module: SourceModule,
  kinds: ReadonlySet<JoinPointKind>,
  withAnonymous = true,
): Shadow[] {
  const { functions, classes, invocations, members, handlers } = module.outline;
  const shadows: Shadow[] = [];
  const add = (shadow: Shadow): void => {
    if (kinds.has(shadow.kind)) shadows.push(shadow);
  };
  if (kinds.has('method-execution') || kinds.has('constructor-execution')) {
    for (const fn of functions)
      if (withAnonymous || namingOf(fn, module)) add(execution(module, fn));
  }
  for (const node of classes) classShadows(module, node, kinds).forEach(add);
  if (kinds.has('method-call') || kinds.has('constructor-call')) {
    for (const node of invocations) invocation(node).forEach(add);
  }
  if (kinds.has('field-get') || kinds.has('field-set')) {
    for (const node of members) fieldAccess(node).forEach(add);
  }
  if (kinds.has('exception-handler')) for (const node of handlers) add(handler(module, node));
  const real = hasMacros(module) ? shadows.filter(({ node }) => !isMacro(module, node)) : shadows;
  return real.sort((a, b) => a.anchor.start - b.anchor.start);
}

export function executionSignature(module: SourceModule, fn: FunctionNode): Signature {
  return writtenSignature(functionMember(fn, module), declaringTypeOf(module, fn));
}

/** Where the constructor is inherited, its parameters are still to be found. */
export function constructorSignature(module: SourceModule, node: oxc.Class): Signature {
  const member = constructorMember(module, node);
  const signature = writtenSignature(member, typeOfDeclaration(node, module));
  return isInherited(member.node) ? { ...signature, parameters: undefined } : signature;
}

function execution(module: SourceModule, node: FunctionNode): Shadow {
  const signature = executionSignature(module, node);
  const kind = signature.kind === 'constructor' ? 'constructor-execution' : 'method-execution';
  return {
    kind,
    node,
    anchor: namingOf(node, module)?.nameNode ?? node,
    signature,
    stage: 'written',
  };
}

function classShadows(
  module: SourceModule,
  node: oxc.Class,
  kinds: ReadonlySet<JoinPointKind>,
): Shadow[] {
  const type = typeOfDeclaration(node, module);
  const anchor = node.id ?? node;
  const initializer: Signature = {
    kind: 'method',
    name: '<clinit>',
    declaringType: type,
    receivers: [],
  };
  const shadows: Shadow[] = [
    { kind: 'staticinitialization', node, anchor, signature: initializer, stage: 'final' },
  ];
  if (!constructorOf(node)) {
    const signature = constructorSignature(module, node);
    shadows.push({ kind: 'constructor-execution', node, anchor, signature, stage: 'written' });
  }
  if (!kinds.has('field-set')) return shadows;
  // A function or class that a field starts with is a method or a type, not a stored value.
  const initialized = node.body.body
    .filter((element) => isField(element) && element.value && !isClass(unwrap(element.value)))
    .flatMap((element) => elementMember(module, element) ?? [])
    .filter((member) => member.kind === 'field' && !member.name.startsWith('['));
  for (const member of [...initialized, ...parameterProperties(module, node)]) {
    shadows.push({
      kind: 'field-set',
      node: member.node,
      anchor: isField(member.node) ? member.node.key : member.node,
      signature: { ...writtenSignature(member, type), receivers: [type] },
      stage: 'written',
    });
  }
  return shadows;
}

function invocation(node: Invocation): Shadow[] {
  const callee = namedCallee(node);
  // `super.m()` goes on with the call that has already been made.
  if ((callee.type === 'MemberExpression' ? callee.object : callee).type === 'Super') {
    if (node.type !== 'NewExpression') return [];
  }
  const anchor = callee.type === 'MemberExpression' ? callee.property : callee;
  const isCounted =
    'arguments' in node && node.arguments.every(({ type }) => type !== 'SpreadElement');
  const passed = isCounted ? node.arguments.map(() => ({ rest: false })) : undefined;
  if (node.type === 'NewExpression') {
    const signature: Signature = {
      kind: 'constructor',
      name: 'constructor',
      receivers: [],
      passed,
    };
    return [{ kind: 'constructor-call', node, anchor, signature, stage: 'written' }];
  }
  const name =
    callee.type === 'MemberExpression'
      ? (staticKey(callee.property, callee.computed) ?? '[computed]')
      : (dottedPath(callee)?.[0] ?? anonymousName);
  const signature: Signature = { kind: 'method', name, receivers: [], passed };
  return [{ kind: 'method-call', node, anchor, signature, stage: 'written' }];
}

function fieldAccess(node: oxc.MemberExpression): Shadow[] {
  const name = staticKey(node.property, node.computed);
  // As in Java, an element of an array is not a field.
  if (name === undefined || /^\d/.test(name)) return [];
  if (node.object.type === 'MetaProperty' && node.object.meta.name === 'import') return [];
  if ((exportPath(node)?.length ?? 2) <= 1) return [];
  const { reads, writes } = fieldUse(node);
  const shadow = (kind: JoinPointKind): Shadow => ({
    kind,
    node,
    anchor: node.property,
    signature: { kind: 'field', name, receivers: [] },
    stage: 'written',
  });
  return [...(reads ? [shadow('field-get')] : []), ...(writes ? [shadow('field-set')] : [])];
}

function handler(module: SourceModule, node: oxc.CatchClause): Shadow {
  const written = node.param && writtenType(node.param);
  const signature: Signature = {
    kind: 'method',
    name: 'catch',
    declaringType: enclosingType(module, node),
    receivers: [],
    parameters: [{ type: written ? module.textOf(written) : 'any', rest: false }],
  };
  return { kind: 'exception-handler', node, anchor: node, signature, stage: 'final' };
}
