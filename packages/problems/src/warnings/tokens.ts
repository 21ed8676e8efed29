import { KINDS } from './kinds.ts';
import type { KindId } from './kinds.ts';

/** What narrows or widens a kind of problem, with the defaults. */
export const DEFAULT_OPTIONS = {
  allDeprecation: false,
  allStaticMethod: false,
  enumSwitchPedantic: false,
  invalidJavadocTagDep: false,
  missingJavadocDescriptionAllTags: true,
  missingJavadocCommentsOverriding: false,
  missingJavadocCommentsVisibility: 'public',
  missingJavadocTagsOverriding: false,
  missingJavadocTagsVisibility: 'public',
  suppress: true,
  suppressErrors: false,
  unusedParamImplementing: true,
  unusedParamIncludeDoc: true,
  unusedParamOverriding: true,
};

export type WarningOptions = typeof DEFAULT_OPTIONS;

/** A word of `-warn:` and `-err:`. */
export interface Token {
  about: string;
  /** The kinds whose severity it sets. */
  ids: string[];
  /** The option that it switches, or that it sets to its argument. */
  option?: keyof WarningOptions;
}

const kinds = (about: string, ...ids: KindId[]): Token => ({ about, ids });
const option = (about: string, name: keyof WarningOptions, ...ids: KindId[]): Token => ({
  about,
  ids,
  option: name,
});

const UNUSED: KindId[] = [
  'unused-allocation',
  'unused-exception-param',
  'unused-import',
  'unused-label',
  'unused-local',
  'unused-param',
  'unused-private',
  'unused-type-args',
  'unused-type-parameter',
];
const INVALID_TAGS: KindId[] = [
  'invalid-javadoc',
  'invalid-javadoc-reference',
  'invalid-javadoc-tag-name',
];
const JAVADOC: KindId[] = [
  ...INVALID_TAGS,
  'missing-javadoc-comments',
  'missing-javadoc-description',
  'missing-javadoc-tags',
];

