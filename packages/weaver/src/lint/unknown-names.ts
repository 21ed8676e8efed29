import { isBuiltin } from 'node:module';
import type { AspectDefinition } from '../aspects/definition.ts';
import { aspectType } from '../match/place.ts';
import { matchesTypeName } from '../match/type-names.ts';
import type { NamePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { closestName } from '../suggest.ts';
import { typeOfDeclaration, typesIn } from '../types/declarations.ts';
import { declaredMembers } from '../types/members.ts';
import { platformValue } from '../types/platform.ts';
import type { Program } from '../types/program.ts';
import { namesIn, outsideType, simpleName, type TypeInfo } from '../types/type-info.ts';

const keywords = [
  ...'any unknown never void null undefined this'.split(' '),
  ...'string number boolean bigint symbol object function'.split(' '),
];

const javaTypes: Record<string, string> = {
  ...Object.fromEntries(
    ['int', 'long', 'short', 'byte', 'float', 'double'].map((name) => [name, 'number']),
  ),
  char: 'string',
};

/** Finds the names in patterns that name nothing, and what they may have been meant to be. */
export class UnknownNames {
  readonly #program: Program;
  readonly #aspects: TypeInfo[];

  constructor(program: Program, aspects: readonly AspectDefinition[]) {
    this.#program = program;
    this.#aspects = aspects.map(aspectType);
  }

  /** Errs towards known: a name that any file mentions may be a type from a dependency. */
  isUnknownType(pattern: NamePattern): boolean {
    const { text, isExact } = pattern;
    const path = text.split('.');
    const [first = ''] = path;
    if (text === '*' || keywords.includes(text)) return false;
    if (isBuiltin(first) || platformValue(outsideType(undefined, isExact ? path : [first])))
      return false;
    const matches = (type: TypeInfo): boolean => matchesTypeName(pattern, type, true);
    if (this.#aspects.some(matches) || this.#modules().some(matches)) return false;
    const { host } = this.#program;
    const isPackage =
      /^[\w-]+$/.test(first) &&
      (host.packageVersion(first) ?? host.packageVersion(`@${first}/${path[1]}`));
    if (isPackage) return false;
    if (!isExact) return !this.#program.allTypes().some(matches);
    if (path.length > 1) return !this.#program.typesNamed(lastSegment(text)).some(matches);
    const word = new RegExp(`(?<![\\w$])${text.replaceAll('$', '\\$')}(?![\\w$])`);
    return !this.#program.filesWith(text).some((file) => word.test(this.#program.text(file)!));
  }

  describeType({ text, isExact }: NamePattern): string {
    const lead = `No type ${isExact ? 'is named' : 'matches'} "${text}".`;
    if (Object.hasOwn(javaTypes, text)) return `${lead} Did you mean "${javaTypes[text]}"?`;
    const types = [...this.#program.allTypes(), ...this.#modules(), ...this.#aspects];
    if (!isExact) {
      // Only the words of a pattern can be mistyped, so each is checked by itself.
      const segments = new Set(types.flatMap((type) => type.name.split('.')));
      const mend = (word: string): string =>
        word.includes('*') || segments.has(word) ? word : (closestName(word, segments) ?? word);
      const mended = text.replaceAll(/[^.]+/g, mend);
      return mended === text ? lead : `${lead} Did you mean "${mended}"?`;
    }
    const nameOf = (type: TypeInfo): string => (text.includes('.') ? type.name : simpleName(type));
    const closest = closestName(text, [...types.map(nameOf), ...keywords]);
    const type =
      types.find((candidate) => nameOf(candidate) === closest) ??
      types.find((candidate) => simpleName(candidate) === lastSegment(text));
    const file = type?.declaration?.module.identity.file;
    const name = type ? nameOf(type) : closest;
    return name === undefined ? lead : `${lead} Did you mean "${name}"${file ? ` (${file})` : ''}?`;
  }

  /** A sentence on a member name that nothing in the program has, if something comes close. */
  describeMember({ text, isExact }: NamePattern): string | undefined {
    if (!isExact) return undefined;
    const types = this.#program
      .allModules()
      .flatMap((module) => [typeOfDeclaration(module.program, module), ...typesIn(module)]);
    const members = types.flatMap((type) => declaredMembers(type.declaration!));
    if (members.some(({ name }) => name === text)) return undefined;
    const closest = closestName(
      text,
      members.map(({ name }) => name),
    );
    const file = members.find(({ name }) => name === closest)?.module.identity.file;
    return file && `No member is named "${text}". Did you mean "${closest}" (${file})?`;
  }

  #modules(): TypeInfo[] {
    return this.#program.files.map((path) => ({
      ...namesIn(this.#program.identify(path), ''),
      category: 'module',
    }));
  }
}
