import { isBuiltin } from 'node:module';
import type { NamePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { closestName } from '../suggest.ts';
import { typesIn } from '../types/declarations.ts';
import { declaredMembers } from '../types/declared-members.ts';
import { platformMemberNames, platformValue } from '../types/platform.ts';
import type { Program } from '../types/program.ts';
import { outsideType, simpleName, type TypeInfo } from '../types/type-info.ts';
import { isLowerCase, type KnownTypes } from './known-types.ts';
import type { TypeUse } from './name-uses.ts';
import { isSlip, mend, naming, offer } from './near-miss.ts';
import { platformNames } from './platform-names.ts';
import { firstOf, needleOf, type Sources } from './sources.ts';

const keywords = [
  ...'any unknown never void null undefined this true false'.split(' '),
  ...'string number boolean bigint symbol object function'.split(' '),
];

const javaTypes: Record<string, string> = {
  ...Object.fromEntries(
    ['int', 'long', 'short', 'byte', 'float', 'double'].map((name) => [name, 'number']),
  ),
  char: 'string',
};

const bound = { args: 'jp.args', this: 'jp.this', target: 'jp.target', handler: 'jp.args[0]' };

/** Tells which names in type patterns stand for nothing. */
export class UnknownTypes {
  readonly #program: Program;
  readonly #sources: Sources;
  readonly #known: KnownTypes;
  #words: string[] | undefined;

  constructor(program: Program, sources: Sources, known: KnownTypes) {
    this.#program = program;
    this.#sources = sources;
    this.#known = known;
  }

  /** Notes on the name, if it is dead. */
  check(use: TypeUse): string[] | undefined {
    const { name, site } = use;
    const { text, isExact } = name;
    if (use.isProven || /^[*.]+$|^\d/.test(text) || keywords.includes(text)) return undefined;
    const isNearby = (other: NamePattern): boolean =>
      firstOf(this.#known.nearby({ ...use, name: other })) !== undefined;
    const isImported = (other: NamePattern): boolean =>
      firstOf(this.#known.imported({ ...use, name: other })) !== undefined;
    if (isNearby(name)) return undefined;
    const lead = `No ${site === 'aspect' ? 'aspect' : 'type'} ${naming(name)}.`;
    if (Object.hasOwn(javaTypes, text)) return [lead + offer(javaTypes[text])];

    const outside = this.#namesOutside(use);
    if (outside || this.#mayBeAbsent(use)) {
      const works = (other: NamePattern): boolean =>
        isNearby(other) || (outside !== undefined && isImported(other));
      const meant = mend(name, outside ?? this.#likelyNames(), works, true);
      return meant === undefined || isImported(name) ? undefined : [lead + offer(meant)];
    }
    if (isImported(name)) return undefined;
    const meant = mend(name, [...this.#likelyNames(), ...keywords], (other) =>
      site === 'declared' && !use.subtypes
        ? firstOf(this.#known.nearby({ ...use, name: other }), (type) => !type.platform) !==
          undefined
        : keywords.includes(other.text) || isNearby(other),
    );
    if (!isExact) return [lead + offer(meant)];
    const notes = [lead + this.#suggestion(use, meant)];
    if (!(site in bound) || text.includes('.') || !isLowerCase(name)) return notes;
    const place = bound[site as keyof typeof bound];
    const binding =
      `${site}() takes types, and binds no names as it does in AspectJ. ` +
      `Write a type or * here, and read ${place} in the advice.`;
    const isTypo = meant !== undefined && keywords.includes(meant);
    return isTypo ? [...notes, binding] : [binding];
  }

  /** Whether the pattern may well be meant for what the program does not have yet, or ever. */
  #mayBeAbsent({ name, site, isBanned, isNegated, isExclusion }: TypeUse): boolean {
    if (isExclusion && !name.isExact) return true;
    const [first = ''] = name.text.split('.');
    const isPackageLike = /^[a-z_$]/.test(first) && !this.#known.startsInProgram(name);
    if (site === 'used' && isPackageLike && (isBanned || isNegated)) return true;
    if (name.isExact || !(isBanned || isNegated || site === 'aspect')) return false;
    // `shop.legacy..*` names a folder as exactly as `Cart` names a class.
    const folder = /^([^*]+?)\.\.?\*$/.exec(name.text)?.[1];
    return folder === undefined || folder.includes('..') || site === 'aspect';
  }

  /**
   * For a name in a package or in the platform, the words that it may be a slip for. Not all that
   * is there can be listed, so nothing less than a slip is reported.
   */
  #namesOutside(use: TypeUse): string[] | undefined {
    const { name, site } = use;
    const path = name.text.split('.');
    if (site === 'aspect' || (path.length === 1 && site !== 'used' && site !== 'declared')) return;
    const installed = this.#known.packageOf(name);
    const isOwn = this.#known.startsInProgram(name) && site !== 'used';
    if (installed && !isOwn) {
      if (!name.isExact || isLowerCase(name)) return [];
      const typings = new Set([installed, `@types/${installed.replace(/^@(.*)\//, '$1__')}`]);
      if (firstOf(this.#known.imported(use))) return [];
      return [...this.#sources.importedTexts()]
        .filter(([, file]) => typings.has(this.#program.identify(file).package?.name ?? ''))
        .flatMap(([, file]) => this.#sources.declaredIn(file));
    }
    const [first = ''] = path;
    if (path.length === 1 || this.#known.startsInProgram(name)) return undefined;
    if (!isBuiltin(first) && !platformNames().globals.has(first)) return undefined;
    const holder =
      platformValue(outsideType(first, path.slice(1, -1))) ??
      platformValue(outsideType(undefined, path.slice(0, -1)));
    return holder ? platformMemberNames(holder) : [];
  }

  #likelyNames(): string[] {
    return (this.#words ??= [
      ...new Set([
        ...this.#known.listed.flatMap(({ name }) => name.split('.')),
        ...this.#sources.paths.flatMap((path) => this.#sources.declaredIn(path)),
        ...platformNames().modules,
        ...platformNames().globals,
      ]),
    ]);
  }

  #suggestion(use: TypeUse, mended: string | undefined): string {
    const { text } = use.name;
    const nameOf = (type: TypeInfo): string => (text.includes('.') ? type.name : simpleName(type));
    const offerType = (type: TypeInfo): string =>
      offer(nameOf(type), type.declaration?.module.identity.file);
    if (use.site === 'aspect') return offer(mended);
    const named = (name: string): TypeInfo[] => this.#program.typesNamed(lastSegment(name));
    const renamed = mended !== undefined && isSlip(text, mended) ? undefined : this.#renamed(use);
    if (mended !== undefined && !renamed) {
      const type = named(mended).find((each) => nameOf(each) === mended);
      return type ? offerType(type) : offer(mended);
    }
    const moved = text.includes('.') ? named(text) : [];
    const closest = closestName(text, moved.map(nameOf));
    const type = moved.find((each) => nameOf(each) === closest) ?? moved[0] ?? renamed;
    return type ? offerType(type) : '';
  }

  /** The one type that has the member which the pattern asks for. */
  #renamed({ member }: TypeUse): TypeInfo | undefined {
    if (!member?.name.isExact || member.kind === 'constructor') return undefined;
    const needle = needleOf(member.name);
    const owners: TypeInfo[] = [];
    for (const module of this.#sources.own((text) => text.includes(needle))) {
      const has = ({ declaration }: TypeInfo): boolean =>
        declaredMembers(declaration!).some(({ name }) => name === member.name.text);
      if (owners.push(...typesIn(module).filter(has)) > 1) return undefined;
    }
    return owners[0];
  }
}
