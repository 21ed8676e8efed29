import type * as oxc from 'oxc-parser';
import { parseWhole } from '../pointcut/cursor.ts';
import { parseTypePattern } from '../pointcut/parse-pattern.ts';
import { collecting, type Problem, ProblemError, type Span } from '../problem.ts';
import { exportsOf } from '../source/exports.ts';
import { isFunction, type Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { didYouMean } from '../suggest.ts';
import { namingOf } from '../types/naming.ts';
import { type Located, References } from '../types/references.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { Constants } from './constants.ts';
import { type AspectDefinition, type Binding, titleOf } from './definition.ts';
import { PointcutReader } from './pointcut-reader.ts';
import type { Trust } from './read-advice.ts';
import { memberKinds, predicatesOf, readMember } from './read-member.ts';

interface Exported {
  file: SourceModule;
  binding: Binding;
  value: Located;
}

const optionNames = ['scope', 'requires'];

/** Reads the aspects that some files export, from their syntax alone. */
export class AspectReader {
  readonly #types: TypeSystem;
  readonly #constants: Constants;
  readonly #problems: Problem[];
  readonly #trust: Trust;

  constructor(types: TypeSystem, problems: Problem[], trust: Trust) {
    this.#trust = trust;
    this.#types = types;
    this.#constants = new Constants(new References(types.program, 'code'));
    this.#problems = problems;
  }

  read(paths: readonly string[]): AspectDefinition[] {
    const files = [...new Set(paths)].flatMap((path) => this.#load(path) ?? []);
    const byCall = new Map<Node, Exported>();
    for (const exported of files.flatMap((file) => this.#exports(file))) {
      const { file, value } = exported;
      if (this.#constants.apiCall(value) !== 'aspect') continue;
      // An aspect that is also re-exported is still one aspect.
      const known = byCall.get(value.node);
      if (!known || (file === value.module && known.file !== file))
        byCall.set(value.node, exported);
    }
    for (const module of files) {
      for (const node of module.outline.invocations) {
        if (byCall.has(node) || this.#constants.apiCall({ module, node }) !== 'aspect') continue;
        const fix = 'Write `export const Name = aspect({ … })` at the top level of the file.';
        this.#problems.push({
          id: 'invalid-aspect',
          severity: 'error',
          message: 'this aspect is not exported',
          span: module.spanOf(node),
          notes: [fix],
        });
      }
    }
    return [...byCall.values()].map((exported) => this.#aspect(exported));
  }

  #load(path: string): SourceModule | undefined {
    const module = this.#types.program.module(path);
    if (module?.problems.length === 0) return module;
    const missing: Problem = {
      id: 'invalid-aspect',
      severity: 'error',
      message: `the aspect file "${path}" cannot be read`,
      notes: ['It must exist, and be TypeScript or JavaScript.'],
    };
    this.#problems.push(...(module?.problems ?? [missing]));
    return undefined;
  }

  #exports(file: SourceModule): Exported[] {
    const { named, whole } = exportsOf(file);
    const wholeValue = whole && this.#constants.follow({ module: file, node: whole });
    const isHolder = wholeValue?.node.type === 'ObjectExpression';
    const held =
      isHolder && collecting([], () => this.#constants.properties(wholeValue, 'exports'));
    const names = [...named.keys(), ...(held ? held.keys() : whole ? ['default'] : [])];
    const stem = file.path.replace(/^.*[\\/]/, '').replace(/(?:\.aspect)?\.\w+$/, '');
    return names.flatMap((exportName) => {
      const root = { kind: 'node', module: file, node: file.program } as const;
      const value = this.#constants.references.member(root, exportName);
      if (value?.kind !== 'node') return [];
      const ownName =
        exportName === 'default' ? namingOf(value.node, value.module)?.name : exportName;
      const label = `${ownName === undefined || ownName === 'default' ? stem : ownName}@${stem}`;
      const wholeExport = whole && (exportName === 'default' ? 'is' : 'holds');
      return {
        file,
        value,
        binding: { path: file.path, exportName, label, wholeExport, source: file },
      };
    });
  }

  #aspect({ file, binding, value: { module, node } }: Exported): AspectDefinition {
    const name = binding.label.slice(0, binding.label.indexOf('@'));
    const aspect: AspectDefinition = {
      name,
      qualifiedName: `${file.identity.name}.${name}`,
      binding,
      module: file,
      span: module.spanOf(namingOf(node, module)?.nameNode ?? node),
      scopes: [],
      requires: [],
      members: [],
      predicates: new Map(),
    };
    const [members = node, options] = (node as oxc.CallExpression).arguments;
    collecting(this.#problems, () => this.#members(aspect, { module, node: members }));
    if (options) collecting(this.#problems, () => this.#options(aspect, { module, node: options }));
    return aspect;
  }

  #members(aspect: AspectDefinition, at: Located): void {
    const constants = this.#constants;
    const types = this.#types;
    const properties = constants.properties(at, `the body of ${aspect.name}`);
    const pointcuts = new PointcutReader(types.program, constants, properties);
    const others = new Map<string, Span>();
    for (const [key, property] of properties) {
      const value = constants.follow(property);
      const kind = constants.apiCall(value);
      const span = property.module.spanOf(property.key);
      if (kind !== undefined && memberKinds.includes(kind)) {
        const reading = {
          aspect,
          key,
          module: property.module,
          span,
          constants,
          pointcuts,
          types,
          trust: this.#trust,
        };
        collecting(this.#problems, () => aspect.members.push(readMember(reading, kind, value)));
      } else if (!constants.isString(value)) {
        aspect.predicates.set(key, { binding: aspect.binding, key });
        if (!isFunction(value.node)) others.set(key, span);
      }
    }
    for (const { predicate, span } of aspect.members.flatMap(predicatesOf)) {
      others.delete(predicate);
      collecting(this.#problems, () => this.#predicate(aspect, predicate, span));
    }
    for (const [key, span] of others) {
      this.#problems.push({
        id: 'invalid-aspect',
        severity: 'error',
        message: `${titleOf({ aspect, key })} is neither advice nor a declaration`,
        span,
        notes: [
          `A member is a direct call of ${memberKinds.join(', ')}; ` +
            'a named pointcut; or a function for if().',
          'The weaver does not run aspects, so it cannot see into a function that makes a member.',
        ],
      });
    }
  }

  #predicate(aspect: AspectDefinition, name: string, span: Span): void {
    if (aspect.predicates.has(name)) return;
    const exports = this.#exports(aspect.module);
    const exported = exports.find(({ binding }) => binding.exportName === name);
    if (exported) return void aspect.predicates.set(name, { binding: exported.binding });
    throw new ProblemError(
      'invalid-pointcut',
      `if() cannot reach a function named "${name}"`,
      span,
      ...didYouMean(name, [
        ...aspect.predicates.keys(),
        ...exports.map((e) => e.binding.exportName),
      ]),
      `Make it a member of ${aspect.name}, or export it from ${aspect.module.identity.file}.`,
    );
  }

  #options(aspect: AspectDefinition, at: Located): void {
    for (const [key, value] of this.#constants.properties(at, `the options of ${aspect.name}`)) {
      if (!optionNames.includes(key)) {
        const notes = [
          ...didYouMean(key, optionNames),
          `The options are ${optionNames.join(' and ')}.`,
        ];
        throw new ProblemError(
          'invalid-aspect',
          `"${key}" is not an option of an aspect`,
          value.module.spanOf(value.key),
          ...notes,
        );
      }
      for (const text of this.#constants.strings(value, `the ${key} of ${aspect.name}`)) {
        if (key === 'scope') aspect.scopes.push(parseWhole(text, parseTypePattern));
        else aspect.requires.push({ text: text.value, span: text.locate(0, text.value.length) });
      }
    }
  }
}
