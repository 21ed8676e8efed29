import { SyntaxTree } from '@penweave/problems/internal/syntax';
import { moduleName } from '@penweave/weaver';
import type { Node } from 'oxc-parser';
import type { Declaration } from './declaration.ts';
import { nameOf } from './literals.ts';
import { DeclarationReader } from './read-declarations.ts';

/** How the model reaches files. Paths are absolute. */
export interface ModelHost {
  read(path: string): string | undefined;
  resolve(specifier: string, importer: string): string | undefined;
  /** A file's path from its source root. */
  nameOf(path: string): string;
}

export interface Module {
  tree: SyntaxTree;
  declarations: Declaration[];
}

const TYPE_KINDS = new Set(['class', 'interface', 'type', 'enum', 'enum-member', 'namespace']);

/** The declarations of a program. A module is parsed when it is first asked for. */
export class Model {
  readonly #host: ModelHost;
  readonly #modules = new Map<string, Module | undefined>();

  constructor(host: ModelHost) {
    this.#host = host;
  }

  module(path: string): Module | undefined {
    if (!this.#modules.has(path)) this.#modules.set(path, this.#read(path));
    return this.#modules.get(path);
  }

  #read(path: string): Module | undefined {
    const text = this.#host.read(path);
    if (text === undefined) return undefined;
    const tree = new SyntaxTree({ path, text });
    const file = this.#host.nameOf(path);
    const module: Module = { tree, declarations: [] };
    const resolve = (name: string, from: Declaration): Declaration | undefined => {
      const names = name.split('.');
      for (let scope: Declaration | undefined = from; scope; scope = scope.parent) {
        const visible = scope.kind === 'namespace' ? scope.members : scope.typeParameters;
        const found = descend(visible, names);
        if (found) return found;
      }
      return this.#local(module, names, new Set());
    };
    const reader = new DeclarationReader({ tree, file, name: moduleName(file), resolve });
    module.declarations = reader.readStatements(tree.program.body);
    for (const { local, exported, source } of tree.program.body.flatMap(exportsOf)) {
      const named = source ? [] : module.declarations.filter(({ name }) => name === local);
      for (const declaration of named) declaration.exportedAs ??= exported;
    }
    return module;
  }

  /** @param seen Ends the search where modules export each other's names in a circle. */
  #local(module: Module, names: string[], seen: Set<string>): Declaration | undefined {
    const [first, ...rest] = names;
    for (const node of module.tree.program.body) {
      if (node.type !== 'ImportDeclaration') continue;
      const specifier = node.specifiers.find(({ local }) => local.name === first);
      if (!specifier) continue;
      const head = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported)! : 'default';
      const path = specifier.type === 'ImportNamespaceSpecifier' ? rest : [head, ...rest];
      return this.#exported(module, node.source.value, path, seen);
    }
    return descend(module.declarations, names);
  }

  #exported(
    from: Module,
    specifier: string,
    names: string[],
    seen: Set<string>,
  ): Declaration | undefined {
    const path = this.#host.resolve(specifier, from.tree.path);
    const key = `${path} ${names.join('.')}`;
    const module = path === undefined || seen.has(key) ? undefined : this.module(path);
    if (!module) return undefined;
    seen.add(key);
    const [first, ...rest] = names;
    const own = module.declarations.filter(({ exportedAs }) => exportedAs === first);
    if (own[0]) return descend(own, [own[0].name, ...rest]);

    const exports = module.tree.program.body.flatMap(exportsOf);
    const named = exports.find(({ exported }) => exported === first);
    if (named) {
      const inner = named.local === undefined ? rest : [named.local, ...rest];
      return named.source
        ? this.#exported(module, named.source, inner, seen)
        : this.#local(module, inner, seen);
    }
    for (const { source } of exports.filter(({ exported }) => exported === undefined)) {
      const found = this.#exported(module, source!, names, seen);
      if (found) return found;
    }
    return undefined;
  }
}

function descend(list: readonly Declaration[], [name, ...rest]: string[]): Declaration | undefined {
  const named = list.filter((each) => each.name === name);
  const found = named.find(({ kind }) => TYPE_KINDS.has(kind)) ?? named[0];
  if (rest.length === 0) return found;
  return descend(
    named.flatMap(({ members }) => members),
    rest,
  );
}

/** What a statement exports by name. `export *` has neither name; `export * as a` no local one. */
function exportsOf(node: Node): { local?: string; exported?: string; source?: string }[] {
  switch (node.type) {
    case 'ExportAllDeclaration':
      return [{ exported: nameOf(node.exported), source: node.source.value }];
    case 'ExportDefaultDeclaration':
      return [{ local: nameOf(node.declaration) ?? '', exported: 'default' }];
    case 'ExportNamedDeclaration':
      return node.specifiers.map(({ local, exported }) => ({
        local: nameOf(local),
        exported: nameOf(exported),
        source: node.source?.value,
      }));
    default:
      return [];
  }
}
