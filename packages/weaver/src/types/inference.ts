import { isFunction, type Node, staticKey } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typeOfDeclaration } from './declarations.ts';
import { functionMember, type Member, writtenType } from './members.ts';
import { ownerOfThis } from './naming.ts';
import { platformValue } from './platform.ts';
import type { Target } from './references.ts';
import { outsideType, type TypeInfo } from './type-info.ts';
import type { TypeSystem } from './type-system.ts';

type Types = TypeInfo[] | undefined;

const maxDepth = 24;

/** The member that a receiver has under a name, with the type that declares it. */
export function findMember(
  types: TypeSystem,
  receivers: TypeInfo[],
  name: string,
): { member: Member; owner: TypeInfo } | undefined {
  for (const owner of receivers.flatMap((receiver) => types.ancestry(receiver).types)) {
    const member = types.members(owner)?.find((candidate) => candidate.name === name);
    if (member) return { member, owner };
  }
  return undefined;
}

/** Works out the static type of an expression from syntax alone, where that is certain. */
export class Inference {
  readonly #types: TypeSystem;

  constructor(types: TypeSystem) {
    this.#types = types;
  }

  typesOf(module: SourceModule, node: Node, depth = 0): Types {
    if (depth > maxDepth) return undefined;
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSTypeAssertion':
        if (module.textOf(node.typeAnnotation) !== 'const') {
          return this.#types.resolveWritten(module, node, node.typeAnnotation);
        }
        return this.typesOf(module, node.expression, depth);
      case 'ParenthesizedExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'ChainExpression':
        return this.typesOf(module, node.expression, depth);
      case 'ThisExpression':
      case 'Super': {
        const { owner } = ownerOfThis(module, node);
        const type = owner && typeOfDeclaration(owner, module);
        if (!type || node.type === 'ThisExpression') return type && [type];
        return asList(this.#types.writtenSupertypes(type)[0]);
      }
      case 'NewExpression':
        return asList(this.#types.typeOfTarget(this.#types.references.follow(module, node.callee)));
      case 'Literal':
        return node.value === null ? undefined : globalType(Object(node.value).constructor.name);
      case 'TemplateLiteral':
        return globalType('String');
      case 'ArrayExpression':
        return globalType('Array');
      case 'AwaitExpression':
        return this.#returned(module, node.argument, depth, true);
      default:
        return this.#ofTarget(this.#types.references.follow(module, node), node, depth);
    }
  }

  #ofTarget(target: Target, origin: Node, depth: number): Types {
    if (target.typed) {
      const { module, node } = target.typed;
      return this.#types.resolveWritten(module, node, writtenType(node)!);
    }
    const type = this.#types.typeOfTarget(target);
    if (target.kind === 'outside') {
      // A name that is declared nowhere might be any object at all.
      return type?.module !== undefined || platformValue(type!) ? [type!] : undefined;
    }
    const { module, node } = target;
    if (type) return [type];
    if (node.type === 'ObjectExpression') return globalType('Object');
    if (node.type === 'CallExpression') return this.#returned(module, node, depth, false);
    if (node.type !== 'MemberExpression') {
      const isDeadEnd = node === origin || node.type === 'Identifier';
      return isDeadEnd ? undefined : this.typesOf(module, node, depth + 1);
    }
    const member = this.#accessed(module, node, depth);
    if (!member) return undefined;
    if (member.kind !== 'field' && !member.isAccessor) return globalType('Function');
    const { typeNode, initializer } = member;
    if (typeNode) return this.#types.resolveWritten(member.module, member.node, typeNode);
    return initializer && this.typesOf(member.module, initializer, depth + 1);
  }

  #accessed(module: SourceModule, node: Node, depth: number): Member | undefined {
    if (node.type !== 'MemberExpression') return undefined;
    const name = staticKey(node.property, node.computed);
    const receivers = name === undefined ? undefined : this.typesOf(module, node.object, depth + 1);
    return receivers && findMember(this.#types, receivers, name!)?.member;
  }

  #returned(module: SourceModule, call: Node, depth: number, isAwaited: boolean): Types {
    if (call.type !== 'CallExpression') return undefined;
    const callee = this.#types.references.follow(module, call.callee);
    if (callee.kind !== 'node') return undefined;
    const member = isCallable(callee.node)
      ? functionMember(callee.node, callee.module)
      : this.#accessed(callee.module, callee.node, depth);
    if (member?.kind !== 'method' || member.isAccessor) return undefined;
    const { typeNode } = member;
    const isPromise = typeNode?.type === 'TSTypeReference' && member.type!.startsWith('Promise<');
    const written = isAwaited && isPromise ? typeNode.typeArguments?.params[0] : typeNode;
    return written && this.#types.resolveWritten(member.module, member.node, written);
  }
}

export function isCallable(node: Node): boolean {
  const isBodiless =
    node.type === 'TSDeclareFunction' || node.type === 'TSEmptyBodyFunctionExpression';
  return isBodiless || isFunction(node);
}

function asList(type: TypeInfo | undefined): Types {
  return type && [type];
}

function globalType(name: string): TypeInfo[] {
  return [outsideType(undefined, [name])];
}
