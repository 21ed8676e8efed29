import { annotationsOf } from '../source/annotations.ts';
import { dottedPath, isClass, isFunction, type Node, unwrap } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { declaresType, typeOfDeclaration, typesIn } from './declarations.ts';
import { declaredMembers, type Member, mergedDeclarations } from './members.ts';
import type { TypeFacts } from './oracle.ts';
import { platformSupertypes, platformValue } from './platform.ts';
import type { Program } from './program.ts';
import { References, type Target } from './references.ts';
import { namesIn, outsideType, type TypeInfo } from './type-info.ts';

/** What the aspects add to types. Each is asked with the others in force, but never with itself. */
export interface Additions {
  parents(type: TypeInfo): TypeInfo[];
  members(type: TypeInfo): Member[];
  annotations(type: TypeInfo): string[];
}

export interface Ancestry {
  /** The type itself, then everything that it extends or implements. */
  types: TypeInfo[];
  /** False when some supertype could not be followed, so that there may be more. */
  isComplete: boolean;
}

/** Answers questions about types, from their source or from what the checker said of them. */
export class TypeSystem {
  readonly program: Program;
  readonly references: References;
  additions: Additions | undefined;
  #ancestries = new WeakMap<TypeInfo, Ancestry>();

  constructor(program: Program) {
    this.program = program;
    this.references = new References(program, 'types');
  }

  /** Drops answers that came from other files, so that the next file records its own reads. */
  forget(): void {
    this.#ancestries = new WeakMap();
  }

  fromFacts(facts: TypeFacts): TypeInfo {
    const path = facts.name ? facts.name.split('.') : [];
    if (facts.path === undefined || facts.ambientModule !== undefined) {
      return { ...outsideType(facts.ambientModule, path), facts };
    }
    const names = namesIn(this.program.identify(facts.path), facts.name);
    return { ...names, category: facts.name ? undefined : 'module', facts };
  }

  /** The same type with its source, where it has one. */
  withSource(type: TypeInfo): TypeInfo {
    const module = !type.declaration && type.facts?.path && this.program.module(type.facts.path);
    if (!module) return type;
    if (!type.localName) return typeOfDeclaration(module.program, module);
    return typesIn(module).find(({ localName }) => localName === type.localName) ?? type;
  }

  /** The type that a target is: a class, an interface, a namespace, a module. */
  typeOfTarget(target: Target | undefined): TypeInfo | undefined {
    if (target?.kind !== 'node') return target && outsideType(target.specifier, target.path);
    const { module, node } = target;
    const isType = node.type === 'Program' || isFunction(node) || declaresType(module, node);
    return isType ? typeOfDeclaration(node, module) : undefined;
  }

  /** The named types that a written type stands for; `undefined` if it could be anything. */
  resolveWritten(module: SourceModule, at: Node, type: Node, depth = 0): TypeInfo[] | undefined {
    const resolve = (inner: Node): TypeInfo[] | undefined =>
      this.resolveWritten(module, at, inner, depth + 1);
    switch (type.type) {
      case 'TSTypeReference':
        return this.resolveName(module, at, dottedPath(type.typeName) ?? [], depth + 1);
      case 'TSUnionType':
      case 'TSIntersectionType': {
        const parts = type.types.map(resolve);
        return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
      }
      case 'TSParenthesizedType':
        return resolve(type.typeAnnotation);
      case 'TSTypeOperator':
        return type.operator === 'readonly' ? resolve(type.typeAnnotation) : undefined;
      default:
        return builtInTypes[type.type]?.map((name) => outsideType(undefined, [name]));
    }
  }

  resolveName(module: SourceModule, at: Node, path: string[], depth = 0): TypeInfo[] | undefined {
    const target = depth < 32 ? this.references.followPath(module, at, path, 'type') : undefined;
    if (target?.kind === 'node' && target.node.type === 'TSTypeParameter') {
      const { constraint } = target.node;
      return constraint ? this.resolveWritten(module, at, constraint, depth) : undefined;
    }
    if (target?.kind === 'node' && target.node.type === 'TSTypeAliasDeclaration') {
      const aliased = target.node.typeAnnotation;
      if (aliased.type !== 'TSTypeLiteral') {
        return this.resolveWritten(target.module, target.node, aliased, depth);
      }
    }
    const type = this.typeOfTarget(target);
    // `Readonly<Cart>` and its kin are no types of their own, and only a checker can see through.
    if (type?.platform && !type.module && mappedType.test(type.name)) return undefined;
    return type && [type];
  }

