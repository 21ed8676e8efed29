import type { JoinPointKind, Signature, SourceLocation } from '../join-point.ts';
import type { ModuleName, SiteSpec } from './format.ts';
import { defineProperty, freeze, includes, split, toArray } from './intrinsics.ts';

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

/** @param keep Gets the site before any built-in is called, which might lead back to it. */
export function parseSite(
  spec: SiteSpec,
  file: string,
  module: string,
  keep: (site: Site) => void,
): Site {
  const fields = split(spec, '~');
  const field = (index: number): string => decoded(fields[index] ?? '');
  const head = field(0);
  const type = field(4);
  const name = field(5);
  const kind = kinds[head[0]!]!;
  const declaringType = type === '' || type[0] === '.' ? module + type : type;
  const signature = {
    name,
    declaringType,
    parameterNames: fields.length > 8 ? toArray(split(field(8), ',')) : [],
    async: includes(head, 'a'),
    generator: kind !== 'field-get' && includes(head, 'g'),
  };
  const location = { file, line: +field(2), column: +field(3) };
  const site = { kind, signature, location, chain: +field(1), hasLateThis: includes(head, 'l') };
  keep(site);
  freeze(signature.parameterNames);
  printAs(signature, printSignature(kind, declaringType, name, field(6) || 'any', field(7)));
  printAs(location, `${file}:${location.line}:${location.column}`);
  return site;
}

function decoded(field: string): string {
  if (!includes(field, '%')) return field;
  let text = '';
  for (let at = 0; at < field.length; at++) {
    if (field[at] !== '%') text += field[at];
    else text += field[(at += 2)] === 'E' ? '~' : '%';
  }
  return text;
}

export function moduleNameOf(file: string, module: ModuleName): string {
  if (typeof module === 'string') return module;
  const segments = split(file, '/');
  let name = '';
  for (let at = module; at < segments.length - 1; at++) name += `${segments[at]}.`;
  const parts = split(segments[segments.length - 1]!, '.');
  name += parts[0];
  for (let at = 1; at < parts.length - 1; at++) name += `.${parts[at]}`;
  return name;
}

function printSignature(
  kind: JoinPointKind,
  type: string,
  name: string,
  returns: string,
  parameters: string,
): string {
  switch (kind) {
    case 'exception-handler':
      return `catch(${parameters})`;
    case 'staticinitialization':
      return `${type}.${name}`;
    case 'constructor-call':
    case 'constructor-execution':
      return `${type}(${parameters})`;
    case 'field-get':
    case 'field-set':
      return `${returns} ${type}.${name}`;
    default:
      return `${returns} ${type}.${name}(${parameters})`;
  }
}

function printAs(data: object, text: string): void {
  defineProperty(data, 'toString', { __proto__: null, value: () => text } as PropertyDescriptor);
  freeze(data);
}
