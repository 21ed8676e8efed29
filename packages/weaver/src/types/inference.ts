import type * as oxc from 'oxc-parser';
import { thisOwner } from '../source/context.ts';
import { namedCallee } from '../source/expressions.ts';
import {
  isClass,
  isFunction,
  isIdentifier,
  type Node,
  staticKey,
  unwrap,
  wrapped,
} from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typeOfDeclaration } from './declarations.ts';
import { mergedDeclarations } from './declared-members.ts';
import { mayNarrow } from './guards.ts';
import { findMember, type FoundMember } from './member-lookup.ts';
import { functionMember, type Member, writtenType } from './members.ts';
import { ownerOfThis } from './naming.ts';
import { mayBeNarrowed, type Test } from './narrowing.ts';
import { platformValue } from './platform.ts';
import type { Located, Target } from './references.ts';
import { outsideType, type TypeInfo } from './type-info.ts';
import type { TypeSystem } from './type-system.ts';

type Types = TypeInfo[] | undefined;

const maxDepth = 24;

/** Works out the static type of an expression from syntax alone, where that is certain. */
export class Inference {
  readonly #types: TypeSystem;
  readonly #allowsSubtypes: boolean;
  readonly #narrowers = new Map<Test, boolean>();

  /** @param allowsSubtypes Whether a declared type will do where the code may have narrowed it. */
  constructor(types: TypeSystem, allowsSubtypes = false) {
    this.#types = types;
    this.#allowsSubtypes = allowsSubtypes;
  }

  typesOf(module: SourceModule, node: Node, depth = 0): Types {
    if (depth > maxDepth || this.#mayBeNarrowed(module, node)) return undefined;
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
      case 'Super':
        return this.#ofThis(module, node);
      case 'NewExpression':
        return asList(this.#types.constructedBy(module, node.callee));
      case 'Literal':
        return node.value === null ? undefined : globalType(Object(node.value).constructor.name);
      case 'TemplateLiteral':
        return globalType('String');
      case 'ArrayExpression':
        return globalType('Array');
      case 'AwaitExpression':
        return this.#returned(module, node.argument, depth, true);
      default: {
        // A module, a class or a part of the platform is itself by whatever way it is reached.
        const value = this.#types.references.follow(module, node);
        const isItself =
          value.kind === 'outside' || value.node.type === 'Program' || isClass(value.node);
        const target =
          isItself && !value.typed ? value : this.#types.declarations.follow(module, node);
        return this.#ofTarget(target, node, depth);
      }
    }
  }

  /** The member that `a.b` reaches. */
  accessed(module: SourceModule, node: Node, depth = 0): FoundMember | undefined {
    if (node.type !== 'MemberExpression') return undefined;
    const name = staticKey(node.property, node.computed);
    const receivers = name === undefined ? undefined : this.typesOf(module, node.object, depth + 1);
    if (!receivers) return undefined;
    return findMember(this.#types, receivers, name!, this.isClassValue(module, node.object));
  }

  /** Whether an expression is a class itself, and not an instance. */
  isClassValue(module: SourceModule, expression: Node): boolean {
    const node = unwrap(expression);
    if (node.type === 'ThisExpression' || node.type === 'Super')
      return ownerOfThis(module, node).isStatic === true;
    const target = this.#types.references.follow(module, node);
    return target.kind === 'node' && isClass(target.node);
  }

  /**
   * The function that a name is declared as, unless a type or an overload describes it otherwise.
   */
  declaredFunction(module: SourceModule, callee: Node): Member | undefined {
    const target = this.#types.declarations.follow(module, callee);
    if (target.kind !== 'node') return undefined;
    const isVariable = target.node.type === 'Identifier' && !writtenType(target.node);
    const node = isVariable ? constantValue(target) : target.node;
    if (!node || !isCallable(node) || mergedDeclarations(node).filter(isCallable).length > 1)
      return undefined;
    return functionMember(node, target.module);
  }

  #ofThis(module: SourceModule, node: Node): Types {
    const scope = thisOwner(node);
    const [first] = isFunction(scope) ? scope.params : [];
    const written = isIdentifier(first, 'this') && node.type !== 'Super' && writtenType(first!);
    if (written) return this.#types.resolveWritten(module, scope!, written);
    const { owner } = ownerOfThis(module, node);
    const type = owner && typeOfDeclaration(owner, module);
    if (!type) return undefined;
    const [parent, ...others] = this.#types.writtenSupertypes(type);
    if (node.type === 'Super') return asList(parent);
    // In an object literal that has a type, `this` is of that type.
    const isTyped = owner.type === 'ObjectExpression' && (parent || others.length > 0);
    return isTyped ? asList(parent) : [type];
  }

  #ofTarget(target: Target, origin: Node, depth: number): Types {
    const type = this.#types.typeOfTarget(target);
    if (target.kind === 'outside') {
      // A name that is declared nowhere might be any object at all.
      return type?.module !== undefined || platformValue(type!) ? [type!] : undefined;
    }
    const { module, node } = target;
    if (type) return [type];
    switch (node.type) {
      case 'Identifier':
        return node === origin ? undefined : this.#ofVariable(target, origin, depth);
      case 'ObjectExpression':
        return globalType('Object');
      case 'CallExpression':
        return this.#returned(module, node, depth, false);
      case 'MemberExpression':
        return this.#ofMember(module, node, depth);
      default:
        return node === origin ? undefined : this.typesOf(module, node, depth + 1);
    }
  }

