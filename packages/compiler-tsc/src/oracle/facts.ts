import { resolve } from 'node:path';
import type { TypeFacts } from '@penweave/project';
import type { Node } from 'typescript/ast';
import * as ts from 'typescript/ast';
import { all, ObjectFlags, SymbolFlags, TypeFlags } from 'typescript/sync';
import type { APIRequestGenerator as Asking, Checker, Type } from 'typescript/sync';
import { holderOf, isTypeNode, nameOf, ownerOf, typeName } from './syntax.ts';

const UNKNOWN = TypeFlags.Any | TypeFlags.Unknown;
const NOTHING = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void | TypeFlags.Never;

/** Names the checker's types as the weaver knows them. Answers are kept for the program's life. */
export class Facts {
  readonly #checker: Checker;
  readonly #byNode = new Map<Node, TypeFacts | undefined>();
  readonly #byType = new Map<number, TypeFacts[] | undefined>();

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  /** The named types that a type stands for, or `undefined` if it could be anything. */
  *ofType(type: Type): Asking<TypeFacts[] | undefined> {
    if (!this.#byType.has(type.id)) this.#byType.set(type.id, yield* this.#analyse(type));
    return this.#byType.get(type.id);
  }

  *#analyse(type: Type): Asking<TypeFacts[] | undefined> {
    if (type.flags & UNKNOWN) return undefined;
    if (type.flags & NOTHING) return [];
    const isEnum = type.flags & TypeFlags.EnumLike;
    if (!isEnum && (type.isUnionType() || type.isIntersectionType())) {
      return yield* this.#ofTypes(yield* type.getTypes.gen());
    }
    if (!isEnum && !type.isObjectType()) {
      // A primitive has its wrapper's members, and a type parameter those of its constraint.
      const apparent = yield* type.getApparentType.gen();
      return apparent.id === type.id ? [] : yield* this.ofType(apparent);
    }
    if (type.isObjectType() && type.objectFlags & ObjectFlags.Mapped) {
      // `Readonly<Cart>` and its kin are views of their first argument.
      const [viewed] = yield* type.getAliasTypeArguments.gen();
      return viewed?.isObjectType() || viewed?.isTypeParameter() ? yield* this.ofType(viewed) : [];
    }
    if (type.isTupleType()) return [{ name: 'Array', supertypes: [] }];
    const symbol = yield* type.getSymbol.gen();
    // A global such as `Array` is also a variable, which says nothing of the type.
    const handles = symbol?.declarations.filter(
      ({ kind }) => kind !== ts.SyntaxKind.VariableDeclaration,
    );
    const isClass = symbol && symbol.flags & SymbolFlags.Class;
    const node = yield* resolved(isClass ? symbol.valueDeclaration : handles?.[0]);
    if (!node) return [];
    const isType = isTypeNode(node) || ts.isSourceFile(node);
    const owner = isType ? node : ts.isEnumMember(node) ? ownerOf(node) : undefined;
    if (!owner) return [{ name: 'Function', supertypes: [] }];
    const facts = yield* this.ofNode(owner);
    return facts ? [facts] : [];
  }

