import type { Declaration, TypeNode } from '@penweave/build';

type Reference = Extract<TypeNode, { kind: 'reference' }>;

const PRIMITIVES = ['string', 'number', 'boolean', 'bigint', 'symbol', 'undefined'];
const INSTANCES = ['Date', 'RegExp', 'Error', 'Uint8Array', 'ArrayBuffer'];

/** As in TypeScript, a function that has the fields of an object type is of that type. */
const isObject = (value: string): string => `Object(${value}) === ${value}`;
const isSignature = ({ kind }: Declaration): boolean => kind === 'call' || kind === 'constructor';
const literal = (value: unknown): string =>
  typeof value === 'bigint' ? `${value}n` : JSON.stringify(value);

/**
 * Writes one function for each named type that it meets. A type parameter becomes a parameter
 * that holds a check, so a recursive generic type needs no expanding, only a call.
 */
export class GuardWriter {
  readonly #refuse: (message: string, at: Declaration) => void;
  readonly #names = new Map<Declaration, string>();

  constructor(refuse: (message: string, at: Declaration) => void) {
    this.#refuse = refuse;
  }

  functionFor(declaration: Declaration): string {
    if (!this.#names.has(declaration)) {
      const taken = new Set(this.#names.values());
      let name = `check${declaration.name}`;
      while (taken.has(name)) name += '_';
      this.#names.set(declaration, name);
    }
    return this.#names.get(declaration)!;
  }

  /** The functions asked for so far, and those that they call. */
  functions(): string[] {
    const written: string[] = [];
    // A map's iteration takes in the entries that writing adds.
    for (const [declaration, name] of this.#names) {
      const checks = declaration.typeParameters.map(
        (each) => `_is${each.name}: (v: any) => boolean`,
      );
      const body = this.#body(declaration);
      written.push(
        `function ${name}(${['_v: any', ...checks].join(', ')}): boolean {\n  return ${body};\n}`,
      );
    }
    return written;
  }

  #body(declaration: Declaration): string {
    const { kind, type, members } = declaration;
    if (kind === 'type') return this.#test(type!, '_v', declaration);
    if (kind === 'interface') {
      const bases = declaration.extends.map((base) => this.#test(base, '_v', declaration));
      return `(\n    ${[...this.#fields(members, '_v'), ...bases].join(' &&\n    ')}\n  )`;
    }
    const options = (kind === 'enum' ? members : [declaration]).map((member) =>
      member.value === undefined
        ? this.#unsupported(`the computed value of "${member.name}"`, member)
        : `_v === ${literal(member.value)}`,
    );
    return options.join(' || ') || 'false';
  }

  #fields(members: readonly Declaration[], value: string): string[] {
    const tests = members.flatMap((member) => {
      const { kind, name, type, modifiers } = member;
      if (kind === 'index') return this.#dictionary(type, value, member);
      if (kind === 'setter' || isSignature(member)) return [];
      if (name.startsWith('[')) return this.#unsupported(`the computed key ${name}`, member);
      const field = `${value}[${JSON.stringify(name)}]`;
      const test =
        kind === 'method' ? `typeof ${field} === 'function'` : this.#test(type, field, member);
      return modifiers.includes('optional') ? `(${field} === undefined || ${test})` : test;
    });
    const shape = members.some(isSignature) ? `typeof ${value} === 'function'` : isObject(value);
    return [shape, ...tests];
  }

