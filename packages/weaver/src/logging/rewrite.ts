// Calls on pen's loggers are rewritten in place, and no line moves:
//
//   log.info(a)   →  log.logAt(pw$0??={className:"shop.Cart",…},"INFO",a)
//   log.debug(a)  →  void 0
import type { WovenFile } from '../emit/woven-file.ts';
import { depthOf, isFunction, type Node, unwrap } from '../source/nodes.ts';
import { findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { declaresType, declaringTypeOf, typeOfDeclaration } from '../types/declarations.ts';
import { functionMember } from '../types/members.ts';
import { namingOf } from '../types/naming.ts';
import type { LoggingCall } from './find-calls.ts';

/** @param advised The nodes that have advice woven around them. */
export function rewriteLoggingCalls(
  file: WovenFile,
  calls: readonly LoggingCall[],
  advised: ReadonlySet<Node>,
): void {
  for (const call of calls) {
    if (call.isStripped) strip(file, call);
    else addSite(file, call, advised.has(call.node));
  }
}

function strip({ module, edits }: WovenFile, { node, callee }: LoggingCall): void {
  const lineBreaks = module.textOf(node).replaceAll(/[^\r\n\u2028\u2029]/g, '');
  edits.replace(node.start, node.end, `void ${lineBreaks}${importedName(callee.object) ?? '0'}`);
}

/** TypeScript drops an import that nothing uses, and with it the module that sets up logging. */
function importedName(receiver: Node): string | undefined {
  const node = unwrap(receiver);
  if (node.type === 'MemberExpression') return importedName(node.object);
  if (node.type === 'CallExpression') return importedName(node.callee);
  if (node.type !== 'Identifier') return undefined;
  const declaration = findDeclaration(node, node.name, 'value');
  return declaration?.parent?.type === 'ImportDeclaration' ? node.name : undefined;
}

function addSite(file: WovenFile, { node, callee }: LoggingCall, isAdvised: boolean): void {
  const { module, edits, prefix } = file;
  const { start, end, name } = callee.property;
  // Made on first use, since in an import cycle a function may run before its module's first line.
  const site = `${file.variable()}??=${JSON.stringify(contextOf(module, callee.property))}`;
  const leading = name === 'log' ? site : `${site},"${name.toUpperCase()}"`;
  if (isAdvised) {
    // Advice must see the arguments as they are written. Its stand-in holds the receiver.
    return edits.replace(start, end, `logAt.bind(${prefix}t,${leading})`);
  }
  edits.replace(start, end, 'logAt');
  let open = module.skipTrivia(node.callee.end);
  if (node.optional) open = module.skipTrivia(open + '?.'.length);
  if (node.typeArguments) open = module.skipTrivia(node.typeArguments.end);
  edits.close(open + 1, `${leading},`, depthOf(node));
}

/** A record's `context`. A callback with no name counts as part of the function around it. */
function contextOf(module: SourceModule, node: Node): object {
  const isNamedFunction = (at: Node): boolean => isFunction(at) && !!namingOf(at, module);
  // An object literal that merely holds the call, as in `const all = { a: log.info() }`, is no
  // place.
  const isType = (at: Node): boolean => at.type !== 'ObjectExpression' && declaresType(module, at);
  let owner = node;
  while (owner.parent && !isNamedFunction(owner) && !isType(owner)) owner = owner.parent;
  const isMethod = isFunction(owner);
  return {
    className: (isMethod ? declaringTypeOf(module, owner) : typeOfDeclaration(owner, module)).name,
    methodName: isMethod ? functionMember(owner, module).name : undefined,
    fileName: module.identity.file.split('/').at(-1),
    lineNumber: module.position(node.start).line,
    nativeMethod: false,
  };
}