  *#ofTypes(types: readonly Type[]): Asking<TypeFacts[] | undefined> {
    const parts = yield* all(...types.map((part) => this.ofType(part)));
    return parts.every((part) => part !== undefined) ? [...new Set(parts.flat())] : undefined;
  }

  /** The facts of a class, interface, enum, namespace, named literal or file. */
  *ofNode(node: Node): Asking<TypeFacts | undefined> {
    if (this.#byNode.has(node)) return this.#byNode.get(node);
    const facts = placeOf(node);
    // Other answers of the same batch share these facts, which are complete when the batch is.
    this.#byNode.set(node, facts);
    if (!facts) return undefined;
    const isGlobal = facts.path === undefined && facts.ambientModule === undefined;
    const [supertypes] = yield* all(
      this.#supertypes(node, facts),
      ...(isGlobal && ts.isInterfaceDeclaration(node) ? [this.#nameGlobal(facts, node)] : []),
    );
    // Code with errors can make a type its own ancestor.
    facts.supertypes.push(
      ...(supertypes as TypeFacts[]).filter((parent) => !inherits(parent, facts)),
    );
    return facts;
  }

  *#supertypes(node: Node, facts: TypeFacts): Asking<TypeFacts[]> {
    const checker = this.#checker;
    let written: Node[] = [];
    if (ts.isObjectLiteralExpression(node)) {
      // A literal implements the type of its variable, and any that it is asserted to have.
      const holders = [node.parent, holderOf(node)] as { type?: Node }[];
      written = holders.flatMap(({ type }) => (type && type.getText() !== 'const' ? type : []));
    } else if (
      ts.isClassDeclaration(node) ||
      ts.isClassExpression(node) ||
      ts.isInterfaceDeclaration(node)
    ) {
      const symbol = yield* checker.getSymbolOfDeclaration.gen(node);
      const parts = yield* all(...symbol.declarations.map((handle) => handle.resolve.gen()));
      written = (parts as ({ heritageClauses?: readonly ts.HeritageClause[] } | undefined)[])
        .flatMap((part) => [...(part?.heritageClauses ?? [])])
        .flatMap(({ types }) => [...types]);
      if (facts.path === undefined) facts.memberNames = parts.flatMap(memberNames);
    }
    const types = written.length > 0 ? yield* checker.getTypeAtLocation.gen(written) : [];
    const parts = yield* all(...types.map((type) => this.ofType(type)));
    if (!ts.isObjectLiteralExpression(node) && parts.includes(undefined))
      facts.hasUnknownSupertype = true;
    return [...new Set(parts.flatMap((part) => part ?? []))];
  }

  /** Code knows `ArrayConstructor` as `Array`, and the interface `Console` as `console`. */
  *#nameGlobal(facts: TypeFacts, node: ts.InterfaceDeclaration): Asking<void> {
    const declared = node.name.text;
    const plain = declared.replace(/Constructor$|^Readonly(?=Array$|Map$|Set$)/, '');
    const lower = declared[0]!.toLowerCase() + declared.slice(1);
    const find = (name: string) => this.#checker.resolveName.gen(name, SymbolFlags.Value);
    const [asWritten, asVariable] = yield* all(find(plain), find(lower));
    if (asWritten) facts.name = plain;
    const type =
      asVariable && lower !== plain
        ? yield* this.#checker.getTypeOfSymbol.gen(asVariable)
        : undefined;
    if (!type || (yield* type.getSymbol.gen())?.name !== declared) return;
    facts.supertypes.push({ name: asWritten ? lower : facts.name, supertypes: [] });
    if (!asWritten) facts.name = lower;
  }
}

export function* resolved(
  handle: { resolve: { gen(): Asking<Node | undefined> } } | undefined,
): Asking<Node | undefined> {
  return handle && (yield* handle.resolve.gen());
}

function memberNames(declaration: Node | undefined): string[] {
  const { members = [] } = (declaration ?? {}) as { members?: readonly Node[] };
  return [...members].flatMap((member) => nameOf(member) ?? []);
}

function inherits(type: TypeFacts, ancestor: TypeFacts): boolean {
  return type === ancestor || type.supertypes.some((parent) => inherits(parent, ancestor));
}

/** Where a type is declared, and under what name; `undefined` if it has none. */
function placeOf(type: Node): TypeFacts | undefined {
  const names: string[] = [];
  const facts = (place: Partial<TypeFacts>): TypeFacts => ({
    name: names.join('.'),
    ...place,
    supertypes: [],
  });
  let node = type;
  for (; !ts.isSourceFile(node); node = node.parent) {
    if (!isTypeNode(node) || (ts.isTypeAliasDeclaration(node) && node !== type)) continue;
    if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name)) {
      return facts({ ambientModule: node.name.text.replace(/^node:/, '') });
    }
    const name = typeName(node);
    if (name === 'global' && ts.isModuleDeclaration(node)) return facts({});
    if (name !== undefined) names.unshift(name);
    else if (node === type) return undefined;
  }
  const isGlobal = node.isDeclarationFile && !node.externalModuleIndicator;
  return facts(isGlobal ? {} : { path: resolve(node.fileName), end: type.end });
}
