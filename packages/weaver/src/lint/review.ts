import {
  type AspectDefinition,
  type MemberDefinition,
  isAdvice,
  titleOf,
} from '../aspects/definition.ts';
import { parseSetting } from '../aspects/settings.ts';
import type { Match } from '../contract.ts';
import { allParts, leavesOf } from '../pointcut/ast.ts';
import { collecting, lint, type LintSettings, type Problem } from '../problem.ts';
import { namesIn } from '../types/type-info.ts';
import { type DeadName, deadNameFinder, type LintContext } from './dead-names.ts';
import { namesInType, namesUsedBy, type NameUse, type Position } from './name-uses.ts';

const seriousness = { info: 0, warning: 1, error: 2 };

/** The lint that can only be judged once every file is woven. */
export function review(
  context: LintContext,
  active: readonly AspectDefinition[],
  matches: Iterable<Pick<Match, 'aspect' | 'member'>>,
): Problem[] {
  const settings = context.options.lint;
  const findDead = deadNameFinder(context);
  const matched = new Set(Array.from(matches, ({ aspect, member }) => `${aspect} ${member}`));
  const hasMatched = ({ aspect, key }: MemberDefinition): boolean =>
    matched.has(`${aspect.qualifiedName} ${key}`);
  const reported = new Set<string>();
  /** Reports each place once, however many members share it through a named pointcut. */
  const report = (subject: string, dead: DeadName[]): Problem[] =>
    dead.flatMap((each) => {
      const { text, span } = each.use.name;
      const place = JSON.stringify([text, span.path ? span : subject]);
      if (reported.has(place)) return [];
      reported.add(place);
      return lint(settings, deadNameProblem(subject, each));
    });
  // A name is not looked for if nobody would hear of it, or if there are no files to look in.
  const hasFiles = context.rules.types.program.files.length > 0;
  const heeded = (uses: NameUse[]): NameUse[] =>
    uses.filter(({ kind }) => hasFiles && settings?.[`unknown-${kind}`] !== 'ignore');

  const inAspects = active.flatMap((aspect) => {
    // A library is written for many programs, each of which has only some of what it names.
    const isLibrary = namesIn(aspect.module.identity, '').dependency !== undefined;
    const worthChecking = (uses: NameUse[]): NameUse[] =>
      heeded(uses).filter((use) => !isLibrary || !use.name.span.path || isExactType(use));
    const at: Position = { site: 'declared', isProven: aspect.members.some(hasMatched) };
    const scopes = aspect.scopes.flatMap((scope) => namesInType(scope, at));
    return [
      ...report(`the scope of ${aspect.name}`, findDead(worthChecking(scopes))),
      ...aspect.members.flatMap((member) => {
        const uses = namesUsedBy(member, hasMatched(member));
        // A rule that matches nothing is a rule that is kept.
        const mustMatch = !/^declare(?:Warning|Error|Precedence)$/.test(member.kind);
        const isIdle = mustMatch && !hasMatched(member);
        // Whoever lets advice match nothing also lets it miss its members.
        const isExcused = isIdle && settings?.['advice-did-not-match'] === 'ignore';
        const idle = isIdle && !isExcused && idleProblem(member, findDead(uses), settings);
        const checked = worthChecking(isExcused ? uses.filter(isExactType) : uses);
        const own = report(titleOf(member), findDead(checked));
        if (!idle) return own;
        return [
          idle,
          ...own.filter(({ severity }) => seriousness[severity] > seriousness[idle.severity]),
        ];
      }),
    ];
  });
  const inSettings = (['include', 'exclude'] as const).flatMap((setting) => {
    const deadIn = (texts: readonly string[] | undefined, site: Position['site']): DeadName[] => {
      const isExclusion = setting === 'exclude';
      const at: Position = { site, isProven: false, isNegated: isExclusion, isExclusion };
      const uses = (texts ?? [])
        .flatMap((text) => collecting([], () => parseSetting(text, setting)) ?? [])
        .flatMap((pattern) => namesInType(pattern, at));
      return findDead(heeded(uses));
    };
    const { options } = context;
    return [
      ...report(`weaver.${setting}`, deadIn(options[setting], 'declared')),
      ...report(`the aspects' ${setting}`, deadIn(options.selection?.[setting], 'aspect')),
    ];
  });
  return [...inSettings, ...inAspects];
}

/** Why a pointcut that belongs to no aspect matched nothing. */
export function reviewQuery(context: LintContext, member: MemberDefinition): Problem[] {
  return [idleProblem(member, deadNameFinder(context)(namesUsedBy(member, false)), {})!];
}

function isExactType({ kind, name }: NameUse): boolean {
  return kind === 'type' && name.isExact;
}

export function deadNameProblem(
  subject: string,
  { use, notes }: DeadName,
): Parameters<typeof lint>[1] {
  const { kind, name } = use;
  const message = name.isExact
    ? `${subject} names the unknown ${kind} "${name.text}"`
    : `${subject} has "${name.text}", which matches no ${kind}`;
  const span = name.span.path ? name.span : undefined;
  if (kind === 'type') return { id: 'unknown-type', message, span, notes };
  if (kind === 'member') return { id: 'unknown-member', message, span, notes };
  return { id: 'unknown-annotation', message, span, notes };
}

function idleProblem(
  member: MemberDefinition,
  causes: DeadName[],
  settings: LintSettings | undefined,
): Problem | undefined {
  return lint(settings, {
    id: 'advice-did-not-match',
    message: `${titleOf(member)} matched ${isAdvice(member) ? 'no join point' : 'nothing'}`,
    span: causes[0]?.use.name.span ?? member.textSpan,
    notes: causes.length > 0 ? [...new Set(causes.flatMap(({ notes }) => notes))] : [hint(member)],
  })[0];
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
