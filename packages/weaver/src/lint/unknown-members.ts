import type { TypeMatcher } from '../match/type-matcher.ts';
import type { NamePattern, TypePattern } from '../pointcut/ast.ts';
import { isDeclarationFile } from '../source/parse.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typesIn } from '../types/declarations.ts';
import { platformValue } from '../types/platform.ts';
import { simpleName, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { checkAnywhere, fileWithMember } from './any-member.ts';
import { namesInFile } from './file-names.ts';
import type { KnownTypes } from './known-types.ts';
import { type MemberUse, namedTypes, type TypeUse } from './name-uses.ts';
import { mend, naming, offer, someMatch } from './near-miss.ts';
import { platformNames } from './platform-names.ts';
import { firstOf, holding, needleOf, type Sources } from './sources.ts';
import { addsToGlobal, isOpenEnded, memberNamesOf } from './type-members.ts';

const maxListed = 8;
const augmentation = /\bdeclare\s+(?:module|global)\b/;

/** Tells which names of methods and fields stand for nothing. */
export class UnknownMembers {
  readonly #types: TypeSystem;
  readonly #matcher: TypeMatcher;
  readonly #sources: Sources;
  readonly #known: KnownTypes;

  constructor(types: TypeSystem, matcher: TypeMatcher, sources: Sources, known: KnownTypes) {
    this.#types = types;
    this.#matcher = matcher;
    this.#sources = sources;
    this.#known = known;
  }

  /** Notes on the name, if it is dead. */
  check(use: MemberUse): string[] | undefined {
    const { name, site, member, isProven } = use;
    if (isEveryones(name.text) || (isProven && site === 'declared')) return undefined;
    const named = member.declaringType && namedTypes(member.declaringType, use, false);
    if (!named) return isProven ? undefined : checkAnywhere(this.#sources, use, []);

    // A call that matches proves nothing, since the caller may be as stale as the pointcut.
    const owners: TypeInfo[] = [];
    for (const type of named) {
      for (const owner of this.#known.nearby(type)) {
        if ((site === 'used' || !owner.platform) && this.#has(owner, name)) return undefined;
        owners.push(owner);
      }
    }
    // In JavaScript, a class may call what only its subclasses declare.
    const isLoose =
      site === 'used' && owners.some((owner) => owner.declaration?.module.isTypeScript === false);
    if (isLoose || named.some(({ subtypes }) => subtypes)) {
      // A subtype may inherit the member from elsewhere, and so not mention it.
      const modules = this.#sources.own(() => true, holding(name));
      if (this.#isInSubtype(use, modules)) return undefined;
    }
    if (owners.length === 0) {
      if (isProven) return undefined;
      for (const owner of named.flatMap((type) => [...this.#known.imported(type)])) {
        if (this.#has(owner, name)) return undefined;
        owners.push(owner);
      }
      // An unknown type is reported by itself, but a package need not have a type of its name.
      const isPackage = named.some((type) => this.#known.packageOf(type.name));
      if (owners.length === 0 && !isPackage) return undefined;
    }
    return this.#checkOwners(use, named, owners);
  }

  #checkOwners(use: MemberUse, named: TypeUse[], found: TypeInfo[]): string[] | undefined {
    const { name, site } = use;
    const all = found.map((owner) => this.#types.withSource(owner));
    const declared = all.filter((owner) => owner.declaration);
    // The browser has a `Request` too, but none of its code is woven.
    const owners = site === 'declared' && declared.length > 0 ? declared : all;
    const ancestries = owners.map((owner) => this.#types.ancestry(owner));
    const related = this.#withMerged(
      ancestries.flatMap(({ types }) => types),
      this.#sources.own((text, path) => isDeclarationFile(path) || augmentation.test(text)),
    );
    const names = new Set(related.flatMap((type) => memberNamesOf(this.#types, type)));
    if (someMatch(name, names)) return undefined;
    const { globals, members } = platformNames();
    // Node's own objects show their methods, but not their fields or a hook such as `_final`.
    const isHidden = use.member.kind === 'field' || name.text.startsWith('_');
    const isPartlyListed = (type: TypeInfo): boolean =>
      type.declaration
        ? addsToGlobal(type) && globals.has(simpleName(type))
        : isHidden || !platformValue(type) || owners.includes(type);
    if (related.some(isPartlyListed) && someMatch(name, members)) return undefined;
    const isListed = (type: TypeInfo): boolean => {
      if (type.declaration) return !this.#isOpen(type);
      return type.module ? !isHidden && !!platformValue(type) : globals.has(type.name);
    };
    const isClosed =
      declared.length > 0 &&
      ancestries.every(({ isComplete }) => isComplete) &&
      related.every(isListed);
    if (!isClosed) {
      const isForeign =
        declared.every((owner) => owner.dependency !== undefined) ||
        (name.text.startsWith('_') && related.some((type) => type.platform?.builtin));
      return use.isProven ? undefined : checkAnywhere(this.#sources, use, names, { isForeign });
    }
    if (fileWithMember(this.#sources, name, ({ attached }) => [attached])) return undefined;

    // A rule may forbid any class of a kind to declare something.
    const isOfKind = named.some((type) => type.subtypes || !type.name.isExact);
    const mayBeAbsent = name.isExact
      ? use.isBanned && site === 'declared' && isOfKind
      : use.isBanned || use.isNegated;
    const subtypes = named.some((type) => type.subtypes)
      ? this.#types.program
          .allTypes()
          .filter((type) => this.#matcher.match(use.member.declaringType!, type))
      : [];
    for (const each of subtypes.flatMap((type) => memberNamesOf(this.#types, type)))
      names.add(each);
    const meant = mend(name, names, (mended) => someMatch(mended, names), mayBeAbsent);
    if (mayBeAbsent && meant === undefined) return undefined;
    const namesakes = named.flatMap((type) => [...this.#known.imported(type, needleOf(name))]);
    if (namesakes.some((owner) => this.#has(owner, name))) return undefined;
    if (related.some((type) => type.dependency)) {
      // A plug-in may add to the types of another package.
      const holds = holding(name);
      const plugIns = this.#sources.imported(
        (text, path) => holds(text, path) && augmentation.test(text),
      );
      if (this.#withMerged(related, plugIns).some((type) => this.#has(type, name)))
        return undefined;
    }
    const mayBeExtended =
      named.some((type) => type.subtypes) && declared.some((type) => type.dependency);
    if (mayBeExtended && this.#isInSubtype(use, this.#sources.imported(holding(name))))
      return undefined;
    return [this.#describe(use, named, [...related, ...subtypes], meant)];
  }

  #describe(use: MemberUse, named: TypeUse[], related: TypeInfo[], meant?: string): string {
    const { name, member } = use;
    const isElsewhere = fileWithMember(this.#sources, name, ({ functions, members }) => [
      functions,
      members,
    ]);
    const owner = named.map((type) => type.name.text + (type.subtypes ? '+' : '')).join(' or ');
    const lead = `No member${meant && !isElsewhere ? '' : ` of ${owner}`} ${naming(name)}.`;
    const members = related.flatMap((type) => this.#types.members(type) ?? []);
    const file = members.find((each) => each.name === meant)?.module.identity.file;
    if (meant !== undefined) return lead + offer(meant, file);
    const others = new Set(
      members.filter(({ kind }) => kind === member.kind).map((each) => `"${each.name}"`),
    );
    if (others.size === 0) return lead;
    const list = [...others].slice(0, maxListed).join(', ');
    const more = others.size > maxListed ? ` or ${others.size - maxListed} more` : '';
    return `${lead} Did you mean ${others.size > 1 ? 'one of ' : ''}${list}${more}?`;
  }

  #has(owner: TypeInfo, name: NamePattern): boolean {
    const declares = (type: TypeInfo): boolean => someMatch(name, memberNamesOf(this.#types, type));
    // Its supertypes are in other files, which need not be parsed if it has the member itself.
    return (
      declares(owner) || this.#types.ancestry(this.#types.withSource(owner)).types.some(declares)
    );
  }

  #isInSubtype({ name, member }: MemberUse, modules: Iterable<SourceModule>): boolean {
    const wanted: TypePattern = { kind: 'subtypes', of: member.declaringType! };
    const has = (module: SourceModule): boolean =>
      typesIn(module).some(
        (type) => this.#has(type, name) && this.#matcher.match(wanted, type) !== false,
      );
    return firstOf(modules, has) !== undefined;
  }

  /** Adds what `declare module` and `declare global` in those files merge into the types. */
  #withMerged(types: TypeInfo[], modules: Iterable<SourceModule>): TypeInfo[] {
    const names = new Set(types.map(simpleName));
    const merged = [...modules]
      .flatMap((module) => typesIn(module))
      .filter((type) => names.has(simpleName(type)))
      .flatMap((type) => this.#types.ancestry(type).types);
    const all = [...types, ...merged];
    return [...new Map(all.map((type) => [type.declaration?.node ?? type.name, type])).values()];
  }

  #isOpen(type: TypeInfo): boolean {
    if (isOpenEnded(type.declaration!) || (type.category === 'module' && type.dependency))
      return true;
    const name = simpleName(type);
    const alters = (module: SourceModule): boolean => namesInFile(module).altered.has(name);
    return (
      type.category !== 'interface' &&
      firstOf(
        this.#sources.own((text) => text.includes(name)),
        alters,
      ) !== undefined
    );
  }
}

/** Names that any object has, or that the weaver gives to what has none. */
function isEveryones(text: string): boolean {
  const symbol = /^\[Symbol\.(\w+)\]$/.exec(text)?.[1];
  return (
    /^(?:\*+|default|prototype|\[computed\])$/.test(text) ||
    text in Object.prototype ||
    (symbol !== undefined && (symbol in Symbol || /^(?:asyncD|d)ispose$/.test(symbol)))
  );
}
