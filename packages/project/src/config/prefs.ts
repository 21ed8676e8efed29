import { readFileSync } from 'node:fs';
import { choose, displayPath, failConfig } from '@penweave/problems/internal';
import type {
  KindId,
  Level,
  TaskPriority,
  WarningOptions,
  WarningSettings,
} from '@penweave/problems/internal';
import { readSettingsFile } from '../files/decode.ts';
import { isFile } from '../files/paths.ts';
import { readProperties } from './properties-file.ts';
import type { Property } from './properties-file.ts';

export const PREFIX = 'org.eclipse.jdt.core.';
const LEVELS: Level[] = ['error', 'warning', 'info', 'ignore'];
export const VISIBILITIES: string[] = ['public', 'protected', 'default', 'private'];

/** By the key that follows `compiler.problem.`. */
const PREF_KINDS: Record<string, KindId> = {
  autoboxing: 'boxing',
  comparingIdentical: 'compare-identical',
  deadCode: 'dead-code',
  deprecation: 'deprecation',
  discouragedReference: 'discouraged',
  emptyStatement: 'semicolon',
  fallthroughCase: 'fallthrough',
  fieldHiding: 'field-hiding',
  finallyBlockNotCompletingNormally: 'finally',
  forbiddenReference: 'forbidden',
  incompleteEnumSwitch: 'enum-switch',
  invalidJavadoc: 'invalid-javadoc',
  localVariableHiding: 'local-hiding',
  methodWithConstructorName: 'constructor-name',
  missingDefaultCase: 'switch-default',
  missingJavadocComments: 'missing-javadoc-comments',
  missingJavadocTags: 'missing-javadoc-tags',
  missingOverrideAnnotation: 'over-ann',
  noEffectAssignment: 'no-effect-assign',
  noImplicitStringConversion: 'char-concat',
  nullAnnotationInferenceConflict: 'null-annot',
  nullReference: 'null-dereference',
  nullSpecViolation: 'null-annot',
  nullUncheckedConversion: 'null-unchecked-conversion',
  overridingMethodWithoutSuperInvocation: 'super',
  parameterAssignment: 'param-assign',
  possibleAccidentalBooleanAssignment: 'condition-assign',
  potentialNullReference: 'null-dereference',
  rawTypeReference: 'raw',
  redundantNullAnnotation: 'null-annot-redundant',
  redundantNullCheck: 'redundant-null-check',
  redundantSpecificationOfTypeArguments: 'unused-type-args',
  reportMethodCanBePotentiallyStatic: 'static-method',
  reportMethodCanBeStatic: 'static-method',
  typeParameterHiding: 'type-hiding',
  unclosedCloseable: 'resource',
  uncheckedTypeOperation: 'unchecked',
  undocumentedEmptyBlock: 'empty-block',
  unhandledWarningToken: 'unknown-warning-token',
  unnecessaryElse: 'unnecessary-else',
  unnecessaryTypeCheck: 'useless-type-check',
  unusedExceptionParameter: 'unused-exception-param',
  unusedImport: 'unused-import',
  unusedLabel: 'unused-label',
  unusedLocal: 'unused-local',
  unusedObjectAllocation: 'unused-allocation',
  unusedParameter: 'unused-param',
  unusedPrivateMember: 'unused-private',
  unusedTypeArgumentsForMethodInvocation: 'unused-type-args',
  unusedTypeParameter: 'unused-type-parameter',
  unusedWarningToken: 'needless-warning-token',
};

const PREF_OPTIONS: Record<string, keyof WarningOptions> = {
  deprecationInDeprecatedCode: 'allDeprecation',
  invalidJavadocTagsDeprecatedRef: 'invalidJavadocTagDep',
  missingEnumCaseDespiteDefault: 'enumSwitchPedantic',
  missingJavadocCommentsOverriding: 'missingJavadocCommentsOverriding',
  missingJavadocCommentsVisibility: 'missingJavadocCommentsVisibility',
  missingJavadocTagsOverriding: 'missingJavadocTagsOverriding',
  missingJavadocTagsVisibility: 'missingJavadocTagsVisibility',
  suppressOptionalErrors: 'suppressErrors',
  suppressWarnings: 'suppress',
  unusedParameterWhenImplementingAbstract: 'unusedParamImplementing',
  unusedParameterWhenOverridingConcrete: 'unusedParamOverriding',
};

/** Switches that turn a kind on at the severity of another. */
const FOLLOWERS: [key: string, id: KindId, leader: KindId][] = [
  ['deprecationWhenOverridingDeprecatedMethod', 'deprecated-override', 'deprecation'],
  ['invalidJavadocTags', 'invalid-javadoc-reference', 'invalid-javadoc'],
  ['invalidJavadocTags', 'invalid-javadoc-tag-name', 'invalid-javadoc'],
  ['specialParameterHidingField', 'special-param-hiding', 'local-hiding'],
];
const DESCRIBED = ['all_standard_tags', 'return_tag', 'no_tag'] as const;

/** Eclipse writes these whether or not its analysis of null annotations is on. */
const ANNOTATION_KINDS = ['null-annot', 'null-annot-redundant', 'null-unchecked-conversion'];

