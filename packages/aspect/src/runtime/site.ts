import type { JoinPointKind, Signature, SourceLocation } from '../join-point.ts';
import type { SiteSpec } from './format.ts';

const kinds: Record<string, JoinPointKind> = {
  m: 'method-execution',
  c: 'constructor-execution',
  M: 'method-call',
  C: 'constructor-call',
  g: 'field-get',
  s: 'field-set',
  h: 'exception-handler',
  i: 'staticinitialization',
};

/** What all the join points at one place in the source have in common. */
export interface Site {
  readonly kind: JoinPointKind;
  readonly signature: Signature;
  readonly location: SourceLocation;
  /** An index into the file's chains. */
  readonly chain: number;
  /** Whether `this` comes as a getter, because `super` may not have been called yet. */
  readonly hasLateThis: boolean;
}

export function parseSite(spec: SiteSpec, file: string, module: string): Site {
  const fields = spec
    .split('~')
    .map((field) => field.replaceAll('%7E', '~').replaceAll('%25', '%'));
  const { 0: head = '', 1: chain, 2: line, 3: column, 4: type = '', 5: name = '' } = fields;
  const { 6: returns = '', 7: parameters = '', 8: names } = fields;
  const kind = kinds[head.charAt(0)]!;
  const declaringType = type === '' || type.startsWith('.') ? module + type : type;
  const text = printSignature(kind, declaringType, name, returns || 'any', parameters);
  const signature = {
    name,
    declaringType,
    parameterNames: Object.freeze(names?.split(',') ?? []),
    async: head.includes('a', 1),
    generator: head.includes('g', 1),
  };
  const location = { file, line: Number(line), column: Number(column) };
  return {
    kind,
    signature: printingAs(text, signature),
    location: printingAs(`${file}:${line}:${column}`, location),
    chain: Number(chain),
    hasLateThis: head.includes('l', 1),
  };
}

function printSignature(
  kind: JoinPointKind,
  type: string,
  name: string,
  returns: string,
  parameters: string,
): string {
  if (kind === 'exception-handler') return `catch(${parameters})`;
  if (kind === 'staticinitialization') return `${type}.${name}`;
  if (kind.startsWith('constructor')) return `${type}(${parameters})`;
  return `${returns} ${type}.${name}${kind.startsWith('field') ? '' : `(${parameters})`}`;
}

function printingAs<Data extends object>(text: string, data: Data): Readonly<Data> {
  return Object.freeze(Object.defineProperty(data, 'toString', { value: () => text }));
}
