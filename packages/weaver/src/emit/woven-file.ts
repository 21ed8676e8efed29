import type * as oxc from 'oxc-parser';
import type { Advice, Binding } from '../aspects/definition.ts';
import type { Condition } from '../match/outcome.ts';
import { type JoinPointKind, printParameters, printType, type Shadow } from '../shadows/shadow.ts';
import { thisAccess } from '../source/context.ts';
import type { Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { Parameter } from '../types/members.ts';
import { Edits } from './edits.ts';
import { quote } from './quote.ts';
import type { SupportName } from './support.ts';

/** One layer around a join point: advice, or the entry into a control flow. */
export type Step = { binding: Binding; condition?: Condition } & (
  | { kind: 'flow'; flow: string }
  | {
      kind: Advice['kind'];
      key: string;
      flows: string[];
    }
);

/** A shadow with the steps to weave around it. */
export interface Site {
  shadow: Shadow;
  steps: Step[];
}

/** Whether a step needs the join point as a function to call. */
export function wraps({ kind }: Pick<Step, 'kind'>): boolean {
  return kind === 'around' || kind === 'flow';
}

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

export const basePrefix = '$pw';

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

/** A file in the making. What it writes for the runtime is format 1 of `@penweave/aspect`. */
export class WovenFile {
  readonly module: SourceModule;
  readonly edits: Edits;
  /** Starts every generated name, and occurs nowhere in the source. */
  readonly prefix: string;
  readonly bindings: Binding[] = [];
  /** Each as JSON, with its index. */
  readonly chains: Map<string, number> = new Map();
  readonly variables: string[] = [];
  readonly support: Set<SupportName> = new Set();
  /** Statements to run before the module's own. */
  readonly prologue: string[] = [];
  /** Classes that `declareParents` gives their first superclass. */
  readonly newlyDerived: Set<Node> = new Set();

  constructor(module: SourceModule) {
    this.module = module;
    this.edits = new Edits(module.text);
    this.prefix = unusedPrefix(module.text);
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
    return thisAccess(node) === 'ready' ? 'this' : 'void 0';
  }

  /**
   * The expression for a class in its static code. When TypeScript compiles a decorated class for
   * an older target, `this` there becomes `undefined`.
   */
  classIn({ id }: oxc.Class): string {
    return this.module.isTypeScript && id ? id.name : 'this';
  }

  /** The string literal that describes a site to the runtime. */
  spec({ shadow, steps }: Site, flags = ''): string {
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
    const place = `${kindLetters[kind]}${flags}~${this.#chainIndex(steps)}~${line}~${column}`;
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
