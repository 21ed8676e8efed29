import { type Invocation, namedCallee } from '../source/expressions.ts';
import { isClass, isField, isFunction } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { Parameter } from '../types/members.ts';
import { normalizeType } from '../types/type-text.ts';
import type { TypeAnswer, TypeOracle, TypeQuestion } from '../types/oracle.ts';
import { unnamedType } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { completed, type Shadow, type Signature } from './shadow.ts';
import type { SyntaxAnswers } from './syntax-answers.ts';

/** Asks in one batch. Each shadow that a checker could add to has an entry. */
export function askAbout(
  shadows: readonly Shadow[],
  { path }: SourceModule,
  oracle: TypeOracle | undefined,
): Map<Shadow, TypeAnswer | undefined> {
  const asked = shadows.flatMap((shadow) => {
    const question = questionFor(shadow);
    return question ? { shadow, question } : [];
  });
  if (!oracle || asked.length === 0) return new Map();
  const questions = asked.map(({ question }) => question);
  const answers = oracle.ask(path, questions);
  return new Map(asked.map(({ shadow }, index) => [shadow, answers[index]]));
}

/** Gives a shadow all that can be learnt of its signature. */
export function resolve(
  shadow: Shadow,
  syntax: SyntaxAnswers,
  answer: TypeAnswer | undefined,
  types: TypeSystem,
): void {
  if (shadow.isResolved) return;
  const bySyntax = syntax.signatureOf(shadow);
  shadow.signature = answer ? withAnswer(shadow, answer, bySyntax, types) : bySyntax;
  shadow.isResolved = true;
}

function questionFor(shadow: Shadow): TypeQuestion | undefined {
  const { kind, node, anchor } = shadow;
  if (isFunction(node)) return { kind: 'function', start: node.start, end: node.end };
  if (isClass(node) || node.type === 'TSParameterProperty') return undefined;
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
  const isPrivate = written.name.startsWith('#');
  const { modifiers = [], annotations } = answer;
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
      ...(bySyntax.declaringType?.platform ? [bySyntax.declaringType] : []),
    ],
    modifiers: [...modifiers, ...(isPublic ? ['public'] : []), ...(isPrivate ? ['private'] : [])],
    annotations: annotations ? () => annotations : (bySyntax.annotations ?? (() => [])),
    type: type ?? bySyntax.type,
    parameters: parameters ?? bySyntax.parameters,
    passed: written.passed,
    member: isSameMember ? bySyntax.member : undefined,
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
export function inferSignature(written: Signature, oracle: TypeOracle | undefined): Signature {
  const { module, node } = written.member!;
  const key = isField(node) ? node.key : undefined;
  const question: TypeQuestion | undefined = isFunction(node)
    ? { kind: 'function', start: node.start, end: node.end }
    : key && { kind: 'field', start: key.start, end: key.end };
  return withInferred(written, question && oracle?.ask(module.path, [question])[0]);
}
