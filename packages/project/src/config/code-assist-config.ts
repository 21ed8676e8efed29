/** The `codeAssist` key of the config. The names are those of Eclipse's `codeComplete` keys. */
export interface CodeAssistConfig {
  /** An Eclipse prefs file. Default: `.settings/org.eclipse.jdt.core.prefs`, if it exists. */
  properties?: string;
  /** Propose names that match by their humps: gOT for getOrderTotal. Default: true. */
  camelCaseMatch?: boolean;
  /** Propose names that hold the typed text anywhere. Default: true. */
  substringMatch?: boolean;
  /** Leave out members that are not visible where they would be inserted. Default: true. */
  visibilityCheck?: boolean;
  /** Leave out what is deprecated. Default: false. */
  deprecationCheck?: boolean;
  /** Leave out imports that an access rule forbids. Default: true. */
  forbiddenReferenceCheck?: boolean;
  /** Leave out imports that an access rule discourages. Default: false. */
  discouragedReferenceCheck?: boolean;
  /** Propose the members of the enclosing class, and insert their qualifier. Default: true. */
  forceImplicitQualification?: boolean;
  /** Propose functions and variables that would have to be imported. Default: true. */
  suggestStaticImports?: boolean;
  /** Prefixes of the names that are suggested for fields. */
  fieldPrefixes?: string[];
  /** Suffixes of the names that are suggested for fields. */
  fieldSuffixes?: string[];
  /** Prefixes of the names that are suggested for static fields. */
  staticFieldPrefixes?: string[];
  /** Suffixes of the names that are suggested for static fields. */
  staticFieldSuffixes?: string[];
  /** Prefixes of the names that are suggested for variables. */
  localPrefixes?: string[];
  /** Suffixes of the names that are suggested for variables. */
  localSuffixes?: string[];
  /** Prefixes of the names that are suggested for parameters. */
  argumentPrefixes?: string[];
  /** Suffixes of the names that are suggested for parameters. */
  argumentSuffixes?: string[];
}
