const NO_THROWS = 'TypeScript functions declare no exceptions';
const ALWAYS_NARROWS = 'TypeScript always narrows types by the tests and assertions before a use';
const NULL_IN_TYPES = 'null is part of a type in TypeScript, which checks overrides against it';
const NO_STATIC_RECEIVER = 'an instance cannot reach a static member in TypeScript';

/** ecj's tokens that have no counterpart, each with the reason. */
export const JAVA_TOKENS: Record<string, string> = {
  assertIdentifier: '"assert" is an ordinary name in JavaScript',
  'dep-ann': 'the @deprecated tag is the only mark of deprecation in TypeScript',
  enumIdentifier: '"enum" is reserved in JavaScript, so such a name is a syntax error',
  finalBound: 'TypeScript has no final classes',
  hashCode: 'JavaScript compares and hashes objects by identity',
  includeAssertNull: ALWAYS_NARROWS,
  indirectStatic: 'a static member reached through a subclass gets that subclass as "this"',
  inheritNullAnnot: NULL_IN_TYPES,
  intfAnnotation: 'decorators are functions, not interfaces',
  intfNonInherited: 'an incompatible member of an interface is always a type error',
  intfRedundant: 'types are structural, so "implements" only asks for a check',
  invalidJavadocTagNotVisible: 'a link may name a private member, and editors follow it',
  invalidJavadocVisibility: 'editors show every doc comment, so every one is checked',
  maskedCatchBlock: 'a try has only one catch block',
  missingJavadocTagsMethod: 'JSDoc in TypeScript needs no tag for a type parameter',
  nls: 'JavaScript has no convention for marking strings that need no translation',
  nonnullNotRepeated: NULL_IN_TYPES,
  pkgDefaultMethod: 'TypeScript has no package visibility',
  serial: 'JavaScript classes have no serialVersionUID',
  'static-access': NO_STATIC_RECEIVER,
  staticReceiver: NO_STATIC_RECEIVER,
  syncOverride: 'JavaScript has no synchronized methods',
  syntacticAnalysis: ALWAYS_NARROWS,
  syntheticAccess: 'nested code reaches private members with no accessor in between',
  unavoidableGenericProblems: 'TypeScript has no raw types that an API could force on you',
  unqualifiedField: 'a field can only be reached through "this"',
  unusedThrown: NO_THROWS,
  unusedThrownExemptExceptionThrowable: NO_THROWS,
  unusedThrownIncludeDocComment: NO_THROWS,
  unusedThrownWhenOverriding: NO_THROWS,
  varargsCast: 'an array is spread into rest parameters only by "..."',
};
