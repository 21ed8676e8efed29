import type * as oxc from 'oxc-parser';
import { type Invocation, namedCallee } from '../source/expressions.ts';
import { isClass, isFunction, type Node, unwrap } from '../source/nodes.ts';
import { findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { declaringTypeOf } from '../types/declarations.ts';
import { findMember, Inference, isCallable } from '../types/inference.ts';
import { constructorMember, functionMember } from '../types/members.ts';
import { platformMemberNames, platformValue } from '../types/platform.ts';
import type { Target } from '../types/references.ts';
import { anonymousName, outsideType, type TypeInfo, unnamedType } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { completed, type Shadow, type Signature, writtenSignature } from './shadow.ts';

/** Finds what a call or a field access refers to, from syntax, imports and `.d.ts` files. */
export class SyntaxAnswers {
  readonly #types: TypeSystem;
  readonly #inference: Inference;
  readonly #module: SourceModule;

  constructor(types: TypeSystem, module: SourceModule) {
    this.#types = types;
    this.#inference = new Inference(types);
    this.#module = module;
  }

  signatureOf({ kind, node, signature }: Shadow): Signature {
    if (signature.member) return completed(signature);
    if (node.type === 'MemberExpression') return this.#member(node, signature);
    const callee = namedCallee(node as Invocation);
    if (kind === 'constructor-call') return this.#constructed(callee, signature);
    if (callee.type === 'MemberExpression') return this.#member(callee, signature);
    const target = this.#types.references.follow(this.#module, callee);
    return this.#function(target, signature) ?? { ...signature, declaringType: unnamedType };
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

  #constructed(callee: Node, written: Signature): Signature {
    const target = this.#types.references.follow(this.#module, callee);
    const declaringType = this.#types.typeOfTarget(target);
    if (!declaringType?.declaration) return { ...written, declaringType };
    // A class with no constructor of its own takes the parameters of the one that it inherits.
    const constructors = this.#types.ancestry(declaringType).types.flatMap(({ declaration }) => {
      const node = declaration?.node;
      if (isClass(node)) return constructorMember(declaration!.module, node);
      return isFunction(node) ? functionMember(node, declaration!.module) : [];
    });
    const member = constructors.find(({ node }) => !isClass(node) || !node.superClass);
    const signature = member && completed(writtenSignature(member, declaringType));
    return { ...written, ...signature, kind: 'constructor', name: written.name, declaringType };
  }

  #member(node: oxc.MemberExpression, written: Signature): Signature {
    const receivers = this.#inference.typesOf(this.#module, node.object);
    if (!receivers?.[0]) return written;
    const found = findMember(this.#types, receivers, written.name);
    const isNamespace = receivers[0].category === 'module';
    if (written.kind === 'method' && (isNamespace || found?.member.kind !== 'method')) {
      const target = this.#types.references.follow(this.#module, node);
      const isOwnFunction = target.kind === 'node' && unwrap(target.node) !== node;
      const signature = isOwnFunction ? this.#function(target, written) : undefined;
      if (signature) return { ...signature, receivers };
    }
    if (!found)
      return {
        ...written,
        receivers,
        declaringType: this.#platformOwner(receivers[0], written.name),
      };
    const { member, owner } = found;
    const signature = {
      ...completed(writtenSignature(member, owner)),
      receivers,
      kind: written.kind,
    };
    const holdsValue = member.kind === 'field' || member.isAccessor;
    // A field says nothing of its function's parameters; a method that is read is a value.
    if (written.kind === 'method' && holdsValue)
      return { ...signature, type: undefined, parameters: undefined, passed: written.passed };
    if (written.kind === 'method' || member.kind === 'field') return signature;
    const type = holdsValue ? (member.parameters[0]?.type ?? signature.type) : 'Function';
    return { ...signature, type, parameters: [] };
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
