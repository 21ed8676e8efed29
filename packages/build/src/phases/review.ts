import type { Problem } from '@penweave/problems';
import { configProblem, kindOf } from '@penweave/problems/internal';
import {
  docCommentFinder,
  mayHaveSuppressions,
  readSuppressions,
  SyntaxTree,
  taskFinder,
} from '@penweave/problems/internal/syntax';
import { isAspectFile, isJavaScript, providedIds } from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import type { Changes } from '../context/changes.ts';
import type { BuildRequest } from '../context/request.ts';
import type { Services } from '../context/services.ts';
import { accessFinder } from '../imports/access-rules.ts';
import type { Processing } from '../state/state.ts';

/** Reads what the stale sources say of themselves: suppressions, tasks, doc comments and imports. */
export function review(
  { build, findings }: Services,
  stale: ReadonlySet<string>,
  processing: Processing | undefined,
): void {
  const { project } = build;
  const { warnings } = project;
  findings.add(missingFinders(build.request));
  const finders = [
    accessFinder(project, build.host.resolve),
    ...(warnings.severities.tasks === 'ignore' ? [] : [taskFinder(warnings)]),
    docCommentFinder(warnings, () => ownTags(build, processing)),
  ];
  for (const file of build.sourceTexts(stale)) {
    let tree: SyntaxTree | undefined;
    const parse = (): SyntaxTree => (tree ??= new SyntaxTree(file));
    const { suppressions, problems = [] } =
      warnings.options.suppress && mayHaveSuppressions(file.text)
        ? readSuppressions(parse(), () => providedIds(project.root))
        : {};
    const record = findings.records.get(file.path)!;
    record.suppressions = suppressions;
    record.deprecates = file.text.includes('@deprecated') || undefined;
    findings.report(
      'review',
      [file.path],
      [...problems, ...finders.flatMap((f) => f(file, parse))],
    );
  }
}

/** A tag that a pointcut or a processor selects by is an annotation. */
function ownTags(build: BuildContext, processing: Processing | undefined): string[] {
  const { project, plan, sources } = build;
  const aspects = [...sources.filter(isAspectFile), ...plan.libraries.map(({ path }) => path)];
  const code = aspects.map((path) => build.text(path)?.replace(/\/\*\*[^]*?\*\//g, ''));
  const pointcuts = [...code, JSON.stringify([project.aop, project.config.aspects])].join('\n');
  const mention =
    /@(?:(?:annotation|within|withincode|this|target|args)\(\s*)?([\p{ID_Continue}$]+)/gu;
  return [
    ...(project.config.docTags ?? []).map((tag) => tag.replace(/^@/, '')),
    ...(processing?.annotations ?? []),
    ...Array.from(pointcuts.matchAll(mention), ([, name]) => name!),
  ];
}

const PROVIDERS = [
  { finder: 'TypeScript', name: 'typescript', packageName: '@penweave/compiler-tsc' },
  { finder: 'oxlint', name: 'oxlint', packageName: '@penweave/problems-oxlint' },
];

/** A warning that is asked for, and that nothing looks for, would pass for clean code. */
function missingFinders({ project, providers }: BuildRequest): Problem[] {
  const { chosen, severities } = project.warnings;
  return PROVIDERS.flatMap(({ finder, name, packageName }) => {
    const id = chosen.find(
      (each) => severities[each] !== 'ignore' && kindOf(each)?.finder.startsWith(finder),
    );
    if (id === undefined || providers.some((provider) => provider.name === name)) return [];
    const note = `Add ${packageName} to the dependencies.`;
    return configProblem(`Nothing is installed that finds "${id}"`, [note]);
  });
}

/** Whether a change may alter the warnings of files that the type check takes for unaffected. */
export function mayAlterAnyWarning({ build, program }: Services, changes: Changes): boolean {
  const { changed, added, removed } = changes;
  const { config, compilerOptions, warnings } = build.project;
  if (config.accessRules?.length && added.size + removed.size > 0) return true;
  if (changed.size + removed.size === 0) return false;

  // A doc comment may name what its file does not import, and an aspect may give a tag a meaning.
  const isOn = (id: string): boolean => warnings.severities[id] !== 'ignore';
  if (isOn('invalid-javadoc-reference')) return true;
  if (isOn('invalid-javadoc-tag-name') && [...changed, ...removed].some(isAspectFile)) return true;

  // Declarations without comments do not show that something has been deprecated.
  const deprecates = (path: string): boolean =>
    build.plan.units.get(path)!.role === 'compile' &&
    (build.previous?.units.get(path)?.deprecates ?? build.text(path)!.includes('@deprecated'));
  if (compilerOptions.removeComments && [...changed].some(deprecates)) return true;

  const restsOnTypes = warnings.chosen.some(
    (id) =>
      warnings.severities[id] !== 'ignore' &&
      ['TypeScript', 'oxlint with types'].includes(kindOf(id)?.finder ?? ''),
  );
  const hasUncheckedSources = (): boolean =>
    !program.session?.check ||
    build.units.some(({ origin, path }) => origin === 'source' && isJavaScript(path));
  return restsOnTypes && hasUncheckedSources();
}
