import { type MemberMatcher, selectsAnonymous } from '../match/member-matcher.ts';
import type { MemberPattern } from '../pointcut/ast.ts';
import { namePattern } from '../pointcut/name-pattern.ts';
import { printParameters, type Signature } from '../shadows/shadow.ts';
import { anonymousName } from '../types/type-info.ts';

export const unnamedReason =
  'it has no name, and only the modifier "anonymous" selects such functions';

/** Why a signature does not fit. Each part of the pattern goes to the real matcher by itself. */
export function memberMismatches(
  pattern: MemberPattern,
  signature: Signature,
  members: MemberMatcher,
): string[] {
  const isAnonymous = signature.name === anonymousName;
  const anything: MemberPattern = {
    kind: signature.kind,
    annotations: [],
    modifiers: isAnonymous ? [{ name: 'anonymous', negated: false }] : [],
    name: namePattern('*', pattern.name.span),
    parameters: ['..'],
  };
  const unless = (part: Partial<MemberPattern>, reason: string): string[] =>
    members.match({ ...anything, ...part }, signature) === false ? [reason] : [];
  const { name, declaringType, parameters, type } = pattern;
  const verb = signature.kind === 'field' ? 'its type is' : 'it returns';
  const isUnasked = isAnonymous && !selectsAnonymous(pattern);

  const reasons = [
    ...(pattern.kind === signature.kind
      ? unless(isUnasked ? {} : { name }, `it is named ${signature.name}`)
      : signature.kind === 'constructor'
        ? ['it is a constructor, which only Type.new(..) selects']
        : ['it is not a constructor']),
    ...(isUnasked ? [unnamedReason] : []),
    ...unless(
      { declaringType },
      `it belongs to ${signature.declaringType?.name ?? 'no such type'}`,
    ),
    ...pattern.modifiers.flatMap((modifier) =>
      unless(
        { modifiers: [...anything.modifiers, modifier] },
        `it is ${modifier.negated ? '' : 'not '}${adjective(modifier.name)}`,
      ),
    ),
    ...pattern.annotations.flatMap((annotation) => {
      const written = annotation.name.kind === 'name' ? `@${annotation.name.name.text}` : 'that';
      const reason = `it is ${annotation.negated ? '' : 'not '}annotated with ${written}`;
      return unless({ annotations: [annotation] }, reason);
    }),
    ...unless({ parameters }, `it takes (${printParameters(signature)})`),
    ...unless({ type }, `${verb} ${signature.type ?? 'any'}`),
  ];
  return reasons.length > 0 ? reasons : ['its signature is another'];
}

function adjective(modifier: string): string {
  return modifier === 'export' ? 'exported' : modifier === 'generator' ? 'a generator' : modifier;
}
