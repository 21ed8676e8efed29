import type { ExplainContext } from '../explain/explain-context.ts';
import { KnownTypes } from '../lint/known-types.ts';
import { type MemberUse, namedTypes, type NameUse, type TypeUse } from '../lint/name-uses.ts';
import { firstOf, holding, Sources } from '../lint/sources.ts';
import { aspectType } from '../match/place.ts';
import { matchesAnnotation, matchesTypeName } from '../match/type-names.ts';
import { lastSegment, namePattern } from '../pointcut/name-pattern.ts';
import type { Span } from '../problem.ts';
import { lexicalDeclarations } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typeOfDeclaration, typesIn } from '../types/declarations.ts';
import type { TypeInfo } from '../types/type-info.ts';
import { describeMembers, describeType, inheritedMembers, nameSpan } from './declarations.ts';
import type { Declaration, PatternName } from './inspector.ts';

const isMember = ({ kind }: Declaration): boolean => kind === 'method' || kind === 'field';

function allTypesIn(module: SourceModule): TypeInfo[] {
  return [typeOfDeclaration(module.program, module), ...typesIn(module)];
}

export function namesType({ name }: Pick<TypeUse, 'name'>, found: Declaration): boolean {
  if (found.kind === 'method' || found.kind === 'field') return false;
  return matchesTypeName(name, { ...found.type, category: found.kind }, false);
}

/** Leads from the names in patterns to declarations. It parses only files that may hold one. */
export class NameFinder {
  readonly #context: ExplainContext;
  readonly #sources: Sources;
  readonly #known: KnownTypes;

  constructor(context: ExplainContext) {
    const { types } = context.rules;
    this.#context = context;
    this.#sources = new Sources(types.program, context.options);
    this.#known = new KnownTypes(types, this.#sources, context.aspects.map(aspectType));
  }

  /** One for each segment that is more than a wildcard. */
  namesOf(use: NameUse): PatternName[] {
    const { text: whole, span: all } = use.name;
    return Array.from(whole.matchAll(/\[.*\]|[^.]+/g)).flatMap(({ 0: text, index }) => {
      const start = all.start + index;
      const span = { path: all.path, start, end: start + text.length };
      const isLast = index + text.length === whole.length;
      const written = this.#context.rules.types.program.text(span.path)?.slice(start, span.end);
      if (/^\*+$/.test(text) || written?.normalize('NFC') !== text) return [];
      const name = namePattern(whole.slice(0, index + text.length), span);
      const part: NameUse = isLast ? use : { ...use, kind: 'type', name, subtypes: false };
      return {
        kind: part.kind,
        text,
        span,
        resolve: () => this.#resolve(part),
        fits: (declaration) => this.#fits(part, declaration),
      };
    });
  }

  /** Those that the program declares, or else the first from a package or the platform. */
  types(use: TypeUse): TypeInfo[] {
    const { types } = this.#context.rules;
    const isMeant = (type: TypeInfo): boolean => matchesTypeName(use.name, type, false);
    const { regexp } = namePattern(lastSegment(use.name.text), use.name.span);
    const holds = holding(use.name);
    const modules = this.#sources.own(
      (text, path) =>
        holds(text, path) && this.#sources.declaredIn(path).some((name) => regexp.test(name)),
    );
    const declared = [...modules].flatMap((module) => typesIn(module)).filter(isMeant);
    const listed = this.#known.listed.filter(isMeant).map((type) => types.withSource(type));
    if (declared.length + listed.length > 0) return [...declared, ...listed];
    const isFolder = this.#known.listed.some(({ name }) => name.startsWith(`${use.name.text}.`));
    if (isFolder) return [];
    const outside = firstOf(this.#known.nearby(use)) ?? firstOf(this.#known.imported(use));
    return outside ? [types.withSource(outside)] : [];
  }

  #resolve(use: NameUse): Span[] {
    if (use.kind === 'annotation') return this.#decorators(use);
    if (use.kind === 'member') return this.#members(use).flatMap(({ span }) => span ?? []);
    return this.types(use).flatMap((type) => {
      const aspect = this.#context.aspects.find((each) => each.qualifiedName === type.name);
      return aspect?.span ?? describeType(type).span ?? [];
    });
  }

  #decorators({ name }: NameUse): Span[] {
    const pattern = { kind: 'name', name, subtypes: false } as const;
    return [...this.#sources.own(holding(name))].flatMap((module) =>
      lexicalDeclarations(module.program.body)
        .filter(([, node]) => !node.type.startsWith('Import'))
        .filter(([local]) => matchesAnnotation(pattern, [`${module.identity.name}.${local}`]))
        .map(([local, node]) => nameSpan(module, node, local)),
    );
  }

  #members(use: MemberUse): Declaration[] {
    const { types } = this.#context.rules;
    const isNamed = (member: Declaration): boolean => hasName(use, member);
    const declared = [...this.#sources.own(holding(use.name))]
      .flatMap(allTypesIn)
      .flatMap((type) => {
        const named = describeMembers(type, types.members(type) ?? []).filter(isNamed);
        return named.length > 0 && this.#isOwner(use, type) ? named : [];
      });
    const inherited = this.#inherited(use).filter(isNamed);
    const placeOf = ({ span }: Declaration): string => `${span?.path} ${span?.start}`;
    return [...new Map([...declared, ...inherited].map((each) => [placeOf(each), each])).values()];
  }

  #isOwner({ member: { declaringType } }: MemberUse, type: TypeInfo): boolean {
    const { typeMatcher } = this.#context.rules.members;
    return !declaringType || typeMatcher.match(declaringType, type) === true;
  }

  /** All members of the types that the pattern names in full. */
  #inherited(use: MemberUse): Declaration[] {
    const { declaringType } = use.member;
    return ((declaringType && namedTypes(declaringType, use, false)) ?? [])
      .filter(({ name }) => !lastSegment(name.text).includes('*'))
      .flatMap((owner) => this.types(owner))
      .flatMap((owner) => inheritedMembers(this.#context.rules.types, owner));
  }

  #fits(use: NameUse, found: Declaration): boolean {
    if (use.kind === 'type') return namesType(use, found);
    if (use.kind === 'annotation') {
      const pattern = { kind: 'name', name: use.name, subtypes: false } as const;
      const isFunction = found.kind === 'method' && found.type.localName === '';
      return isFunction && matchesAnnotation(pattern, [`${found.type.name}.${found.name}`]);
    }
    if (!hasName(use, found)) return false;
    const module = found.span && this.#context.rules.types.program.module(found.span.path);
    const owner = module && allTypesIn(module).find(({ name }) => name === found.type.name);
    if (owner && this.#isOwner(use, owner)) return true;
    return this.#inherited(use).some(({ type }) => type.name === found.type.name);
  }
}

/** An accessor is a method that is used like a field, so a field's pattern takes either. */
function hasName({ name, member }: MemberUse, found: Declaration): boolean {
  const mayBeField = member.kind === 'field' || found.kind === 'method';
  return isMember(found) && name.regexp.test(found.name) && (mayBeField || name.isExact);
}
