import type { SyntaxTree } from '@penweave/problems/internal/syntax';
import type { Node } from 'oxc-parser';
import type * as oxc from 'oxc-parser';
import type { Declaration } from './declaration.ts';
import { literalValue, nameOf } from './literals.ts';
import { readAnnotations } from './read-annotations.ts';
import { readReference, readType } from './read-types.ts';
import type { TypeScope } from './read-types.ts';

/** The module whose declarations are being read. */
export interface ModuleScope {
  tree: SyntaxTree;
  name: string;
  file: string;
  /** Looks a name up as code within `from` would. */
  resolve(name: string, from: Declaration): Declaration | undefined;
}

type Kind = Declaration['kind'];

/** The fields that the many kinds of node share, where they have them. */
interface Parts {
  id?: Node | null;
  key?: Node;
  computed?: boolean;
  accessibility?: string | null;
  typeParameters?: oxc.TSTypeParameterDeclaration | null;
  params?: Node[];
  typeAnnotation?: Node | null;
  returnType?: Node | null;
}

const FLAGS = 'declare static abstract override readonly async generator const optional'.split(' ');
const METHOD_KINDS: Record<string, Kind> = { get: 'getter', set: 'setter', method: 'method' };

/** As in TypeScript, interfaces or enums that share a name in one scope are one declaration. */
function merged(declarations: Declaration[]): Declaration[] {
  const firsts = new Map<string, Declaration>();
  return declarations.filter((later) => {
    if (later.kind !== 'interface' && later.kind !== 'enum') return true;
    const first = firsts.get(later.name);
    if (!first) return firsts.set(later.name, later);
    for (const member of later.members) member.parent = first;
    first.members.push(...later.members);
    first.extends.push(...later.extends);
    first.annotations.push(...later.annotations);
    return false;
  });
}

/** Turns the syntax tree of one module into the model that processors see. */
export class DeclarationReader {
  readonly #module: ModuleScope;

  constructor(module: ModuleScope) {
    this.#module = module;
  }

  readStatements(statements: readonly Node[], parent?: Declaration): Declaration[] {
    const all = statements.flatMap((whole) => {
      const node = 'declaration' in whole ? whole.declaration : whole;
      const found = node ? this.#statement(node, whole, parent) : [];
      for (const declaration of whole === node ? [] : found) {
        const isDefault = whole.type === 'ExportDefaultDeclaration';
        declaration.exportedAs = isDefault ? 'default' : declaration.name;
      }
      return found;
    });
    return merged(all);
  }

