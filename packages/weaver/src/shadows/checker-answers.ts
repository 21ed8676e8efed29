import { type Invocation, namedCallee } from '../source/expressions.ts';
import { boundIdentifiers, isClass, isField, isFunction, type Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { isCallable } from '../types/inference.ts';
import { constructorIn, isInherited } from '../types/member-lookup.ts';
import type { Parameter } from '../types/members.ts';
import { normalizeType } from '../types/type-text.ts';
import type { TypeAnswer, TypeQuestion } from '../types/oracle.ts';
import { unnamedType } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { completed, type Shadow, type Signature, writtenSignature } from './shadow.ts';
import type { SyntaxAnswers } from './syntax-answers.ts';

/**
 * Gives shadows all that can be learnt of their signatures. Those `toAsk` about go in one batch.
 */
export function resolveShadows(
  shadows: readonly Shadow[],
  toAsk: readonly Shadow[],
  module: SourceModule,
  syntax: SyntaxAnswers,
  types: TypeSystem,
): void {
  const oracle = types.oracleFor(module);
  const asked = toAsk.flatMap((shadow) => {
    const question = oracle && questionFor(shadow);
    return question ? { shadow, question } : [];
  });
  if (asked.length > 0) types.program.dependOnAll();
  const questions = asked.map(({ question }) => question);
  const replies = asked.length > 0 ? oracle!.ask(module.path, questions) : [];
  const answers = new Map(asked.map(({ shadow }, index) => [shadow, replies[index]]));
  for (const shadow of shadows) {
    if (shadow.stage === 'final') continue;
    const answer = answers.get(shadow);
    const bySyntax = syntax.signatureOf(shadow);
    shadow.signature = isClass(shadow.node)
      ? withInherited(bySyntax, types, toAsk.includes(shadow))
      : answer
        ? withAnswer(shadow, answer, bySyntax, types)
        : bySyntax;
    shadow.stage = module.isTypeScript && !oracle ? 'unchecked' : 'final';
  }
}

function questionFor(shadow: Shadow): TypeQuestion | undefined {
  const { kind, node, anchor } = shadow;
  if (isFunction(node)) return { kind: 'function', start: node.start, end: node.end };
  if (isClass(node)) return undefined;
  if (node.type === 'TSParameterProperty') return fieldQuestion(boundIdentifiers(node)[0]);
  const isAccess = node.type === 'MemberExpression' || isField(node);
  const reference = isAccess ? node : namedCallee(node as Invocation);
  const object = reference.type === 'MemberExpression' ? reference.object : undefined;
  return {
    kind: isAccess ? 'field' : kind === 'method-call' ? 'call' : 'new',
    start: anchor.start,
    end: anchor.end,
    receiver: object && { start: object.start, end: object.end },
  };
}

function fieldQuestion(name: Node | undefined): TypeQuestion | undefined {
  // An identifier's span takes in its type.
  const length = name?.type === 'Identifier' ? name.name.length : undefined;
  return name && { kind: 'field', start: name.start, end: length ? name.start + length : name.end };
}

function parametersIn({ parameterTypes }: TypeAnswer): Parameter[] | undefined {
  return parameterTypes?.map((text) => ({
    type: normalizeType(text.replace(/^\.\.\./, '')),
    rest: text.startsWith('...'),
  }));
}

/** The checker's word, with what syntax found wherever the checker is silent. */
function withAnswer(
  shadow: Shadow,
  answer: TypeAnswer,
  bySyntax: Signature,
  types: TypeSystem,
): Signature {
  const written = shadow.signature;
  if (written.member) return withInferred(written, answer);
  const type = answer.type && normalizeType(answer.type);
  const parameters = parametersIn(answer);
  const declared = answer.declaringType && types.fromFacts(answer.declaringType);
  const declaringType = declared ?? bySyntax.declaringType ?? unnamedType;
  const isSameMember = bySyntax.declaringType?.name === declaringType.name;
  // A variable may stand for a function of another module.
  const isAlsoKnownAs = bySyntax.declaringType?.platform || bySyntax.member?.kind === 'method';
  const isPrivate = written.name.startsWith('#');
  const isAlias = bySyntax.member?.kind === 'method' && bySyntax.receivers.length === 0;
  const { modifiers = [], annotations } = isAlias
    ? {
        modifiers: bySyntax.modifiers,
        annotations: bySyntax.annotations?.().concat(answer.annotations ?? []),
      }
    : answer;
  const isPublic = !isPrivate && !modifiers.includes('private') && !modifiers.includes('protected');
  const name = written.kind === 'constructor' ? written.name : (answer.name ?? bySyntax.name);
  return {
    kind: written.kind,
    name,
    alias: name === written.name ? written.alias : written.name,
    declaringType,
    // Syntax knows `process.stdout` and `fs` by the names that people write in pointcuts.
    receivers: [
      ...(answer.receiverTypes ?? []).map((facts) => types.fromFacts(facts)),
      ...bySyntax.receivers,
      ...(isAlsoKnownAs && bySyntax.declaringType ? [bySyntax.declaringType] : []),
    ],
    isUnion: answer.isUnion,
    modifiers: [
      // The platform's classes are declared as interfaces.
      ...modifiers.filter((modifier) => modifier !== 'abstract' || !declaringType.platform),
      ...(isPublic ? ['public'] : []),
      ...(isPrivate ? ['private'] : []),
      // The declaration does not show an `export { name }` further down.
      ...(bySyntax.modifiers?.includes('export') ? ['export'] : []),
    ],
    annotations: annotations ? () => annotations : (bySyntax.annotations ?? (() => [])),
    type: type ?? bySyntax.type,
    parameters: parameters ?? bySyntax.parameters,
    passed: written.passed,
    member: isSameMember || isAlias ? bySyntax.member : undefined,
  };
}

/** A declaration's signature, with the checker's types where none is written. */
function withInferred(written: Signature, answer: TypeAnswer | undefined): Signature {
  const parameters = answer && parametersIn(answer);
  return completed({
    ...written,
    type: written.type ?? (answer?.type && normalizeType(answer.type)),
    parameters: written.parameters?.map((parameter, index) => ({
      ...parameter,
      type: parameter.type ?? parameters?.[index]?.type,
    })),
  });
}

/** The same for a member that is no shadow of the file being woven, as `hasfield` looks at. */
export function inferSignature(written: Signature, types: TypeSystem): Signature {
  const { module, node } = written.member!;
  if (isClass(node)) return withInherited(written, types, true);
  const question: TypeQuestion | undefined = isCallable(node)
    ? { kind: 'function', start: node.start, end: node.end }
    : fieldQuestion('key' in node ? node.key : boundIdentifiers(node)[0]);
  const oracle = question && types.oracleFor(module);
  if (oracle) types.program.dependOnAll();
  return withInferred(written, oracle?.ask(module.path, [question!])[0]);
}

/** A constructor that is not written takes the parameters of the one that it inherits. */
function withInherited(written: Signature, types: TypeSystem, mayAsk: boolean): Signature {
  if (written.kind !== 'constructor' || !isInherited(written.member!.node)) return written;
  const type = written.declaringType!;
  const nearest = constructorIn(types, types.ancestry(type));
  const ancestry = nearest || !mayAsk ? types.ancestry(type) : types.checkedAncestry(type);
  const member = nearest ?? constructorIn(types, ancestry);
  if (!member) {
    const isKnown = ancestry.isComplete || !written.member!.module.isTypeScript || !mayAsk;
    return { ...written, parameters: isKnown ? [{ type: 'any[]', rest: true }] : undefined };
  }
  const inherited = completed(writtenSignature(member, type));
  const isOpen = mayAsk && inherited.parameters!.some((parameter) => !parameter.type);
  const { parameters } = isOpen ? inferSignature(inherited, types) : inherited;
  return { ...written, parameters };
}
