import { isBuiltin } from 'node:module';
import { matchesInFile, matchesTypeName } from '../match/type-names.ts';
import type { NamePattern } from '../pointcut/ast.ts';
import { lastSegment, namePattern } from '../pointcut/name-pattern.ts';
import { isFunction, type Node } from '../source/nodes.ts';
import { isDeclarationFile } from '../source/parse.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typeOfDeclaration, typesIn } from '../types/declarations.ts';
import { declaredMembers } from '../types/declared-members.ts';
import { platformValue } from '../types/platform.ts';
import { namesIn, outsideType, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { namesInFile, type Reference } from './file-names.ts';
import type { TypeUse } from './name-uses.ts';
import { nodeExports, platformNames } from './platform-names.ts';
import { type FileTest, holding, needleOf, type Sources } from './sources.ts';

function isTestedAtRunTime({ site }: TypeUse): boolean {
  return site === 'this' || site === 'target' || site === 'args' || site === 'handler';
}

/** Finds the types that a name in a pattern stands for. One that has no source has only names. */
export class KnownTypes {
  readonly #types: TypeSystem;
  readonly #sources: Sources;
  readonly #aspects: readonly TypeInfo[];
  #modules: TypeInfo[] | undefined;

  constructor(types: TypeSystem, sources: Sources, aspects: readonly TypeInfo[]) {
    this.#types = types;
    this.#sources = sources;
    this.#aspects = aspects;
  }

  /** The program's modules and aspects, which are known without reading a file. */
  get listed(): TypeInfo[] {
    const { program } = this.#types;
    this.#modules ??= this.#sources.paths.map((path) => ({
      ...namesIn(program.identify(path), ''),
      category: 'module',
      facts: { name: '', path, supertypes: [] },
    }));
    return [...this.#aspects, ...this.#modules];
  }

  /** Those that the platform has, and those that the program declares or refers to. */
  *nearby(use: TypeUse): Generator<TypeInfo> {
    const isMeant = (type: TypeInfo): boolean => answersTo(use, type);
    if (use.site === 'aspect') return yield* this.#aspects.filter(isMeant);
    yield* this.listed.filter(isMeant);
    if (!isOnlyForWovenCode(use)) yield* this.#inPlatform(use);
    const declares = this.#declares(use.name);
    const mayHold = this.#mayHold(use.name);
    const isLikely: FileTest = (text, path) => mayHold(text, path) && declares(text, path);
    for (const module of this.#sources.own(isLikely)) yield* typesIn(module).filter(isMeant);
    // Only now are references followed, which parses the files that they lead to.
    for (const module of this.#sources.own(mayHold)) {
      if (!declares(module.text, module.path)) yield* typesIn(module).filter(isMeant);
      yield* this.#undeclared(use, module);
    }
  }

  /** Those in files that the program leads to, which it can use without naming them. */
  *imported(use: TypeUse, mustHold = ''): Generator<TypeInfo> {
    if (use.site === 'aspect') return;
    const { program } = this.#types;
    const [mayHold, declares] = [this.#mayHold(use.name), this.#declares(use.name)];
    const moduleAt = (path: string): TypeInfo => ({
      ...namesIn(program.identify(path), ''),
      category: 'module',
    });
    const test: FileTest = (text, path) =>
      text.includes(mustHold) &&
      !(isOnlyForWovenCode(use) && isDeclarationFile(path)) &&
      ((mayHold(text, path) && declares(text, path)) || answersTo(use, moduleAt(path)));
    for (const module of this.#sources.imported(test)) {
      const declared = [typeOfDeclaration(module.program, module), ...typesIn(module)];
      yield* declared.filter((type) => answersTo(use, type));
      yield* this.#undeclared(use, module);
    }
  }

  /** Whether a qualified name starts with a folder or a file of the program. */
  startsInProgram({ text }: NamePattern): boolean {
    const [first] = text.split('.');
    return this.listed.some(({ name }) => name.split('.')[0] === first);
  }

  /** The installed package with which a name starts. */
  packageOf({ text }: NamePattern): string | undefined {
    const [first = '', second = ''] = text.split('.');
    if (!/^[a-z\d][\w-]*$/.test(first)) return undefined;
    const { host } = this.#types.program;
    const scoped = /^[\w-]+$/.test(second) ? [`@${first}/${second}`] : [];
    return [first, ...scoped].find((name) => host.packageVersion(name) !== undefined);
  }

  #declares(name: NamePattern): FileTest {
    const { regexp } = namePattern(lastSegment(name.text), name.span);
    return (_, path) => this.#sources.declaredIn(path).some((declared) => regexp.test(declared));
  }

  #mayHold(name: NamePattern): FileTest {
    if (needleOf(name)) return holding(name);
    // As in `shop..*`: the types of those files, or else something that is imported by that name.
    const start = name.text.replace(/[.*].*/, '');
    const pattern = { kind: 'name', name, subtypes: false } as const;
    return (text, path) =>
      matchesInFile(pattern, this.#types.program.identify(path), true) !== false ||
      text.includes(start);
  }

  *#inPlatform(use: TypeUse): Generator<TypeInfo> {
    const { text, isExact, regexp } = use.name;
    const { globals, modules } = platformNames();
    const [first = '', ...rest] = text.split('.');
    const isClassLike = /^[\p{Lu}*]/u.test(lastSegment(text));
    // A value is tested by its class, and `name` or `event` is a global that is no class.
    if (!isClassLike && isTestedAtRunTime(use) && !(use.site === 'target' && isExact)) return;
    if (!isExact && rest.length === 0) {
      const found = [...globals, ...modules].find((name) => regexp.test(name));
      if (found !== undefined) yield outsideType(undefined, [found]);
      return;
    }
    const builtin = isBuiltin(first) ? first : `node:${first}`;
    const inNode = isBuiltin(builtin) ? outsideType(builtin, isExact ? rest : []) : undefined;
    const global = outsideType(undefined, isExact ? [first, ...rest] : [first]);
    if (rest.length > 0 && !isExact && this.startsInProgram(use.name) && use.site !== 'used')
      return;
    if (inNode && (rest.length === 0 || platformValue(inNode))) yield inNode;
    else if (platformValue(global)) yield global;
    else if (globals.has(first) && global.platform!.path.length === 1) {
      if (isClassLike || use.site === 'used' || use.site === 'written') yield global;
    } else if (rest.length === 0 && (isClassLike ? nodeExports() : modules).has(text)) yield global;
  }

  /** Types that the file has with no declaration of the usual kind. */
  *#undeclared(use: TypeUse, module: SourceModule): Generator<TypeInfo> {
    const { name, site } = use;
    if (isOnlyForWovenCode(use)) return;
    const { references, typeParameters, looseTypes } = namesInFile(module);
    const loose = [...looseTypes, ...(site === 'written' ? typeParameters : [])];
    yield* loose
      .map((local) => namesIn(module.identity, local))
      .filter((type) => answersTo(use, type) && !(isTestedAtRunTime(use) && isLowerCase(name)));
    // `declare module 'jobs'` gives its types that name, whichever file it is in.
    for (const { localName, declaration: own } of isDeclarationFile(module.path)
      ? typesIn(module)
      : []) {
      const type = {
        ...outsideType(undefined, [localName.replace(/^node:|^@/, '').replaceAll('/', '.')]),
        declaration: own,
      };
      if (name.text.includes('.') && matchesTypeName(name, type, true)) yield type;
    }
    const last = namePattern(lastSegment(name.text), name.span).regexp;
    const seen = new Set<string>();
    for (const reference of references) {
      const { path, isType, at } = reference;
      const isImport = at.type.startsWith('Import');
      if (!isImport && !last.test(path.at(-1)!)) continue;
      const key = `${isType} ${path.join('.')}`;
      const type = seen.has(key) ? undefined : this.#referredTo(use, module, reference);
      seen.add(key);
      if (type) yield type;
    }
  }

  #referredTo(use: TypeUse, module: SourceModule, reference: Reference): TypeInfo | undefined {
    const { path, at, meaning, isType } = reference;
    const target = this.#types.references.followPath(module, at, path, meaning);
    // An import of what is no longer exported leads nowhere.
    if (!target) return undefined;
    if (target.kind === 'node' && target.node.type === 'TSTypeParameter') return undefined;
    const isPlainFunction = target.kind === 'node' && isFunction(target.node) && !isType;
    const type = isPlainFunction ? undefined : this.#types.typeOfTarget(target);
    // As in `args(name)`: only a declared class or function can be meant by such a word.
    if (isTestedAtRunTime(use) && isLowerCase(use.name) && !(isType && type?.declaration))
      return undefined;
    if (type && answersTo(use, type)) return type;
    // A signature is matched as it is written, and a class that a call makes has only its variable.
    const isMade = !type && target.kind === 'node' && !isParameter(target.node);
    const goesByThisName = isType && (use.site === 'written' || isMade);
    const names = [namesIn(module.identity, path.join('.')), outsideType(undefined, path)];
    return goesByThisName && names.some((own) => answersTo(use, own)) ? names[0] : undefined;
  }
}

function isParameter(node: Node): boolean {
  return isFunction(node.parent) && (node.parent.params as Node[]).includes(node);
}

export function isLowerCase({ text }: NamePattern): boolean {
  return /^[_$]*\p{Ll}/u.test(lastSegment(text));
}

/** A wildcard there takes in no subtypes, so a type that is not woven cannot make it match. */
function isOnlyForWovenCode({ site, name, subtypes }: TypeUse): boolean {
  return site === 'declared' && !name.isExact && !subtypes;
}

function answersTo(use: TypeUse, type: TypeInfo): boolean {
  const isValueType = isTestedAtRunTime(use) || use.site === 'written';
  if (isValueType && type.category === 'module' && !use.name.text.endsWith('*')) return false;
  if (!matchesTypeName(use.name, type, !isValueType && !use.member)) return false;
  if (type.declaration?.node.type !== 'ObjectExpression' || !isValueType) return true;
  // An object literal has no class. It is known only as the `this` of its own methods.
  const hasMethod = declaredMembers(type.declaration).some(({ kind }) => kind === 'method');
  return hasMethod && !type.dependency && (use.site === 'this' || use.site === 'target');
}
