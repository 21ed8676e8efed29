import type * as oxc from 'oxc-parser';
import { calleeName, exportName, exportsOf, requiredSpecifier } from '../source/exports.ts';
import {
  dottedPath,
  isClass,
  isObjectCall,
  type Node,
  staticKey,
  unwrap,
} from '../source/nodes.ts';
import { declaredIn, findDeclaration, type Meaning } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { mergedDeclarations } from './declared-members.ts';
import type { Program } from './program.ts';

export interface Located {
  module: SourceModule;
  node: Node;
}

/** What an expression stands for, as far as variables, imports and exports can be followed. */
export type Target =
  /** A declaration or an expression; a `Program` node is that module's exports. */
  | (Located & {
      kind: 'node';
      /** The first variable on the way that has a written type. */
      typed?: Located;
    })
  /** Something in a module that cannot be read, or with no specifier a global. */
  | { kind: 'outside'; specifier?: string; path: string[]; typed?: Located };

const maxSteps = 64;
const interopHelper = /^(?:_*import(?:Default|Star)|__toESM|_interopRequire(?:Default|Wildcard))$/;
export const aspectApi: RegExp = /^@?penweave\/aspect$/;
export const adviceApi: RegExp = /^@?penweave\/advice$/;

/** Follows names to their declarations, across modules, without running anything. */
export class References {
  readonly #program: Program;
  readonly #purpose: 'types' | 'code';
  readonly #stopsAtDeclarations: boolean;
  #steps = 0;

  /**
   * @param goal With `declarations`, a variable or field in TypeScript ends the way: it has a type
   * of its own, which need not be that of its value.
   */
  constructor(
    program: Program,
    purpose: 'types' | 'code',
    goal: 'values' | 'declarations' = 'values',
  ) {
    this.#program = program;
    this.#purpose = purpose;
    this.#stopsAtDeclarations = goal === 'declarations';
  }

  follow(module: SourceModule, expression: Node): Target {
    const node = unwrap(expression);
    const followed = this.#limited(() => this.#step(module, node));
    return followed ?? { kind: 'node', module, node };
  }

  /** Follows a dotted name that is written at `at`. */
  followPath(module: SourceModule, at: Node, path: string[], meaning: Meaning): Target | undefined {
    const [first = '', ...rest] = path;
    const root = this.#name(module, at, first, meaning);
    return rest.reduce<Target | undefined>((t, key) => t && this.member(t, key, meaning), root);
  }

