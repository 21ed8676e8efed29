import type { TypeAnswer, TypeFacts, TypeQuestion } from '@penweave/project';
import type { Node, SourceFile } from 'typescript/ast';
import * as ts from 'typescript/ast';
import { all, SymbolFlags, TypeFlags, TypeFormatFlags } from 'typescript/sync';
import type {
  APIRequestGenerator as Asking,
  Checker,
  Signature,
  Symbol,
  Type,
} from 'typescript/sync';
import { Facts, resolved } from './facts.ts';
import {
  annotationsOf,
  functionOf,
  holderOf,
  isFunctionNode,
  isTypeNode,
  modifiersOf,
  nameOf,
  nodesAround,
  ownerOf,
} from './syntax.ts';

type Answering = Asking<TypeAnswer | undefined>;

/** Turns the weaver's questions into requests to one program's checker. */
export class Answerer {
  readonly #checker: Checker;
  readonly #facts: Facts;
  readonly #printed = new Map<number, string>();

  constructor(checker: Checker) {
    this.#checker = checker;
    this.#facts = new Facts(checker);
  }

  *answer(file: SourceFile, { kind, start, end, receiver }: TypeQuestion): Answering {
    const around = nodesAround(file, start, end);
    if (kind === 'function') {
      const fn = around.find(isFunctionNode);
      return (
        fn && (yield* this.#signature(yield* this.#checker.getSignatureFromDeclaration.gen(fn)))
      );
    }
    const name = around[0]!;
    const [member, reachedThrough] = yield* all(
      kind === 'new' ? this.#construction(name) : this.#member(name, kind),
      this.#receiver(receiver && nodesAround(file, receiver.start, receiver.end)[0]),
    );
    return (member || reachedThrough) && { ...member, ...reachedThrough };
  }

  *describe(file: SourceFile, start: number, end: number): Asking<TypeFacts | undefined> {
    const node = nodesAround(file, start, end).find(isTypeNode);
    return node && (yield* this.#facts.ofNode(node));
  }

  *#receiver(node: Node | undefined): Answering {
    const type = node && (yield* this.#checker.getTypeAtLocation.gen(node));
    const receiverTypes = type && (yield* this.#facts.ofType(type));
    if (!receiverTypes) return undefined;
    const isUnion = receiverTypes.length > 1 && !type.isIntersectionType();
    return { receiverTypes, ...(isUnion && { isUnion }) };
  }

  *#member(name: Node, kind: 'call' | 'field'): Answering {
    // The `key` of `object[key]()` is a variable of its own, and no member.
    const isKey =
      ts.isElementAccessExpression(name.parent) && name.parent.argumentExpression === name;
    const isLiteral = ts.isStringLiteral(name) || ts.isNoSubstitutionTemplateLiteral(name);
    if (isKey && !isLiteral) return yield* this.#invocation(invocationOf(name));
    const [symbol, typing] = yield* all(
      this.#symbolAt(name),
      this.#invocation(kind === 'call' ? invocationOf(name) : undefined),
    );
    if (!symbol) return undefined;
    const nodes = yield* all(...symbol.declarations.map(resolved));
    const declarations = nodes.filter((node) => node !== undefined);
    // Of overloads, only the one with a body can be `async`.
    const declaration =
      declarations.find((node) => (functionOf(node) as { body?: Node })?.body) ?? declarations[0];
    if (!declaration) return { name: symbol.name, ...typing };
    // In its constructor, a parameter property that is called by its bare name is a parameter.
    const isBare = kind === 'call' && invocationOf(name) === holderOf(name);
    const owner =
      isBare && ts.isParameterDeclaration(declaration) ? undefined : ownerOf(declaration);
    return {
      name: nameOf(declaration) ?? symbol.name,
      declaringType: owner && (yield* this.#facts.ofNode(owner)),
      ...(typing ??
        (kind === 'field' && {
          type: yield* this.#print(yield* this.#checker.getTypeOfSymbol.gen(symbol)),
        })),
      modifiers: modifiersOf(declaration),
      annotations: [...new Set(declarations.flatMap(annotationsOf))],
    };
  }

  *#construction(name: Node): Answering {
    const call = invocationOf(name);
    const signature = call && (yield* this.#resolvedSignature(call));
    if (!signature) return undefined;
    const [typing, made, constructor, symbol] = yield* all(
      this.#signature(signature),
      signature.getReturnType.gen(),
      resolved(signature.declaration),
      this.#symbolAt(name),
    );
    const declaration = yield* resolved(symbol?.valueDeclaration);
    // A constructor may be inherited, and it is still this class that is constructed.
    const declaringType =
      declaration && isTypeNode(declaration)
        ? yield* this.#facts.ofNode(declaration)
        : (yield* this.#facts.ofType(made))?.[0];
    return {
      name: declaringType?.name.split('.').at(-1),
      declaringType,
      ...typing,
      modifiers: constructor ? modifiersOf(constructor) : [],
      annotations: constructor ? annotationsOf(constructor) : [],
    };
  }

  /** The symbol that a name leads to, past any imports and re-exports. */
  *#symbolAt(name: Node): Asking<Symbol | undefined> {
    const checker = this.#checker;
    const isDestructured =
      ts.isBindingElement(name.parent) && ts.isObjectBindingPattern(name.parent.parent);
    if (isDestructured && ts.isIdentifier(name)) {
      return yield* (yield* checker.getTypeAtLocation.gen(name.parent.parent)).getProperty.gen(
        name.text,
      );
    }
    const symbol = yield* checker.getSymbolAtLocation.gen(name);
    if (!symbol || !(symbol.flags & SymbolFlags.Alias)) return symbol;
    const target = yield* checker.getAliasedSymbol.gen(symbol);
    return (yield* checker.isUnknownSymbol.gen(target)) ? undefined : target;
  }

  *#invocation(call: Node | undefined): Answering {
    const signature = call && (yield* this.#resolvedSignature(call));
    // The declared types count, not what type arguments or `?.` make of them at one call.
    const node = yield* resolved(signature?.declaration);
    const declared = node ? yield* this.#checker.getSignatureFromDeclaration.gen(node) : signature;
    return declared && (yield* this.#signature(declared));
  }

  *#resolvedSignature(call: Node): Asking<Signature | undefined> {
    const signature = yield* this.#checker.getResolvedSignature.gen(call);
    if (signature.declaration) return signature;
    // A call on `any` resolves too, to a signature that says nothing.
    return (yield* signature.getReturnType.gen()).flags & TypeFlags.Any ? undefined : signature;
  }

  *#signature(signature: Signature): Answering {
    const [returned, parameters] = yield* all(
      signature.getReturnType.gen(),
      signature.getParameters.gen(),
    );
    const [type, ...parameterTypes] = yield* all(
      this.#print(returned),
      ...parameters.map((symbol) => this.#parameter(symbol)),
    );
    if (signature.hasRestParameter) parameterTypes.push(`...${parameterTypes.pop()}`);
    return { type, parameterTypes };
  }

  *#parameter(symbol: Symbol): Asking<string> {
    const [type, node] = yield* all(
      this.#checker.getTypeOfSymbol.gen(symbol),
      resolved(symbol.valueDeclaration),
    );
    const printed = yield* this.#print(type);
    // `n?: number` is declared as a number.
    return node && ts.isParameterDeclaration(node) && node.questionToken
      ? printed.replace(/ \| undefined$/, '')
      : printed;
  }

  *#print(type: Type): Asking<string> {
    if (!this.#printed.has(type.id)) {
      const flags = TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
      const text = yield* this.#checker.typeToString.gen(type, undefined, flags);
      // The path of a module would end up in woven code.
      this.#printed.set(
        type.id,
        text.replaceAll(/import\("[^"]*"[^)]*\)\.?/g, (found) =>
          found.endsWith('.') ? '' : 'module',
        ),
      );
    }
    return this.#printed.get(type.id)!;
  }
}

/** The call, `new` or tagged template whose callee a name is. */
function invocationOf(name: Node): Node | undefined {
  const isMember =
    ts.isPropertyAccessExpression(name.parent) || ts.isElementAccessExpression(name.parent);
  const holder = holderOf(isMember ? name.parent : name);
  return ts.isCallExpression(holder) ||
    ts.isNewExpression(holder) ||
    ts.isTaggedTemplateExpression(holder)
    ? holder
    : undefined;
}