  #check(type: TypeNode | undefined, at: Declaration): string {
    return `(_v: any) => ${this.#test(type, '_v', at)}`;
  }

  /** An expression that tells whether `value` has the type. */
  #test(type: TypeNode | undefined, value: string, at: Declaration): string {
    switch (type?.kind) {
      case undefined:
        return 'true';
      case 'keyword':
        return this.#keyword(type.name, value, at);
      case 'literal':
        return `${value} === ${literal(type.value)}`;
      case 'function':
        return `typeof ${value} === 'function'`;
      case 'array':
        return this.#every(type.element, value, at);
      case 'union':
      case 'intersection': {
        const parts = type.types.map((each) => this.#test(each, value, at));
        return `(${parts.join(type.kind === 'union' ? ' || ' : ' && ')})`;
      }
      case 'object':
        return `(${this.#fields(type.members, value).join(' && ')})`;
      case 'tuple':
        return this.#tuple(type, value, at);
      case 'reference':
        return this.#reference(type, value, at);
      default:
        return this.#unsupported(`the type "${type!.text}"`, at);
    }
  }

  #keyword(name: string, value: string, at: Declaration): string {
    if (PRIMITIVES.includes(name)) return `typeof ${value} === '${name}'`;
    if (name === 'null') return `${value} === null`;
    if (name === 'object') return isObject(value);
    if (name === 'any' || name === 'unknown') return 'true';
    return name === 'never' ? 'false' : this.#unsupported(`the type "${name}"`, at);
  }

  #dictionary(entry: TypeNode | undefined, value: string, at: Declaration): string {
    const entries = `Object.values(${value}).every(${this.#check(entry, at)})`;
    return `typeof ${value} === 'object' && ${entries}`;
  }

  /** `every` alone would pass over the holes of a sparse array. */
  #every(element: TypeNode | undefined, value: string, at: Declaration): string {
    return `(Array.isArray(${value}) && Array.from(${value}).every(${this.#check(element, at)}))`;
  }

  #tuple({ elements, text }: TypeNode & { kind: 'tuple' }, value: string, at: Declaration): string {
    if (elements.slice(0, -1).some(({ rest }) => rest))
      return this.#unsupported(`the type "${text}"`, at);
    const required = elements.filter(({ optional, rest }) => !optional && !rest).length;
    const tests = elements.map(({ type, optional, rest }, i) => {
      const test = this.#test(type, rest ? `${value}.slice(${i})` : `${value}[${i}]`, at);
      return optional ? `(${value}[${i}] === undefined || ${test})` : test;
    });
    const most = elements.at(-1)?.rest ? [] : [`${value}.length <= ${elements.length}`];
    const shape = [`Array.isArray(${value})`, `${value}.length >= ${required}`, ...most];
    return `(${[...shape, ...tests].join(' && ')})`;
  }

  #reference(type: Reference, value: string, at: Declaration): string {
    const target = type.resolve();
    if (!target) return this.#builtIn(type, value, at);
    if (target.kind === 'type-parameter') return `_is${target.name}(${value})`;
    if (!['interface', 'type', 'enum', 'enum-member'].includes(target.kind)) {
      return this.#unsupported(`the ${target.kind} "${type.name}"`, at);
    }
    const argumentAt = (i: number): string => {
      const given = type.arguments[i];
      const { defaultType } = target.typeParameters[i]!;
      if (given || !defaultType) return this.#check(given, at);
      // A default may name the parameters before it.
      const before = target.typeParameters.slice(0, i);
      const names = before.map(({ name }) => `_is${name}: (v: any) => boolean`).join(', ');
      const values = before.map((_, j) => argumentAt(j)).join(', ');
      return `((${names}) => ${this.#check(defaultType, at)})(${values})`;
    };
    const checks = target.typeParameters.map((_, i) => argumentAt(i));
    return `${this.functionFor(target)}(${[value, ...checks].join(', ')})`;
  }

  #builtIn(
    { name, text, arguments: [first, second] }: Reference,
    value: string,
    at: Declaration,
  ): string {
    if (INSTANCES.includes(name)) return `${value} instanceof ${name}`;
    if (name === 'Array' || name === 'ReadonlyArray') return this.#every(first, value, at);
    if (name === 'Readonly') return this.#test(first, value, at);
    if (name === 'Record' && first?.kind === 'keyword') {
      return `(${isObject(value)} && ${this.#dictionary(second, value, at)})`;
    }
    const collection = /^(?:Readonly)?(Map|Set)$/.exec(name)?.[1];
    if (!collection) return this.#unsupported(`the type "${text}"`, at);
    const all = (part: string, type?: TypeNode): string =>
      `Array.from(${value}.${part}()).every(${this.#check(type, at)})`;
    const contents = `${all('keys', first)} && ${all('values', second ?? first)}`;
    return `(${value} instanceof ${collection} && ${contents})`;
  }

  /** A guard that passes what it cannot check would be a lie. */
  #unsupported(what: string, at: Declaration): string {
    this.#refuse(`@guard cannot check ${what} at run time`, at);
    return 'false';
  }
}