  #statement(node: Node, whole: Node, parent?: Declaration): Declaration[] {
    const make = (kind: Kind, ...nodes: Node[]): Declaration =>
      this.#make(kind, nodes.length > 0 ? nodes : [node], whole, parent);
    switch (node.type) {
      case 'ClassDeclaration': {
        const made = make('class');
        const scope = this.#scope(made);
        const { superClass, superTypeArguments } = node;
        made.extends = superClass ? [readReference(superClass, superTypeArguments, scope)] : [];
        made.implements = (node.implements ?? []).map((each) => readType(each, scope));
        made.members = scope.readMembers(node.body.body);
        return [made];
      }
      case 'TSInterfaceDeclaration': {
        const made = make('interface');
        made.extends = node.extends.map((each) => readType(each, this.#scope(made)));
        made.members = this.#scope(made).readMembers(node.body.body);
        return [made];
      }
      case 'TSEnumDeclaration': {
        const made = make('enum');
        let next: number | undefined = 0;
        made.members = node.body.members.map((member) => {
          const value = member.initializer ? literalValue(member.initializer) : next;
          next = typeof value === 'number' ? value + 1 : undefined;
          return Object.assign(this.#make('enum-member', [member], member, made), { value });
        });
        return [made];
      }
      case 'TSModuleDeclaration': {
        const made = make('namespace');
        made.members = this.readStatements(node.body?.body ?? [], made);
        return [made];
      }
      case 'TSTypeAliasDeclaration':
        return [make('type')];
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
        return [make('function')];
      case 'VariableDeclaration':
        return node.declarations
          .filter(({ id }) => id.type === 'Identifier')
          .map(({ id, init }) =>
            init?.type === 'ArrowFunctionExpression' || init?.type === 'FunctionExpression'
              ? make('function', id, init)
              : Object.assign(make('variable', id), { value: literalValue(init) }),
          );
      default:
        return [];
    }
  }

  #member(node: Node, parent: Declaration): Declaration[] {
    switch (node.type) {
      case 'MethodDefinition':
      case 'TSAbstractMethodDefinition': {
        const kind = node.kind === 'constructor' ? node.kind : METHOD_KINDS[node.kind]!;
        const properties = node.value.params.filter(({ type }) => type === 'TSParameterProperty');
        return [
          this.#make(kind, [node, node.value], node, parent),
          ...properties.map((property) => this.#parameter('field', property, parent)),
        ];
      }
      case 'TSMethodSignature':
        return [this.#make(METHOD_KINDS[node.kind]!, [node], node, parent)];
      case 'PropertyDefinition':
      case 'TSAbstractPropertyDefinition':
      case 'AccessorProperty':
      case 'TSAbstractAccessorProperty': {
        const value = literalValue(node.value);
        return [Object.assign(this.#make('field', [node], node, parent), { value })];
      }
      case 'TSPropertySignature':
        return [this.#make('field', [node], node, parent)];
      case 'TSCallSignatureDeclaration':
        return [this.#make('call', [node], node, parent, '()')];
      case 'TSConstructSignatureDeclaration':
        return [this.#make('constructor', [node], node, parent, 'constructor')];
      case 'TSIndexSignature':
        return [this.#make('index', [node], node, parent, '[]')];
      default:
        return [];
    }
  }

  #parameter(kind: Kind, whole: Node, parent: Declaration): Declaration {
    const node = whole.type === 'TSParameterProperty' ? whole.parameter : whole;
    const isRest = node.type === 'RestElement';
    const hasDefault = node.type === 'AssignmentPattern';
    const target = hasDefault ? node.left : isRest ? node.argument : node;
    const made = this.#make(kind, [target, node, whole], whole, parent, nameOf(target) ?? '');
    if (isRest) made.modifiers.push('rest');
    if (hasDefault && kind === 'parameter') made.modifiers.push('optional');
    return Object.assign(made, { value: hasDefault ? literalValue(node.right) : undefined });
  }

  /** @param nodes The one with the name, then any that hold the rest, as a method's function. */
  #make(kind: Kind, nodes: Node[], whole: Node, parent?: Declaration, given?: string): Declaration {
    const { tree, file } = this.#module;
    const all = nodes as (Parts & Record<string, unknown>)[] & Node[];
    const part = <Key extends keyof Parts>(key: Key): Parts[Key] =>
      all.map((node: Parts) => node[key]).find((value) => value != null);
    const { id, key, computed } = all[0] as Parts;
    const named = id ?? key ?? nodes[0]!;
    const spelled = computed ? `[${tree.text.slice(named.start, named.end)}]` : nameOf(named);
    const name = given ?? spelled ?? 'default';
    const visibility = name.startsWith('#') ? 'private' : part('accessibility');
    const isAbstract = nodes[0]!.type.startsWith('TSAbstract');
    const end = (named as Parts).typeAnnotation?.start ?? named.end;
    const made: Declaration = {
      kind,
      name,
      qualifiedName: `${parent?.qualifiedName ?? this.#module.name}.${name}`,
      file,
      span: { path: tree.path, start: named.start, end },
      modifiers: [
        ...(visibility ? [visibility] : []),
        ...FLAGS.filter((flag) => all.some((n) => n[flag]) || (isAbstract && flag === 'abstract')),
      ],
      ...readAnnotations(tree, whole),
      parent,
      members: [],
      parameters: [],
      typeParameters: [],
      extends: [],
      implements: [],
    };
    // With no way up, a declaration can be printed and turned into JSON.
    Object.defineProperty(made, 'parent', { enumerable: false });
    made.typeParameters = (part('typeParameters')?.params ?? []).map((node) => {
      const parameter = this.#make('type-parameter', [node], node, made, node.name.name);
      const [type, defaultType] = [node.constraint, node.default].map(
        (bound) => (bound && readType(bound, this.#scope(parameter))) ?? undefined,
      );
      return Object.assign(parameter, { type, defaultType });
    });
    made.parameters = (part('params') ?? []).map((p) => this.#parameter('parameter', p, made));
    const type = part('returnType') ?? part('typeAnnotation');
    if (type) made.type = readType(type, this.#scope(made));
    return made;
  }

  #scope(owner: Declaration): TypeScope {
    return {
      text: this.#module.tree.text,
      resolve: (name) => this.#module.resolve(name, owner),
      readMembers: (nodes) => nodes.flatMap((node) => this.#member(node, owner)),
    };
  }
}
