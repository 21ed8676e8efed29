import { type AspectDefinition, membersOfKind } from '../aspects/definition.ts';
import { matchesAnnotation } from '../match/type-names.ts';
import type { NamePattern } from '../pointcut/ast.ts';
import { exportName, exportsOf } from '../source/exports.ts';
import { isFunction, unwrap } from '../source/nodes.ts';
import { lexicalDeclarations } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { namesInFile } from './file-names.ts';
import { isLowerCase } from './known-types.ts';
import type { AnnotationUse } from './name-uses.ts';
import { mend, naming, offer } from './near-miss.ts';
import { firstOf, needleOf, type Sources } from './sources.ts';

/** Tags that tools define. A pointcut may ask for one before any code has it. */
const standardTags = (
  'abstract alpha beta deprecated example experimental ignore internal noweave override package ' +
  'param private protected public readonly returns sealed see since throws todo virtual'
).split(' ');

/** Tells which names of decorators and JSDoc tags stand for nothing. */
export class UnknownAnnotations {
  readonly #types: TypeSystem;
  readonly #sources: Sources;
  readonly #given: string[];
  readonly #aspectFiles: Set<string>;

  constructor(types: TypeSystem, sources: Sources, aspects: readonly AspectDefinition[]) {
    const declared = membersOfKind(aspects, 'declareAnnotation');
    this.#types = types;
    this.#sources = sources;
    this.#given = [...declared.map(({ annotation }) => annotation), ...standardTags];
    this.#aspectFiles = new Set(aspects.map(({ module }) => module.path));
  }

  /** Notes on the name, if it is dead. */
  check({ name, isProven, isNegated, isBanned }: AnnotationUse): string[] | undefined {
    if (isProven || name.text === '*' || this.#isNearby(name)) return undefined;
    // A tag needs no declaration, so one that opts out of advice may be waiting for its first use.
    const mayBeAbsent = name.isExact ? isNegated && isLowerCase(name) : isNegated || isBanned;
    const words = [...this.#given, ...this.#sources.words];
    const meant = mend(name, words, (mended) => this.#isNearby(mended), mayBeAbsent);
    if (mayBeAbsent && meant === undefined) return undefined;
    const needle = needleOf(name);
    const imported = this.#sources.imported((text) => text.includes(needle));
    const isExported = (module: SourceModule): boolean =>
      !isLowerCase(name) && matches(name, [...exportsOf(module).named.keys()]);
    if (firstOf(imported, (module) => isExported(module) || matches(name, this.#usedIn(module))))
      return undefined;
    return [`No decorator or JSDoc tag ${naming(name)}.${offer(meant)}`];
  }

  #isNearby(name: NamePattern): boolean {
    if (matches(name, this.#given)) return true;
    const needle = needleOf(name);
    const modules = this.#sources.own(
      (text) => text.includes(needle),
      (text) => text.includes(`@${needle}`),
    );
    const has = (module: SourceModule): boolean =>
      // An aspect's comments speak of the tags that it looks for.
      (!this.#aspectFiles.has(module.path) && matches(name, this.#usedIn(module))) ||
      matches(name, possibleDecorators(module));
    return firstOf(modules, has) !== undefined;
  }

  #usedIn(module: SourceModule): string[] {
    const { decorated, tags } = namesInFile(module);
    return [...[...decorated].flatMap((node) => this.#types.annotationsAt(module, node)), ...tags];
  }
}

function matches(name: NamePattern, names: readonly string[]): boolean {
  return matchesAnnotation({ kind: 'name', name, subtypes: false }, names);
}

/** The functions that a file declares, passes on or takes from a package, applied yet or not. */
function possibleDecorators(module: SourceModule): string[] {
  const qualified = (name: string): string => `${module.identity.name}.${name}`;
  const declared = lexicalDeclarations(module.program.body).flatMap(([name, node]) => {
    const { parent } = node;
    if (node.type === 'ImportSpecifier' && parent?.type === 'ImportDeclaration') {
      return parent.source.value.startsWith('.') ? [] : exportName(node.imported);
    }
    const value = parent?.type === 'VariableDeclarator' && parent.init ? unwrap(parent.init) : node;
    const isMade = value.type === 'CallExpression' && /^\p{Lu}/u.test(name);
    return isMade || value.type === 'TSDeclareFunction' || isFunction(value) ? qualified(name) : [];
  });
  const passedOn = [...exportsOf(module).named].flatMap(([name, entry]) =>
    entry.kind === 'from' || (entry.kind === 'local' && entry.name !== name) ? qualified(name) : [],
  );
  return [...declared, ...passedOn];
}
