import type * as oxc from 'oxc-parser';
import { type Invocation, namedCallee } from '../source/expressions.ts';
import { isFunction, type Node, unwrap } from '../source/nodes.ts';
import { findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { declaringTypeOf, typeOfDeclaration } from '../types/declarations.ts';
import { Inference, isCallable } from '../types/inference.ts';
import { constructorIn, findMember } from '../types/member-lookup.ts';
import { functionMember, type Member } from '../types/members.ts';
import { platformMemberNames, platformValue } from '../types/platform.ts';
import type { Target } from '../types/references.ts';
import { anonymousName, outsideType, type TypeInfo, unnamedType } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { completed, type Shadow, type Signature, writtenSignature } from './shadow.ts';

/** Finds what a call or a field access refers to, from syntax, imports and `.d.ts` files. */
export class SyntaxAnswers {
  readonly #types: TypeSystem;
  readonly #inference: Inference;
  readonly #asDeclared: Inference;
  readonly #module: SourceModule;

  constructor(types: TypeSystem, module: SourceModule) {
    this.#types = types;
    this.#inference = new Inference(types);
    this.#asDeclared = new Inference(types, true);
    this.#module = module;
  }

  signatureOf({ kind, node, signature }: Shadow): Signature {
    if (signature.member) return { ...completed(signature), isSettled: true };
    if (node.type === 'MemberExpression') return this.#member(node, signature);
    const callee = namedCallee(node as Invocation);
    if (kind === 'constructor-call') return this.#constructed(callee, signature);
    if (callee.type === 'MemberExpression') return this.#member(callee, signature);
    return this.#called(callee, signature) ?? this.#variable(callee, signature);
  }

  /** Notes a callee's declared name, where an import or a re-export calls it otherwise. */
  addAlias({ kind, node, signature }: Shadow): void {
    if (kind !== 'method-call') return;
    const callee = namedCallee(node as Invocation);
    const root = callee.type === 'MemberExpression' ? callee.object : callee;
    if (root.type !== 'Identifier') return;
    const isDirect =
      root === callee ||
      findDeclaration(root, root.name, 'value')?.type === 'ImportNamespaceSpecifier';
    const target = isDirect ? this.#types.references.follow(this.#module, callee) : undefined;
    signature.alias = target && this.#function(target, signature)?.name;
  }

  /** Enum members and what modules and namespaces export are constants and bindings, not fields. */
  isField({ node }: Shadow): boolean {
    if (node.type !== 'MemberExpression') return true;
    const holder = this.#types.references.follow(this.#module, node.object);
    const type = holder.kind === 'node' ? holder.node.type : undefined;
    return type !== 'TSEnumDeclaration' && type !== 'TSModuleDeclaration' && type !== 'Program';
  }

  #function(target: Target, written: Signature): Signature | undefined {
    if (target.kind === 'outside') {
      const declaringType = outsideType(target.specifier, target.path.slice(0, -1));
      return {
        ...written,
        name: target.path.at(-1) ?? written.name,
        alias: written.name,
        declaringType,
      };
    }
    const { module, node } = target;
    if (!isCallable(node)) return undefined;
    const signature = completed(
      writtenSignature(functionMember(node, module), declaringTypeOf(module, node)),
    );
    // What is called by a name is not an unnamed callback, wherever it came from.
    if (signature.name === anonymousName && written.name !== anonymousName) return undefined;
    return signature.name === written.name ? signature : { ...signature, alias: written.name };
  }

  /** The function that a name leads to. */
  #called(callee: Node, written: Signature): Signature | undefined {
    const target = this.#types.references.follow(this.#module, callee);
    const signature = this.#function(target, written);
    const member = signature?.member;
    if (!member?.module.isTypeScript) return signature;
    // It may have been reached through a variable of another type, or be one of several overloads.
    const isDeclared = this.#inference.declaredFunction(this.#module, callee) === member;
    return isDeclared ? { ...signature!, isSettled: true } : withoutTypes(signature!, written);
  }

  /** A function that is called through a parameter, or a variable whose value is not known. */
  #variable(callee: Node, written: Signature): Signature {
    const target = this.#types.declarations.follow(this.#module, callee);
    const isDeclared =
      target.kind === 'node' && target.node.type === 'Identifier' && target.node !== callee;
    if (!isDeclared) return { ...written, declaringType: unnamedType };
    let holder: Node = target.node;
    while (holder.type !== 'VariableDeclarator' && holder.parent && !isFunction(holder))
      holder = holder.parent;
    if (holder.type !== 'VariableDeclarator') return { ...written, declaringType: unnamedType };
    while (holder.parent && holder.type !== 'TSModuleDeclaration') holder = holder.parent;
    return { ...written, declaringType: typeOfDeclaration(holder, target.module) };
  }

  #constructed(callee: Node, written: Signature): Signature {
    const declaringType = this.#types.constructedBy(this.#module, callee);
    if (!declaringType?.declaration) return { ...written, declaringType };
    const member = constructorIn(this.#types, this.#types.ancestry(declaringType));
    const signature = member && completed(writtenSignature(member, declaringType));
    const found = {
      ...written,
      ...signature,
      kind: written.kind,
      name: written.name,
      declaringType,
    };
    const siblings = member && this.#types.members(declaringTypeOf(member.module, member.node));
    const isOverloaded = (siblings ?? []).filter(({ kind }) => kind === 'constructor').length > 1;
    const isSettled = this.#isTyped(declaringType, member);
    return { ...(isOverloaded ? withoutTypes(found, written) : found), isSettled };
  }

  #member(node: oxc.MemberExpression, written: Signature): Signature {
    const receivers = this.#inference.typesOf(this.#module, node.object);
    if (!receivers?.[0]) {
      // What may have been narrowed is still of the type that it is declared as.
      const declared = this.#asDeclared.typesOf(this.#module, node.object);
      return declared?.length === 1 ? { ...written, receivers: declared } : written;
    }
    const isStatic = this.#inference.isClassValue(this.#module, node.object);
    const found = findMember(this.#types, receivers, written.name, isStatic);
    const isNamespace = receivers[0].category === 'module';
    if (written.kind === 'method' && (isNamespace || found?.member.kind !== 'method')) {
      const references = isNamespace || !found ? this.#types.references : this.#types.declarations;
      const target = references.follow(this.#module, node);
      const isOwnFunction = target.kind === 'node' && unwrap(target.node) !== node;
      const signature = isOwnFunction ? this.#called(node, written) : undefined;
      if (signature) return { ...signature, receivers };
    }
    // It may come from a mixin, or from whatever else syntax cannot follow.
    const isHidden = (receiver: TypeInfo): boolean =>
      receiver.declaration?.module.isTypeScript === true &&
      !this.#types.ancestry(receiver).isComplete &&
      !findMember(this.#types, [receiver], written.name);
    if (receivers.some(isHidden)) return { ...written, receivers, isUnion: receivers.length > 1 };
    if (!found)
      return {
        ...written,
        receivers,
        declaringType: this.#platformOwner(receivers[0], written.name),
      };
    const { member, owner, isOverloaded } = found;
    const signature = {
      ...completed(writtenSignature(member, owner)),
      receivers,
      isUnion: receivers.length > 1,
      kind: written.kind,
      isSettled: receivers.length === 1 && this.#isTyped(receivers[0], member),
    };
    const holdsValue = member.kind === 'field' || member.isAccessor;
    // A field says nothing of its function's parameters; a method that is read is a value.
    if (written.kind === 'method' && (holdsValue || isOverloaded))
      return withoutTypes(signature, written);
    if (written.kind === 'method' || member.kind === 'field') return signature;
    const type = holdsValue ? (member.parameters[0]?.type ?? signature.type) : 'Function';
    return { ...signature, type, parameters: [] };
  }

  /** Of JavaScript, a checker may know what the source does not say. */
  #isTyped(type: TypeInfo, member: Member | undefined): boolean {
    const modules = [type.declaration?.module, ...(member ? [member.module] : [])];
    return modules.every((module) => module?.isTypeScript) && this.#types.ancestry(type).isComplete;
  }

  /** The supertype in the platform that has the member, or else the receiver's own type. */
  #platformOwner(receiver: TypeInfo, name: string): TypeInfo {
    const owners = this.#types.ancestry(receiver).types.filter((type) => {
      const value = platformValue(type);
      return value && platformMemberNames(value).includes(name);
    });
    return owners.at(-1) ?? receiver;
  }
}

function withoutTypes(signature: Signature, { passed }: Signature): Signature {
  return { ...signature, type: undefined, parameters: undefined, passed };
}