  member(target: Target, key: string, meaning: Meaning = 'value'): Target | undefined {
    if (target.kind === 'outside') {
      const { specifier, path } = target;
      if (path.length === 0 && key === 'default') return target;
      return { kind: 'outside', specifier, path: [...path, key] };
    }
    const { module, node } = target;
    return this.#limited(() => {
      if (node.type === 'Program') return this.#exported(module, key, meaning, new Set());
      const takesValues = !this.#stopsAtDeclarations || !module.isTypeScript;
      const value =
        (takesValues ? ownValue(node, key) : undefined) ?? namespaceMember(node, key, meaning);
      return value && this.#declared(module, value, meaning);
    });
  }

  /** Cycles such as `const a = b, b = a` end here. */
  #limited(step: () => Target | undefined): Target | undefined {
    if (this.#steps >= maxSteps) return undefined;
    this.#steps++;
    try {
      return step();
    } finally {
      this.#steps--;
    }
  }

  #step(module: SourceModule, node: Node): Target | undefined {
    switch (node.type) {
      case 'Identifier':
        return this.#name(module, node, node.name, 'value');
      case 'MemberExpression': {
        const key = staticKey(node.property, node.computed);
        return key === undefined ? undefined : this.member(this.follow(module, node.object), key);
      }
      case 'SequenceExpression':
        return this.follow(module, node.expressions.at(-1)!);
      case 'AssignmentExpression':
        return node.operator === '=' ? this.follow(module, node.right) : undefined;
      case 'CallExpression': {
        const specifier = requiredSpecifier(node);
        if (specifier !== undefined) return this.#imported(module, specifier, '=', 'value');
        const passesOn = interopHelper.test(calleeName(node) ?? '') || isObjectCall(node, 'freeze');
        return passesOn && node.arguments[0] ? this.follow(module, node.arguments[0]) : undefined;
      }
      default:
        return undefined;
    }
  }

  #name(module: SourceModule, at: Node, name: string, meaning: Meaning): Target | undefined {
    const declaration = findDeclaration(at, name, meaning);
    if (declaration) return this.#declared(module, declaration, meaning, true);
    if (name === 'exports') return { kind: 'node', module, node: module.program };
    return { kind: 'outside', path: name === 'globalThis' ? [] : [name] };
  }

  #declared(
    module: SourceModule,
    node: Node,
    meaning: Meaning,
    isBinding = false,
  ): Target | undefined {
    if (node.type === 'Identifier' && (isBinding || node.parent?.type === 'VariableDeclarator')) {
      return this.#limited(() => this.#variable(module, node as oxc.BindingIdentifier));
    }
    if (node.type === 'Identifier') return this.#name(module, node, node.name, meaning);
    if (node.type === 'TSImportEqualsDeclaration') {
      const reference = node.moduleReference;
      return reference.type === 'TSExternalModuleReference'
        ? this.#imported(module, reference.expression.value, '=', meaning)
        : this.#limited(() => this.followPath(module, node, dottedPath(reference) ?? [], meaning));
    }
    if (node.parent?.type !== 'ImportDeclaration') return this.follow(module, node);
    const fixedName = node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const name = node.type === 'ImportSpecifier' ? exportName(node.imported) : fixedName;
    return this.#imported(module, node.parent.source.value, name, meaning);
  }

  #variable(module: SourceModule, id: oxc.BindingIdentifier): Target {
    const path: (string | undefined)[] = [];
    let pattern: Node = id;
    while (pattern.parent?.type === 'Property') {
      path.unshift(staticKey(pattern.parent.key, pattern.parent.computed));
      pattern = pattern.parent.parent!;
    }
    const declarator = pattern.parent?.type === 'VariableDeclarator' ? pattern.parent : undefined;
    const isRequired = declarator?.init && requiredSpecifier(declarator.init) !== undefined;
    if (this.#stopsAtDeclarations && module.isTypeScript && !(isRequired && !id.typeAnnotation))
      return { kind: 'node', module, node: id };
    const isConstant =
      (declarator?.parent as oxc.VariableDeclaration | undefined)?.kind === 'const' ||
      !module.outline.assignedNames.has(id.name);
    const value = path.reduce<Target | undefined>(
      (target, key) => (target && key !== undefined ? this.member(target, key) : undefined),
      declarator?.init && isConstant ? this.follow(module, declarator.init) : undefined,
    );
    const target = value ?? { kind: 'node', module, node: id };
    return id.typeAnnotation ? { ...target, typed: { module, node: id } } : target;
  }

  /** `name` is `*` for the namespace, and `=` for what `require` gives. */
  #imported(
    from: SourceModule,
    specifier: string,
    name: string,
    meaning: Meaning,
  ): Target | undefined {
    const module = this.#load(from, specifier);
    const whole = module && exportsOf(module).whole;
    if (whole && (name === '=' || name === '*')) {
      return this.#limited(() => this.#declared(module, whole, meaning));
    }
    const root: Target = module
      ? { kind: 'node', module, node: module.program }
      : { kind: 'outside', specifier, path: [] };
    return name === '*' || name === '=' ? root : this.member(root, name, meaning);
  }

  #load(from: SourceModule, specifier: string): SourceModule | undefined {
    if (aspectApi.test(specifier)) return undefined;
    if (this.#purpose === 'code' && adviceApi.test(specifier)) return undefined;
    const path = this.#program.host.resolve(specifier, from.path, this.#purpose);
    return path === undefined ? undefined : this.#program.module(path);
  }

  #exported(
    module: SourceModule,
    name: string,
    meaning: Meaning,
    seen: Set<string>,
  ): Target | undefined {
    if (seen.has(module.path)) return undefined;
    seen.add(module.path);
    const { named, stars, whole } = exportsOf(module);
    const entry = named.get(name);
    if (entry?.kind === 'local') return this.#name(module, module.program, entry.name, meaning);
    if (entry?.kind === 'value') return this.#declared(module, entry.node, meaning);
    if (entry) return this.#imported(module, entry.specifier, entry.name, meaning);
    if (whole) {
      const value = this.#declared(module, whole, meaning);
      return name === 'default' ? value : value && this.member(value, name, meaning);
    }
    if (name === 'default') return { kind: 'node', module, node: module.program };
    for (const specifier of stars) {
      if (aspectApi.test(specifier)) continue;
      const source = this.#load(module, specifier);
      const found = source && this.#exported(source, name, meaning, seen);
      if (found) return found;
    }
    const api = stars.find((specifier) => aspectApi.test(specifier));
    return api === undefined ? undefined : { kind: 'outside', specifier: api, path: [name] };
  }
}

/** The value of a property of an object literal, or of a static member. */
function ownValue(node: Node, key: string): Node | undefined {
  const statics = isClass(node) ? node.body.body.filter((e) => 'static' in e && e.static) : [];
  const elements: readonly Node[] = node.type === 'ObjectExpression' ? node.properties : statics;
  for (const element of elements.toReversed()) {
    if (!('key' in element && 'value' in element && 'computed' in element)) continue;
    if ('kind' in element && (element.kind === 'get' || element.kind === 'set')) continue;
    if (staticKey(element.key, element.computed) === key) return element.value ?? undefined;
  }
  return undefined;
}

function namespaceMember(node: Node, key: string, meaning: Meaning): Node | undefined {
  for (const merged of mergedDeclarations(node)) {
    const block = merged.type === 'TSModuleDeclaration' ? merged.body : undefined;
    const found = block && declaredIn(block, key, meaning);
    if (found) return found;
  }
  return undefined;
}
