import {
  type Annotation,
  type AspectDefinition,
  type Introduction,
  membersOfKind,
  type Parents,
} from '../aspects/definition.ts';
import { type Signature, writtenSignature } from '../shadows/shadow.ts';
import { isClass } from '../source/nodes.ts';
import { isDeclarationFile } from '../source/parse.ts';
import { typesAround } from '../types/declarations.ts';
import { declaredMembers } from '../types/declared-members.ts';
import type { Member } from '../types/members.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { Additions, TypeSystem } from '../types/type-system.ts';
import type { MemberMatcher } from './member-matcher.ts';

type Declaration = Annotation | Introduction | Parents;

/** Says whether an aspect may touch code that is within these types. */
export type IsInScope = (aspect: AspectDefinition, typesAround: TypeInfo[]) => boolean;

/** Which of the aspects' declarations apply to a type or a member. */
export class DeclaredTypes implements Additions {
  readonly introductions: Introduction[];
  readonly parentDeclarations: Parents[];
  readonly annotationDeclarations: Annotation[];
  readonly #types: TypeSystem;
  readonly #matcher: MemberMatcher;
  readonly #isInScope: IsInScope;
  /** A declaration's own pattern is matched as if that declaration did not exist. */
  readonly #matching = new Set<Declaration>();
  readonly #undecided = new WeakMap<TypeInfo, Set<Declaration>>();

  constructor(
    aspects: readonly AspectDefinition[],
    types: TypeSystem,
    matcher: MemberMatcher,
    isInScope: IsInScope,
  ) {
    this.introductions = membersOfKind(aspects, 'introduce');
    this.parentDeclarations = membersOfKind(aspects, 'declareParents');
    this.annotationDeclarations = membersOfKind(aspects, 'declareAnnotation');
    this.#types = types;
    this.#matcher = matcher;
    this.#isInScope = isInScope;
  }

  get all(): Declaration[] {
    return [...this.introductions, ...this.parentDeclarations, ...this.annotationDeclarations];
  }

  parents(type: TypeInfo): TypeInfo[] {
    return this.parentsFor(type).flatMap(({ parents }) => parents.map((parent) => parent.type));
  }

  members(type: TypeInfo): Member[] {
    return this.introductionsFor(type).flatMap(({ members }) => members);
  }

  annotations(type: TypeInfo): string[] {
    return this.annotationsForType(type).flatMap((each) => this.namesOf(each));
  }

  /** The names by which pointcuts know a declared annotation. */
  namesOf({ annotation, reference }: Annotation): string[] {
    const names = reference ? this.#types.namesOfDecorator(reference.module, reference.node) : [];
    return names.length > 0 ? names : [annotation];
  }

  parentsFor(type: TypeInfo): Parents[] {
    return this.#select(this.parentDeclarations, type, (declaration, sourced) => {
      const isExtensible = sourced.category === 'class' || sourced.category === 'interface';
      // A pattern such as `shop..*` may take in the parent itself, or the parent's own parents.
      const isAncestor = declaration.parents.some((parent) =>
        this.#types
          .writtenSupertypes(parent.type)
          .concat(parent.type)
          .some((t) => t?.name === sourced.name),
      );
      return (
        isExtensible && !isAncestor && this.#matcher.typeMatcher.match(declaration.types, sourced)
      );
    });
  }

  /**
   * What is introduced into an interface goes to the classes that name it in `implements`, unless
   * they have such a member of their own.
   */
  introductionsFor(type: TypeInfo): { introduction: Introduction; members: Member[] }[] {
    const { typeMatcher } = this.#matcher;
    const asDefaults = new Set<Introduction>();
    const selected = this.#select(this.introductions, type, (introduction, sourced) => {
      const isRealClass = isClass(sourced.declaration?.node);
      if (!isRealClass && sourced.category !== 'interface') return false;
      const inherits =
        isRealClass &&
        this.#interfacesOf(sourced).some((face) => typeMatcher.match(introduction.types, face));
      if (inherits) asDefaults.add(introduction);
      return inherits || typeMatcher.match(introduction.types, sourced);
    });
    return selected.map((introduction) => {
      const own = asDefaults.has(introduction)
        ? declaredMembers(this.#types.withSource(type).declaration!)
        : [];
      const members = introduction.added.filter((added) =>
        own.every(({ name }) => name !== added.name),
      );
      return { introduction, members };
    });
  }

  annotationsForType(type: TypeInfo): Annotation[] {
    return this.#select(this.annotationDeclarations, type, ({ types }, sourced) => {
      return (
        !!types && sourced.category !== 'module' && this.#matcher.typeMatcher.match(types, sourced)
      );
    });
  }

  annotationsForMember(signature: Signature): Annotation[] {
    const { declaringType, kind } = signature;
    if (!declaringType) return [];
    // By its declaration, so that the answer is the same wherever the member is reached from.
    const declared =
      signature.member?.kind === kind
        ? writtenSignature(signature.member, declaringType)
        : signature;
    return this.#select(this.annotationDeclarations, declaringType, ({ target, members }) => {
      return target === kind && this.#matcher.matchDeclared(members!, declared);
    });
  }

  /** Those that were left out for a type or its members because a match could not be decided. */
  undecidedFor(type: TypeInfo): Declaration[] {
    return [...(this.#undecided.get(type) ?? [])];
  }

  #interfacesOf(type: TypeInfo): TypeInfo[] {
    return [...this.#types.writtenSupertypes(type), ...this.parents(type)].flatMap((parent) =>
      parent?.category === 'interface' ? this.#types.ancestry(parent).types : [],
    );
  }

  #select<Kind extends Declaration>(
    declarations: readonly Kind[],
    type: TypeInfo,
    matches: (declaration: Kind, sourced: TypeInfo) => boolean | undefined,
  ): Kind[] {
    if (declarations.length === 0) return [];
    const sourced = this.#types.withSource(type);
    if (!sourced.declaration) return [];
    const { module, node } = sourced.declaration;
    if (module.identity.package && sourced.dependency && isDeclarationFile(module.path)) return [];
    return declarations.filter((declaration) => {
      if (this.#matching.has(declaration)) return false;
      this.#matching.add(declaration);
      try {
        const truth = matches(declaration, sourced);
        if (truth === false || !this.#isInScope(declaration.aspect, typesAround(module, node)))
          return false;
        if (!truth)
          this.#undecided.set(sourced, new Set([...this.undecidedFor(sourced), declaration]));
        return truth;
      } finally {
        this.#matching.delete(declaration);
      }
    });
  }
}
