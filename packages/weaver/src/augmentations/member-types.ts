// The types of introduced members, as a `.d.ts` file in another folder has to write them.
//
// A type is copied where the aspect spells it out. Otherwise it is looked up through the type of
// the aspect, which is circular if some advice returns a value that depends on that very member.
import type * as oxc from 'oxc-parser';
import { applyEdits, type Edit } from '../emit/edits.ts';
import { quote } from '../emit/quote.ts';
import { exportName, exportsOf } from '../source/exports.ts';
import { containsNode, isClass, type Node, parametersOf } from '../source/nodes.ts';
import { declaredIn } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { type Member, writtenType } from '../types/members.ts';
import type { Program } from '../types/program.ts';
import { literalType } from '../types/type-text.ts';
import type { AugmentationOptions } from '../weaver.ts';

export class MemberTypes {
  readonly #program: Program;
  readonly #options: AugmentationOptions;

  constructor(program: Program, options: AugmentationOptions) {
    this.#program = program;
    this.#options = options;
  }

  /** A line of a `declare class`. `holder` is the type of an instance of the introduced class. */
  instanceMember(member: Member, holder: string, all: readonly Member[]): string {
    const { name, kind, node, modifiers, isAccessor } = member;
    // The aspect's type shows only what is public.
    const isProtected = modifiers.includes('protected');
    const lookUp = isProtected ? 'any' : `${holder}[${quote(name)}]`;
    const head = isProtected ? '  protected ' : '  ';
    if (kind === 'method' && !isAccessor) {
      const signature = this.#signature(member.module, node as oxc.Function);
      if (signature) return `${head}${quote(name)}${signature};\n`;
      // Only a method can be overridden by a method, but a generic one would lose its parameters.
      if ((node as oxc.Function).typeParameters) return `${head}${quote(name)}: ${lookUp};\n`;
      return `${head}${quote(name)}(...args: Parameters<${lookUp}>): ReturnType<${lookUp}>;\n`;
    }
    const halves = all.filter((other) => other.name === name);
    const isReadonly =
      modifiers.includes('readonly') ||
      (isAccessor && halves.every((half) => half.parameters.length === 0));
    const isOptional = 'optional' in node && node.optional;
    const type =
      this.#valueType(halves.find((half) => half.parameters.length === 0) ?? member) ?? lookUp;
    const key = quote(name) + (isOptional ? '?' : '');
    return `${head}${isReadonly ? 'readonly ' : ''}${key}: ${type};\n`;
  }

  /** Lines of a `namespace`. `holder` is the type of the introduced class. */
  staticMember(member: Member, holder: string): string {
    const { name, kind, initializer, modifiers } = member;
    if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) return '';
    const type = (kind === 'field' && this.#valueType(member)) || `${holder}[${quote(name)}]`;
    const value = `    ${modifiers.includes('readonly') ? 'const' : 'let'} ${name}: ${type};\n`;
    return isClass(initializer) ? `${value}    type ${name} = Instance<typeof ${name}>;\n` : value;
  }

  #valueType({ module, type, typeNode, parameters }: Member): string | undefined {
    if (parameters.length > 0) return undefined;
    return typeNode ? this.#copy(module, typeNode) : type;
  }

  #signature(module: SourceModule, fn: oxc.Function): string | undefined {
    const parameters = parametersOf(fn).map((parameter, index) => {
      const written = writtenType(parameter);
      const target =
        parameter.type === 'AssignmentPattern'
          ? parameter.left
          : parameter.type === 'RestElement'
            ? parameter.argument
            : parameter;
      const initial = parameter.type === 'AssignmentPattern' ? parameter.right : undefined;
      const type = written ? this.#copy(module, written) : initial && literalType(initial);
      const name = target.type === 'Identifier' ? target.name : `argument${index}`;
      const isOptional = initial || ('optional' in parameter && parameter.optional);
      return (
        type &&
        `${parameter.type === 'RestElement' ? '...' : ''}${name}${isOptional ? '?' : ''}: ${type}`
      );
    });
    const typeParameters = fn.typeParameters ? this.#copy(module, fn.typeParameters) : '';
    const result = fn.returnType ? this.#copy(module, fn.returnType.typeAnnotation) : undefined;
    const isWhole = [...parameters, typeParameters, result].every((part) => part !== undefined);
    return isWhole ? `${typeParameters}(${parameters.join(', ')}): ${result}` : undefined;
  }

  /** The text of a type, with each name that its module declares turned into an `import()`. */
  #copy(module: SourceModule, type: Node): string | undefined {
    const edits: Edit[] = [];
    const isOutOfReach = containsNode(type, (node) => {
      if (node.type === 'TSTypeQuery' || node.type === 'TSImportType') return true;
      if (node.type !== 'TSTypeReference') return false;
      let root = node.typeName;
      while (root.type === 'TSQualifiedName') root = root.left;
      const declaration =
        root.type === 'Identifier' && declaredIn(module.program, root.name, 'type');
      if (!declaration) return false;
      const text = this.#reach(module, declaration, module.textOf(root));
      if (text) edits.push({ start: root.start - type.start, end: root.end - type.start, text });
      return !text;
    });
    return isOutOfReach
      ? undefined
      : applyEdits(
          module.textOf(type),
          edits.toSorted((a, b) => a.start - b.start),
        );
  }

  #reach(module: SourceModule, declaration: Node, name: string): string | undefined {
    const { importSpecifier } = this.#options;
    const { parent } = declaration;
    if (parent?.type !== 'ImportDeclaration') {
      return exportsOf(module).named.has(name)
        ? `import(${quote(importSpecifier(module.path))}).${name}`
        : undefined;
    }
    const written = parent.source.value;
    const path = written.startsWith('.')
      ? this.#program.host.resolve(written, module.path, 'types')
      : undefined;
    const source = `import(${quote(path ? importSpecifier(path) : written)})`;
    if (declaration.type === 'ImportNamespaceSpecifier') return source;
    if (declaration.type !== 'ImportSpecifier') return `${source}.default`;
    return `${source}.${exportName(declaration.imported)}`;
  }
}