  #ofVariable(variable: Located, use: Node, depth: number): Types {
    const { module, node } = variable;
    const written = writtenType(node);
    const value = written ? undefined : constantValue(variable);
    const types = written
      ? this.#types.resolveWritten(module, node, written)
      : value && this.typesOf(module, value, depth + 1);
    // Almost any use of a union may narrow it, its first value included.
    const isUntouched = (): boolean =>
      isFunction(node.parent) &&
      !module.text.slice(node.end, use.start).includes((node as oxc.BindingIdentifier).name);
    return types && (types.length <= 1 || isUntouched()) ? types : undefined;
  }

  #ofMember(module: SourceModule, node: oxc.MemberExpression, depth: number): Types {
    const found = this.accessed(module, node, depth);
    if (!found) return undefined;
    const { member, owner } = found;
    if (member.kind !== 'field' && !member.isAccessor) return globalType('Function');
    const { typeNode, initializer } = member;
    const isOwn =
      node.object.type === 'ThisExpression' &&
      ownerOfThis(module, node).owner === owner.declaration?.node;
    const types = typeNode
      ? this.#types.resolveWritten(member.module, member.node, typeNode, isOwn)
      : initializer && this.typesOf(member.module, writtenValue(member), depth + 1);
    return types && types.length <= 1 ? types : undefined;
  }

  /** The function or method that a call is of. */
  called(module: SourceModule, call: oxc.CallExpression, depth = 0): Member | undefined {
    const declared = this.declaredFunction(module, call.callee);
    if (declared) return declared;
    const found = this.accessed(module, namedCallee(call), depth);
    const isPlain = found?.member.kind === 'method' && !found.member.isAccessor;
    return isPlain && !found.isOverloaded ? found.member : undefined;
  }

  #returned(module: SourceModule, call: Node, depth: number, isAwaited: boolean): Types {
    const member = call.type === 'CallExpression' && this.called(module, call, depth);
    if (!member) return undefined;
    const { typeNode } = member;
    const isPromise = typeNode?.type === 'TSTypeReference' && member.type!.startsWith('Promise<');
    const written = isAwaited && isPromise ? typeNode.typeArguments?.params[0] : typeNode;
    const types = written && this.#types.resolveWritten(member.module, member.node, written, false);
    // What is awaited may be a promise under another name.
    const mayUnwrap = isAwaited && types && findMember(this.#types, types, 'then');
    return mayUnwrap || (isAwaited && types?.some(({ name }) => name.startsWith('Promise')))
      ? undefined
      : types;
  }

  #mayBeNarrowed(module: SourceModule, node: Node): boolean {
    if (!module.isTypeScript || this.#allowsSubtypes) return false;
    return mayBeNarrowed(module, node, (test) => {
      if (!this.#narrowers.has(test)) this.#narrowers.set(test, mayNarrow(this, module, test));
      return this.#narrowers.get(test)!;
    });
  }
}

export function isCallable(node: Node): boolean {
  const isBodiless =
    node.type === 'TSDeclareFunction' || node.type === 'TSEmptyBodyFunctionExpression';
  return isBodiless || isFunction(node);
}

/** What a variable is declared with, if it never holds anything else. */
function constantValue({ module, node }: Located): Node | undefined {
  const declarator = node.parent;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id !== node) return undefined;
  const isConstant =
    (declarator.parent as oxc.VariableDeclaration).kind === 'const' ||
    !module.outline.assignedNames.has((node as oxc.BindingIdentifier).name);
  return (isConstant && declarator.init) || undefined;
}

/** A field's first value, with the assertions that give it its type. */
function writtenValue({ initializer }: Member): Node {
  return wrapped(initializer!);
}

function asList(type: TypeInfo | undefined): Types {
  return type && [type];
}

function globalType(name: string): TypeInfo[] {
  return [outsideType(undefined, [name])];
}