/** By ecj's names. The id of any kind is a token too. */
export const TOKENS: Record<string, Token> = {
  all: kinds('every warning', ...(Object.keys(KINDS) as KindId[])),
  allDeadCode: kinds('deadCode, and conditions that never vary', 'dead-code', 'constant-condition'),
  allDeprecation: option('deprecation, in deprecated code too', 'allDeprecation', 'deprecation'),
  allJavadoc: kinds('malformed or missing JSDoc', ...JAVADOC),
  'allOver-ann': kinds('the same as over-ann', 'over-ann'),
  'all-static-method': option(
    'static-method, also where it overrides or implements',
    'allStaticMethod',
    'static-method',
  ),
  boxing: kinds('a wrapper object or type: new String(), Number', 'boxing'),
  charConcat: kinds('an object that turns into "[object Object]"', 'char-concat'),
  compareIdentical: kinds('a value compared with itself', 'compare-identical'),
  conditionAssign: kinds('an assignment used as a condition', 'condition-assign'),
  constructorName: kinds('a method that poses as a constructor', 'constructor-name'),
  deadCode: kinds('code that cannot be reached', 'dead-code'),
  deprecatedOverride: kinds(
    'a member that overrides or implements a @deprecated one',
    'deprecated-override',
  ),
  deprecation: kinds('use of something @deprecated, outside deprecated code', 'deprecation'),
  discouraged: kinds('an import that a ~ access rule matches', 'discouraged'),
  emptyBlock: kinds('an empty block or function with no comment in it', 'empty-block'),
  enumSwitch: kinds('a switch that misses a member of an enum or union', 'enum-switch'),
  enumSwitchPedantic: option(
    'enumSwitch, even with a default',
    'enumSwitchPedantic',
    'enum-switch',
  ),
  fallthrough: kinds('a case that runs on into the next', 'fallthrough'),
  fieldHiding: kinds('a field that hides an inherited one', 'field-hiding'),
  finally: kinds('return, throw, break or continue in a finally block', 'finally'),
  forbidden: kinds('an import that a - access rule matches', 'forbidden'),
  hiding: kinds(
    'fieldHiding, localHiding, typeHiding',
    'field-hiding',
    'local-hiding',
    'type-hiding',
  ),
  invalidJavadoc: kinds('a malformed JSDoc comment or tag', 'invalid-javadoc'),
  invalidJavadocReference: kinds(
    'a {@link} or @param that names nothing',
    'invalid-javadoc-reference',
  ),
  invalidJavadocTag: kinds(
    'invalidJavadoc, invalidJavadocReference, invalidJavadocTagName',
    ...INVALID_TAGS,
  ),
  invalidJavadocTagDep: option(
    'invalidJavadocReference, and links to @deprecated code',
    'invalidJavadocTagDep',
    'invalid-javadoc-reference',
  ),
  invalidJavadocTagName: kinds('a JSDoc tag that is not known', 'invalid-javadoc-tag-name'),
  javadoc: kinds('the same as invalidJavadoc', 'invalid-javadoc'),
  localHiding: kinds('a variable or parameter that hides an outer one', 'local-hiding'),
  missingJavadocComments: kinds('a declaration with no JSDoc', 'missing-javadoc-comments'),
  missingJavadocCommentsOverriding: option(
    'missingJavadocComments also covers overriding methods',
    'missingJavadocCommentsOverriding',
  ),
  missingJavadocCommentsVisibility: option(
    'how far it goes: (public), (protected) or (private)',
    'missingJavadocCommentsVisibility',
  ),
  missingJavadocDescription: kinds(
    'a JSDoc comment or tag that says nothing',
    'missing-javadoc-description',
  ),
  missingJavadocTags: kinds('JSDoc that lacks @param, @returns or @yields', 'missing-javadoc-tags'),
  missingJavadocTagsOverriding: option(
    'missingJavadocTags also covers overriding methods',
    'missingJavadocTagsOverriding',
  ),
  missingJavadocTagsVisibility: option(
    'how far it goes: (public), (protected) or (private)',
    'missingJavadocTagsVisibility',
  ),
  noEffectAssign: kinds('a variable or property assigned to itself', 'no-effect-assign'),
  null: kinds(
    'a null check that is missing or needless',
    'null-dereference',
    'redundant-null-check',
  ),
  nullAnnot: kinds('null or undefined given to a type that excludes it', 'null-annot'),
  nullAnnotConflict: kinds('the same as nullAnnot', 'null-annot'),
  nullAnnotRedundant: kinds('a ! after a value that cannot be null', 'null-annot-redundant'),
  nullDereference: kinds('use of a value that may be null or undefined', 'null-dereference'),
  nullUncheckedConversion: kinds('any ! assertion', 'null-unchecked-conversion'),
  'over-ann': kinds('an overriding method without "override"', 'over-ann'),
  paramAssign: kinds('an assignment to a parameter', 'param-assign'),
  raw: kinds('the types any and Function', 'raw'),
  resource: kinds('a disposable that is never disposed', 'resource'),
  semicolon: kinds('an empty statement', 'semicolon'),
  specialParamHiding: kinds(
    'a parameter property that hides an inherited field',
    'special-param-hiding',
  ),
  'static-method': kinds('a method that does not use "this"', 'static-method'),
  super: kinds('an "override" method that does not use "super"', 'super'),
  suppress: option('obey @suppressWarnings; after -err:, for errors too', 'suppress'),
  switchDefault: kinds('a switch with no default', 'switch-default'),
  tasks: kinds('TODO, FIXME and XXX in comments, or tasks(TAG|TAG)', 'tasks'),
  typeHiding: kinds('a type or type parameter that hides an outer one', 'type-hiding'),
  unchecked: kinds('a value of type any that is used or passed on', 'unchecked'),
  unnecessaryElse: kinds('an else after a branch that returns', 'unnecessary-else'),
  unused: kinds('every unused... warning', ...UNUSED),
  unusedAllocation: kinds('an object that is made and dropped', 'unused-allocation'),
  unusedArgument: kinds('the same as unusedParam', 'unused-param'),
  unusedExceptionParam: kinds('an unused variable of a catch', 'unused-exception-param'),
  unusedImport: kinds('an unused import', 'unused-import'),
  unusedLabel: kinds('an unused label', 'unused-label'),
  unusedLocal: kinds('an unused variable, function, class or type', 'unused-local'),
  unusedParam: kinds('an unused parameter whose name does not start with _', 'unused-param'),
  unusedParamImplementing: option(
    'unusedParam covers classes that implement an interface',
    'unusedParamImplementing',
  ),
  unusedParamIncludeDoc: option('unusedParam covers those with a @param', 'unusedParamIncludeDoc'),
  unusedParamOverriding: option('unusedParam covers "override" methods', 'unusedParamOverriding'),
  unusedPrivate: kinds('an unused private member', 'unused-private'),
  unusedTypeArgs: kinds('a type argument that repeats the default', 'unused-type-args'),
  unusedTypeParameter: kinds('an unused type parameter', 'unused-type-parameter'),
  uselessTypeCheck: kinds('a cast or type guard that changes nothing', 'useless-type-check'),
  warningToken: kinds(
    'an unknown or needless token in @suppressWarnings',
    'unknown-warning-token',
    'needless-warning-token',
  ),
};

/** As with flags, case and dashes do not matter: the id `unused-local` is `unusedLocal`. */
export const spellingKey = (name: string): string => name.replaceAll('-', '').toLowerCase();

export function findByName<T>(table: Record<string, T>, name: string): [string, T] | undefined {
  return Object.entries(table).find(([known]) => spellingKey(known) === spellingKey(name));
}

export function findToken(name: string): Token | undefined {
  const id = findByName(KINDS, name)?.[0];
  return findByName(TOKENS, name)?.[1] ?? (id === undefined ? undefined : { about: '', ids: [id] });
}

export const tokenNames = (): string[] => [...Object.keys(TOKENS), ...Object.keys(KINDS)];
