import {
  type AspectDefinition,
  type MemberDefinition,
  isAdvice,
  titleOf,
} from '../aspects/definition.ts';
import type { Match } from '../contract.ts';
import { allParts, leavesOf } from '../pointcut/ast.ts';
import { lint, type LintSettings, type Problem } from '../problem.ts';
import { namesUsedBy } from './patterns.ts';
import type { UnknownNames } from './unknown-names.ts';

const seriousness = { info: 0, warning: 1, error: 2 };

/** The lint that can only be judged once every file is woven. */
export function review(
  aspects: readonly AspectDefinition[],
  matches: Iterable<Pick<Match, 'aspect' | 'member'>>,
  names: UnknownNames,
  settings: LintSettings | undefined,
): Problem[] {
  const matched = new Set(Array.from(matches, ({ aspect, member }) => `${aspect} ${member}`));
  return aspects
    .flatMap((aspect) => aspect.members)
    .flatMap((member) => {
      // A rule that matches nothing is a rule that is kept.
      const mustMatch = !/^declare(?:Warning|Error|Precedence)$/.test(member.kind);
      const isIdle = mustMatch && !matched.has(`${member.aspect.qualifiedName} ${member.key}`);
      return reviewMember(member, isIdle, names, settings);
    });
}

function reviewMember(
  member: MemberDefinition,
  isIdle: boolean,
  names: UnknownNames,
  settings: LintSettings | undefined,
): Problem[] {
  const used = namesUsedBy(member);
  // A wildcard that matches nothing is only worth a word when it explains why nothing matched.
  const unknown = used.types.filter(
    (name) => (name.isExact || isIdle) && names.isUnknownType(name),
  );
  const typeProblems = unknown
    .filter((name) => name.isExact)
    .flatMap((name) =>
      lint(settings, {
        id: 'unknown-type',
        message: `${titleOf(member)} names the unknown type "${name.text}"`,
        span: name.span,
        notes: [names.describeType(name)],
      }),
    );
  if (!isIdle) return typeProblems;

  const causes = [
    ...unknown.map((name) => ({ span: name.span, note: names.describeType(name) })),
    ...used.members.flatMap((name) => {
      const note = names.describeMember(name);
      return note ? { span: name.span, note } : [];
    }),
  ];
  const [idle] = lint(settings, {
    id: 'advice-did-not-match',
    message: `${titleOf(member)} matched ${isAdvice(member) ? 'no join point' : 'nothing'}`,
    span: causes[0]?.span ?? member.textSpan,
    notes: causes.length > 0 ? causes.map(({ note }) => note) : [hint(member)],
  });
  if (!idle) return typeProblems;
  return [
    idle,
    ...typeProblems.filter(({ severity }) => seriousness[severity] > seriousness[idle.severity]),
  ];
}

function hint(member: MemberDefinition): string {
  if (
    isAdvice(member) &&
    leavesOf(member.pointcut).some(({ kind }) => kind === 'adviceexecution')
  ) {
    return 'Aspect files are not woven, so adviceexecution() has a meaning only inside cflow().';
  }
  if (member.aspect.scopes.length > 0)
    return `Check the pattern, and the scope of ${member.aspect.name}.`;
  const isAboutCode =
    isAdvice(member) && allParts(member.pointcut).some(({ kind }) => kind === 'execution');
  return isAboutCode
    ? 'Check the pattern. Code in a dependency is woven only if "weaveDependencies" lists it.'
    : 'Check the pattern against the names in the code.';
}
