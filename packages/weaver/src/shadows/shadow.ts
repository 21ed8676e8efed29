import type { MemberPattern } from '../pointcut/ast.ts';
import type { Node } from '../source/nodes.ts';
import type { Member, Parameter } from '../types/members.ts';
import { isFunctionType } from '../types/type-text.ts';
import type { TypeInfo } from '../types/type-info.ts';

export const joinPointKinds = [
  'method-execution',
  'constructor-execution',
  'method-call',
  'constructor-call',
  'field-get',
  'field-set',
  'exception-handler',
  'staticinitialization',
] as const;

export type JoinPointKind = (typeof joinPointKinds)[number];

/** The member that a join point is about. Whatever is absent is not known. */
export interface Signature {
  kind: MemberPattern['kind'];
  name: string;
  alias?: string;
  declaringType?: TypeInfo;
  /** The static types of the object that the member is reached through. */
  receivers: TypeInfo[];
  /** Whether the object may be only one of those. */
  isUnion?: boolean;
  modifiers?: string[];
  annotations?: () => string[];
  type?: string;
  parameters?: Parameter[];
  /** A call's arguments, whose number stands in where the callee's parameters cannot be found. */
  passed?: Parameter[];
  /** Its source, where that was found. */
  member?: Member;
  /** Whether syntax found all of the member and its types that a checker would, less inference. */
  isSettled?: boolean;
}

/**
 * How much has been learnt of a signature.
 * - `written`: what stands at the place itself.
 * - `syntax`: what syntax is sure of, while a checker can still be asked.
 * - `unchecked`: all that syntax shows of TypeScript, of which a checker would know more.
 * - `final`: all that there is to know.
 */
export type Stage = 'written' | 'syntax' | 'unchecked' | 'final';

/** A place in the source where join points occur. */
export interface Shadow {
  kind: JoinPointKind;
  node: Node;
  /** What reports point at. */
  anchor: Node;
  signature: Signature;
  stage: Stage;
}

export function isExecution({ kind }: Shadow): boolean {
  return kind === 'method-execution' || kind === 'constructor-execution';
}

/** A signature with only the types that are written. */
export function writtenSignature(member: Member, declaringType: TypeInfo): Signature {
  const { kind, name, alias, modifiers, annotations, type, parameters } = member;
  return {
    kind,
    name,
    alias,
    declaringType,
    receivers: [],
    modifiers,
    annotations,
    type,
    parameters,
    member,
  };
}

/** The same, with `any` for each type that JavaScript leaves out. TypeScript infers its own. */
export function completed(signature: Signature): Signature {
  if (signature.member?.module.isTypeScript) return signature;
  const parameters = signature.parameters?.map((parameter) => ({
    ...parameter,
    type: parameter.type ?? (parameter.rest ? 'any[]' : 'any'),
  }));
  return { ...signature, type: signature.type ?? 'any', parameters };
}

/** A function type prints as the pattern that matches it, which keeps signatures short. */
export function printType(type = 'any'): string {
  return isFunctionType(type) ? 'Function' : type;
}

function printParameter({ type, rest }: Parameter): string {
  return rest ? `...${printType(type ?? 'any[]')}` : printType(type);
}

export function printParameters({ parameters }: Signature): string {
  return parameters?.map(printParameter).join(', ') ?? '..';
}

/** As the runtime prints it: `string shop.orders.Cart.label(number)`. */
export function printSignature({ kind, signature }: Pick<Shadow, 'kind' | 'signature'>): string {
  const { name } = signature;
  const type = printType(signature.type);
  const owner = signature.declaringType?.name ?? 'any';
  const parameters = `(${printParameters(signature)})`;
  if (kind === 'exception-handler') return `catch${parameters}`;
  if (kind === 'staticinitialization') return `${owner}.${name}`;
  if (signature.kind === 'constructor') return owner + parameters;
  return `${type} ${owner}.${name}${signature.kind === 'field' ? '' : parameters}`;
}

export function printJoinPoint(shadow: Shadow): string {
  return `${shadow.kind}(${printSignature(shadow)})`;
}