/** Applies an `org.eclipse.jdt.core.prefs` file. Keys that only Java has are passed over. */
export function applyPrefs(settings: WarningSettings, path: string): void {
  const prefs = readPrefs(path);
  const pick = <Choice extends string>(key: string, choices: readonly Choice[]) => {
    const property = prefs.get(key);
    return property && choiceOf(property, property.value, choices);
  };
  const isEnabled = (key: string): boolean | undefined =>
    prefs.has(key) ? pick(key, ['enabled', 'disabled']) === 'enabled' : undefined;

  const hasNullAnalysis = isEnabled('compiler.annotation.nullanalysis') !== false;
  const levels = new Map<string, Level>();
  for (const [key, id] of Object.entries(PREF_KINDS)) {
    const level = pick(`compiler.problem.${key}`, LEVELS);
    if (!level || (!hasNullAnalysis && ANNOTATION_KINDS.includes(id))) continue;
    // Where two keys stand for one kind, the stricter wins.
    levels.set(
      id,
      LEVELS.find((each) => each === level || each === levels.get(id))!,
    );
  }
  const duplicates = pick('builder.duplicateResourceTask', LEVELS);
  if (duplicates) levels.set('duplicate-resource', duplicates);
  for (const [id, level] of levels) choose(settings, id, level);

  const { options } = settings;
  for (const [name, option] of Object.entries(PREF_OPTIONS)) {
    const key = `compiler.problem.${name}`;
    const value = option.endsWith('Visibility') ? pick(key, VISIBILITIES) : isEnabled(key);
    if (value !== undefined) Object.assign(options, { [option]: value });
  }
  // For Eclipse, a parameter that its doc comment names is used.
  const countsDocs = isEnabled('compiler.problem.unusedParameterIncludeDocCommentReference');
  if (countsDocs !== undefined) options.unusedParamIncludeDoc = !countsDocs;
  const follow = (id: KindId, leader: KindId, isOn: boolean | undefined): void => {
    if (isOn !== undefined) choose(settings, id, isOn ? settings.severities[leader]! : 'ignore');
  };
  for (const [key, id, leader] of FOLLOWERS)
    follow(id, leader, isEnabled(`compiler.problem.${key}`));
  const described = pick('compiler.problem.missingJavadocTagDescription', DESCRIBED);
  follow('missing-javadoc-description', 'invalid-javadoc', described && described !== 'no_tag');
  if (described) options.missingJavadocDescriptionAllTags = described !== 'return_tag';

  const limit = prefs.get('compiler.maxProblemPerUnit');
  if (limit && !/^[1-9]\d*$/.test(limit.value)) refuse(limit, limit.value, 'a number above 0');
  if (limit) settings.maxProblems = Number(limit.value);
  applyTasks(settings, prefs);
  settings.tasksAreCaseSensitive =
    isEnabled('compiler.taskCaseSensitive') ?? settings.tasksAreCaseSensitive;
}

function applyTasks(settings: WarningSettings, prefs: Map<string, Property>): void {
  const split = (property?: Property) => property?.value.split(/\s*,\s*/).filter(Boolean);
  const ranks = prefs.get('compiler.taskPriorities');
  const priorities = split(ranks)?.map((rank) =>
    choiceOf<TaskPriority>(ranks!, rank, ['high', 'normal', 'low']),
  );
  const tags = split(prefs.get('compiler.taskTags'));
  settings.taskTags = Object.fromEntries(
    (tags ?? Object.keys(settings.taskTags)).map((tag, i) => [
      tag,
      priorities?.[i] ?? settings.taskTags[tag] ?? 'normal',
    ]),
  );
  const level = prefs.get('compiler.problem.tasks');
  if (level) choose(settings, 'tasks', choiceOf(level, level.value, LEVELS));
  else if (tags && settings.severities.tasks === 'ignore') choose(settings, 'tasks', 'info');
}

/** By key, less the prefix. An export of workspace preferences has a path before that. */
function readPrefs(path: string): Map<string, Property> {
  const name = displayPath(path);
  if (!isFile(path))
    failConfig(`The properties file "${name}" does not exist`, ['Check the path.']);
  const own = readProperties(path, readText(path)).filter(({ key }) => key.includes(PREFIX));
  if (own.length === 0) {
    failConfig(`"${name}" has no settings of Eclipse's compiler`, [
      `Its lines should look like ${PREFIX}compiler.problem.unusedLocal=error.`,
    ]);
  }
  return new Map(own.map((each) => [each.key.split(PREFIX).at(-1)!, each]));
}

/** Java writes properties in Latin-1, and editors in UTF-8. */
export function readText(path: string): string {
  try {
    return readSettingsFile(path);
  } catch {
    return readFileSync(path, 'latin1');
  }
}

export function choiceOf<Choice extends string>(
  property: Property,
  value: string,
  choices: readonly Choice[],
): Choice {
  const found = choices.find((choice) => choice === value.toLowerCase());
  return found ?? refuse(property, value, `one of ${choices.join(', ')}`);
}

function refuse({ key, span }: Property, value: string, expected: string): never {
  return failConfig(`"${key.split('.').at(-1)}" must be ${expected}, not "${value}"`, [], span);
}
