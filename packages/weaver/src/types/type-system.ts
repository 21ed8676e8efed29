import { marksOf } from '../source/annotations.ts';
import { dottedPath, isFunction, type Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { builtInTypes, mappedType } from './built-in-types.ts';
import { declaresType, typeOfDeclaration, typesIn } from './declarations.ts';
import { declaredMembers } from './declared-members.ts';
import { decoratorNames } from './decorators.ts';
import type { Member } from './members.ts';
import type { TypeFacts, TypeOracle } from './oracle.ts';
import { platformSupertypes, platformValue } from './platform.ts';
import type { Program } from './program.ts';
import { References, type Target } from './references.ts';
import { declaredSupertypes } from './supertypes.ts';
import { isSameType, namesIn, outsideType, type TypeInfo } from './type-info.ts';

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
  /** Those of `types` that have such a supertype, and globals that only a checker can describe. */
  gaps: TypeInfo[];
}

/** Answers questions about types, from their source or from what the checker said of them. */
export class TypeSystem {
  readonly program: Program;
  readonly references: References;
  /** The same, but they stop at a TypeScript variable, whatever it holds. */
  readonly declarations: References;
  additions: Additions | undefined;
  readonly #oracle: TypeOracle | undefined;
  #ancestries = new WeakMap<TypeInfo, Ancestry>();

  constructor(program: Program, oracle?: TypeOracle) {
    this.program = program;
    this.references = new References(program, 'types');
    this.declarations = new References(program, 'types', 'declarations');
    this.#oracle = oracle;
  }

  /** The checker, if there is one that knows the file. */
  oracleFor({ path }: SourceModule): TypeOracle | undefined {
    return this.#oracle?.covers?.(path) === false ? undefined : this.#oracle;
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
    const named = typesIn(module).filter(({ localName }) => localName === type.localName);
    const { end } = type.facts!;
    return named.find(({ declaration }) => declaration!.node.end === end) ?? named[0] ?? type;
  }

  /** The type that a target is: a class, an interface, a namespace, a module. */
  typeOfTarget(target: Target | undefined): TypeInfo | undefined {
    if (target?.kind !== 'node') return target && outsideType(target.specifier, target.path);
    const { module, node } = target;
    const isType = node.type === 'Program' || isFunction(node) || declaresType(module, node);
    return isType ? typeOfDeclaration(node, module) : undefined;
  }

  /**
   * The named types that a written type stands for; `undefined` if it could be anything.
   *
   * @param isOpen False where a type parameter may have been given an argument, so that its
   * constraint does not say what it is.
   */
  resolveWritten(
    module: SourceModule,
    at: Node,
    type: Node,
    isOpen = true,
    depth = 0,
  ): TypeInfo[] | undefined {
    const resolve = (inner: Node): TypeInfo[] | undefined =>
      this.resolveWritten(module, at, inner, isOpen, depth + 1);
    switch (type.type) {
      case 'TSTypeReference':
        return this.resolveName(module, at, dottedPath(type.typeName) ?? [], isOpen, depth + 1);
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

  resolveName(
    module: SourceModule,
    at: Node,
    path: string[],
    isOpen = true,
    depth = 0,
  ): TypeInfo[] | undefined {
    const target = depth < 32 ? this.references.followPath(module, at, path, 'type') : undefined;
    if (target?.kind === 'node' && target.node.type === 'TSTypeParameter') {
      const { constraint } = target.node;
      if (!constraint || !isOpen) return undefined;
      return this.resolveWritten(module, at, constraint, isOpen, depth);
    }
    if (target?.kind === 'node' && target.node.type === 'TSTypeAliasDeclaration') {
      const aliased = target.node.typeAnnotation;
      if (aliased.type !== 'TSTypeLiteral') {
        return this.resolveWritten(target.module, target.node, aliased, false, depth);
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
    const ancestry: Ancestry = { types: [type], isComplete: true, gaps: [] };
    // While it is being worked out, `declareParents('Base+', …)` sees what is found so far.
    this.#ancestries.set(type, ancestry);
    if (isUnknownGlobal(type)) ancestry.gaps.push(type);
    // No checker will ever look at JavaScript's globals.
    const isScript = type.declaration?.module.isTypeScript === false;
    const inherit = (parent: TypeInfo | undefined): void => {
      const inherited = parent
        ? this.ancestry(parent)
        : { types: [], isComplete: false, gaps: [type] };
      ancestry.isComplete &&= inherited.isComplete;
      addNew(ancestry.types, inherited.types);
      if (!isScript || !inherited.isComplete) addNew(ancestry.gaps, inherited.gaps);
    };
    this.writtenSupertypes(type).forEach(inherit);
    this.additions?.parents(type).forEach(inherit);
    return ancestry;
  }

  /** The same, with the checker's word wherever syntax leaves a gap. */
  checkedAncestry(type: TypeInfo): Ancestry {
    const written = this.ancestry(type);
    if (written.gaps.length === 0 || !type.declaration) return written;
    const { module, node } = type.declaration;
    const oracle = this.oracleFor(module);
    if (!oracle?.describe) return written;
    this.program.dependOnAll();
    const facts = oracle.describe(module.path, node.start, node.end);
    if (!facts) return written;
    const checked = this.ancestry(this.fromFacts(facts));
    // Of a global, the checker's version is the one that says more.
    const types = written.types.filter(({ declaration }) => declaration);
    addNew(types, [...checked.types.slice(1), ...written.types]);
    return { ...checked, types };
  }

  /** `undefined` stands for each supertype that cannot be followed. */
  writtenSupertypes(type: TypeInfo): (TypeInfo | undefined)[] {
    if (type.facts) {
      const known = type.facts.supertypes.map((facts) => this.fromFacts(facts));
      return type.facts.hasUnknownSupertype ? [...known, undefined] : known;
    }
    if (!type.declaration) {
      const value = platformValue(type);
      if (value) return platformSupertypes(value);
      return type.platform?.builtin !== undefined && type.localName ? [undefined] : [];
    }
    return declaredSupertypes(this, type.declaration);
  }

  /** The type that `new` makes of an expression. */
  constructedBy(module: SourceModule, expression: Node): TypeInfo | undefined {
    const target = this.references.follow(module, expression);
    return target.typed ? undefined : this.typeOfTarget(target);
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
    return [...this.annotationsAt(module, node), ...(this.additions?.annotations(sourced) ?? [])];
  }

  /** A declaration's JSDoc tags, and every name that its decorators go by. */
  annotationsAt(module: SourceModule, node: Node): string[] {
    const { decorators, tags } = marksOf(module, node);
    const names = decorators.flatMap(({ expression }) => this.namesOfDecorator(module, expression));
    return [...names, ...tags];
  }

  namesOfDecorator(module: SourceModule, expression: Node): string[] {
    return decoratorNames(this.program, this.declarations, module, expression);
  }
}

function addNew(types: TypeInfo[], more: readonly TypeInfo[]): void {
  for (const type of more) if (types.every((known) => !isSameType(known, type))) types.push(type);
}

/** Such as `HTMLElement` or `Iterable`, which is in TypeScript's libraries and not in Node. */
function isUnknownGlobal(type: TypeInfo): boolean {
  return !!type.platform && type.module === undefined && !type.facts && !platformValue(type);
}
