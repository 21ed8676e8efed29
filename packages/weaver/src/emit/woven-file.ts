import type { Binding } from '../aspects/definition.ts';
import { isInServerFunction } from '../shadows/foreign-syntax.ts';
import { type JoinPointKind, printParameters, printType } from '../shadows/shadow.ts';
import { thisAccess, thisOwner } from '../source/context.ts';
import type { Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { Parameter } from '../types/members.ts';
import { Edits } from './edits.ts';
import type { Plan } from './plan.ts';
import { quote } from './quote.ts';
import type { Site, Step } from './step.ts';
import type { SupportName } from './support.ts';

const kindLetters: Record<JoinPointKind, string> = {
  'method-execution': 'm',
  'constructor-execution': 'c',
  'method-call': 'M',
  'constructor-call': 'C',
  'field-get': 'g',
  'field-set': 's',
  'exception-handler': 'h',
  staticinitialization: 'i',
};

function encodeField(text: string): string {
  return /[%~]/.test(text) ? text.replaceAll('%', '%25').replaceAll('~', '%7E') : text;
}

function parameterName({ name = '', rest }: Parameter): string {
  return rest ? `...${name}` : name;
}

/** Svelte keeps names that start with `$` for itself. */
const basePrefix = 'pw$';

function unusedPrefix(source: string): string {
  // An identifier may be spelt with escapes.
  const text = source.includes('\\u')
    ? source.replaceAll(/\\u(?:00|\{0*)([2-7][\da-f])\}?/gi, (_, code: string) =>
        String.fromCharCode(Number.parseInt(code, 16)),
      )
    : source;
  let prefix = basePrefix;
  while (text.includes(prefix)) prefix += '$';
  return prefix;
}

export interface Entry {
  name: string;
  chain: number;
  plan: Plan;
  /** If the plan is gated: its variable, and one site of each declaring type that it stands for. */
  flag: string | undefined;
  types: Map<string | undefined, number>;
}

/** A file in the making. What it writes for the runtime is format 2 of `@penweave/aspect`. */
export class WovenFile {
  readonly module: SourceModule;
  readonly edits: Edits;
  /** Starts every generated name, and occurs nowhere in the source. */
  readonly prefix: string;
  readonly bindings: Binding[] = [];
  /** Each as JSON, with its index. */
  readonly chains: Map<string, number> = new Map();
  /** The specs of the functions whose advice reads the join point. */
  readonly sites: string[] = [];
  /** One for each way in which functions call a chain. */
  readonly entries: Map<string, Entry> = new Map();
  readonly variables: string[] = [];
  readonly support: Set<SupportName> = new Set();
  /** Statements to run before the module's own. */
  readonly prologue: string[] = [];
  /** Classes that `declareParents` gives their first superclass. */
  readonly newlyDerived: Set<Node> = new Set();
  /** What stands for `this` in the arrows that are no longer written as arrows. */
  readonly thisInside: Map<Node, string> = new Map();
  readonly #hasServerCode: boolean;

  constructor(module: SourceModule) {
    this.module = module;
    this.edits = new Edits(module.text);
    this.prefix = unusedPrefix(module.text);
    this.#hasServerCode = /use (?:server|cache)/.test(module.text);
  }

  /** The name of a support function, which the file then includes. */
  use(name: SupportName): string {
    this.support.add(name);
    return this.prefix + name;
  }

  /** A new variable at the top level. */
  variable(): string {
    const name = this.prefix + this.variables.length;
    this.variables.push(name);
    return name;
  }

  bindingIndex(binding: Binding): number {
    const index = this.bindings.findIndex(
      ({ path, exportName }) => path === binding.path && exportName === binding.exportName,
    );
    return index < 0 ? this.bindings.push(binding) - 1 : index;
  }

  /** The expression for `this` at a node, where there is one that cannot throw. */
  thisAt(node: Node): string {
    if (thisAccess(node) !== 'ready' || this.isInServerFunction(node)) return 'void 0';
    const owner = this.thisInside.size > 0 ? thisOwner(node) : node;
    for (let at = node; at !== owner; at = at.parent!) {
      const standIn = this.thisInside.get(at);
      if (standIn) return standIn;
    }
    return 'this';
  }

  isInServerFunction(node: Node): boolean {
    return this.#hasServerCode && isInServerFunction(this.module, node);
  }

  entryFor(site: Site, plan: Plan): Entry {
    const chain = this.#chainIndex(site.steps);
    const key = `${chain}${plan.form}`;
    const { prefix, entries } = this;
    if (!entries.has(key)) {
      const flag = plan.isGated ? this.variable() : undefined;
      entries.set(key, { name: `${prefix}a${entries.size}`, chain, plan, flag, types: new Map() });
    }
    return entries.get(key)!;
  }

  /** The call by which a function runs its advice, less the closing parenthesis. */
  entryCall(site: Site, entry: Entry, flags: string, self: string, args: string): string {
    const { name, plan, chain, types } = entry;
    if (plan.reads === 0) return `${name}(${this.prefix}j`;
    const index = this.sites.push(this.#spec(site, flags, chain)) - 1;
    if (plan.isGated) types.set(site.shadow.signature.declaringType?.name, index);
    return `${name}(${index}${plan.reads === 2 ? `,${self},${args}` : ''}`;
  }

  /** The string literal that describes a site to the runtime. */
  spec(site: Site): string {
    return this.#spec(site, '', this.#chainIndex(site.steps));
  }

  #spec({ shadow }: Site, flags: string, chain: number): string {
    const { kind, signature, anchor } = shadow;
    const { line, column } = this.module.position(anchor.start);
    const moduleName = this.module.identity.name;
    const type = signature.declaringType?.name ?? 'any';
    const isLocal = type === moduleName || type.startsWith(`${moduleName}.`);
    const result = printType(signature.type);
    const hasParameters = signature.kind !== 'field' && kind !== 'staticinitialization';
    const texts = [
      isLocal ? type.slice(moduleName.length) : type,
      signature.name,
      result === 'any' ? '' : result,
      hasParameters ? printParameters(signature) : '',
      signature.member?.parameters.map(parameterName).join() ?? '',
    ];
    while (texts.at(-1) === '') texts.pop();
    const place = `${kindLetters[kind]}${flags}~${chain}~${line}~${column}`;
    return quote(texts.reduce((spec, text) => `${spec}~${encodeField(text)}`, place));
  }

  #chainIndex(steps: readonly Step[]): number {
    const chain = steps.map((step) => {
      // A flow needs nothing of its aspect but the runtime that comes with it.
      const binding = this.bindingIndex(step.binding);
      const { condition } = step;
      if (step.kind === 'flow') return condition ? [step.flow, condition] : [step.flow];
      if (step.flows.length > 0) return [binding, step.key, condition ?? 0, step.flows];
      return condition ? [binding, step.key, condition] : [binding, step.key];
    });
    const withIndexes = (_: string, value: unknown): unknown =>
      typeof value === 'object' && !Array.isArray(value)
        ? this.bindingIndex(value as Binding)
        : value;
    const isConditional = steps.some(({ condition }) => condition);
    const json = JSON.stringify(chain, isConditional ? withIndexes : undefined);
    if (!this.chains.has(json)) this.chains.set(json, this.chains.size);
    return this.chains.get(json)!;
  }
}
