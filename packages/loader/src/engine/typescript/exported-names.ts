import { isBuiltin } from 'node:module';
import type { OnDemandWeaver } from '@penweave/project';
import { isDeclaration, isInstalled } from '@penweave/project/internal';
import { parse } from '../syntax-tree.ts';
import { CONST_ENUM, outlineOf } from './outline.ts';
import type { Kind, Outline, Reference } from './outline.ts';

/** Follows imported names to their declarations, by syntax alone. It reads each file once. */
export class ExportedNames {
  /** The project's own `.d.ts` files. */
  readonly declarationFiles: readonly string[];
  readonly #weaver: OnDemandWeaver;
  readonly #outlines = new Map<string, Outline | undefined>();
  #ambientEnums: Map<string, string> | undefined;

  constructor(weaver: OnDemandWeaver) {
    this.#weaver = weaver;
    this.declarationFiles = weaver.programFiles.filter(isDeclaration);
  }

  /** @param visited Gets the files that the answer rests on. */
  kindOf(name: Kind | Reference, importer: string, visited: Set<string>): Kind {
    return this.#follow(name, importer, visited, new Set()) ?? 'unknown';
  }

  /** These files, and the project's files that they import at any depth. */
  withImports(paths: Iterable<string>): Set<string> {
    const all = new Set(paths);
    for (const path of all) {
      if (isInstalled(this.#weaver.project.root, path)) continue;
      for (const specifier of this.#outline(path)?.specifiers ?? [])
        all.add(this.#weaver.host.resolve(specifier, path, 'types') ?? path);
    }
    return all;
  }

  /** The file of each `const enum` of the project's that may be in reach with no import. */
  ambientEnums(): ReadonlyMap<string, string> {
    const { programFiles, host } = this.#weaver;
    return (this.#ambientEnums ??= new Map(
      programFiles.flatMap((path) => {
        const text = host.read(path) ?? '';
        const found = text.includes('declare') ? [...text.matchAll(CONST_ENUM)] : [];
        return found.map(([, name]): [string, string] => [name!, path]);
      }),
    ));
  }

  #follow(
    reference: Kind | Reference,
    importer: string,
    visited: Set<string>,
    asked: Set<string>,
  ): Kind | undefined {
    if (typeof reference === 'string') return reference;
    const { from, name } = reference;
    if (isBuiltin(from)) {
      const isThere = name === '*' || name === 'default' || name in process.getBuiltinModule(from)!;
      return isThere ? 'value' : undefined;
    }
    const path = this.#weaver.host.resolve(from, importer, 'types');
    if (path === undefined) return 'unknown';
    visited.add(path);
    if (name === '*' || !/\.[cm]?tsx?$/.test(path)) return 'value';
    const outline = this.#outline(path);
    if (!outline) return 'unknown';
    if (asked.has(`${name} ${path}`)) return undefined;
    asked.add(`${name} ${path}`);
    const own = outline.exports.get(name);
    if (own !== undefined) return this.#follow(own, path, visited, asked);
    let doubt: Kind | undefined = outline.rest === 'unknown' ? undefined : outline.rest;
    for (const star of outline.stars) {
      const kind = this.#follow({ from: star, name }, path, visited, asked);
      if (kind === 'unknown' || kind === 'ambient-enum') doubt = kind;
      else if (kind !== undefined) return kind;
    }
    return doubt;
  }

  #outline(path: string): Outline | undefined {
    if (!this.#outlines.has(path)) {
      const text = this.#weaver.host.read(path);
      const program = text === undefined ? undefined : parse(path, text);
      this.#outlines.set(path, program && outlineOf(program, text!, isDeclaration(path)));
    }
    return this.#outlines.get(path);
  }
}