  ancestry(type: TypeInfo): Ancestry {
    const known = this.#ancestries.get(type);
    if (known) return known;
    const ancestry: Ancestry = { types: [type], isComplete: true };
    // While it is being worked out, `declareParents('Base+', …)` sees what is found so far.
    this.#ancestries.set(type, ancestry);
    const add = (parents: (TypeInfo | undefined)[]): void => {
      for (const parent of parents) {
        if (!parent) ancestry.isComplete = false;
        else if (ancestry.types.every(({ name }) => name !== parent.name))
          ancestry.types.push(parent);
      }
    };
    const inherit = (parents: (TypeInfo | undefined)[]): void => {
      for (const parent of parents) {
        const inherited = parent && this.ancestry(parent);
        add(inherited?.isComplete ? inherited.types : [...(inherited?.types ?? []), undefined]);
      }
    };
    inherit(this.writtenSupertypes(type));
    inherit(this.additions?.parents(type) ?? []);
    return ancestry;
  }

  /** `undefined` stands for each supertype that cannot be followed. */
  writtenSupertypes(type: TypeInfo): (TypeInfo | undefined)[] {
    if (type.facts) return type.facts.supertypes.map((facts) => this.fromFacts(facts));
    if (!type.declaration) {
      const value = platformValue(type);
      if (value) return platformSupertypes(value);
      return type.platform?.builtin !== undefined && type.localName ? [undefined] : [];
    }
    const { module, node } = type.declaration;
    const named = (name: Node): (TypeInfo | undefined)[] =>
      this.resolveName(module, node, dottedPath(name) ?? []) ?? [undefined];
    return mergedDeclarations(node).flatMap((part) => {
      if (part.type === 'TSInterfaceDeclaration') {
        return part.extends.flatMap((heritage) => named(heritage.expression));
      }
      if (part.type === 'ObjectExpression') return this.#assertedTypes(module, part);
      if (!isClass(part)) return [];
      const interfaces = (part.implements ?? []).flatMap((clause) => named(clause.expression));
      if (!part.superClass || unwrap(part.superClass).type === 'Literal') return interfaces;
      return [this.typeOfTarget(this.references.follow(module, part.superClass)), ...interfaces];
    });
  }

  /** An object literal implements the type of its variable, and any that it `satisfies`. */
  #assertedTypes(module: SourceModule, literal: Node): TypeInfo[] {
    const holder = literal.parent!;
    const id = holder.type === 'VariableDeclarator' ? holder.id : undefined;
    const isAssertion = holder.type === 'TSAsExpression' || holder.type === 'TSSatisfiesExpression';
    const written = isAssertion ? holder.typeAnnotation : id?.typeAnnotation?.typeAnnotation;
    return (written && this.resolveWritten(module, literal, written)) ?? [];
  }

  /** Its own members, introduced ones included; `undefined` where there is no source to read. */
  members(type: TypeInfo): Member[] | undefined {
    const sourced = this.withSource(type);
    if (!sourced.declaration) return undefined;
    return [...declaredMembers(sourced.declaration), ...(this.additions?.members(sourced) ?? [])];
  }

  annotations(type: TypeInfo): string[] {
    const sourced = this.withSource(type);
    if (!sourced.declaration || !sourced.localName) return [];
    const { module, node } = sourced.declaration;
    return [...annotationsOf(module, node), ...(this.additions?.annotations(sourced) ?? [])];
  }
}

const mappedType =
  /^(?:Readonly|Partial|Required|Pick|Omit|NonNullable|ReturnType|InstanceType|Awaited)$/;

const builtInTypes: Partial<Record<Node['type'], string[]>> = {
  TSStringKeyword: ['String'],
  TSNumberKeyword: ['Number'],
  TSBooleanKeyword: ['Boolean'],
  TSBigIntKeyword: ['BigInt'],
  TSSymbolKeyword: ['Symbol'],
  TSArrayType: ['Array'],
  TSTupleType: ['Array'],
  TSFunctionType: ['Function'],
  TSTypeLiteral: ['Object'],
  TSNullKeyword: [],
  TSUndefinedKeyword: [],
};
