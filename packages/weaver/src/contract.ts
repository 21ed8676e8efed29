import type { WeaverHost } from './host.ts';
import type { LoggingSettings } from './logging-settings.ts';
import type { LintSettings, Problem, Span } from './problem.ts';
import type { TypeOracle } from './types/oracle.ts';

/** Config's say on one aspect. It narrows what the aspect says of itself. */
export interface AspectSettings {
  /** Simple (`Audit`) or qualified name. */
  name: string;
  /** A type pattern. The aspect applies only to code within a match. */
  scope?: string;
  /** Packages or types. If one is missing, the aspect is off. */
  requires?: string | readonly string[];
}

/** The aspects to weave, and how to reach the program. */
export interface WeaverOptions {
  /** Reads and resolves files. */
  host: WeaverHost;
  /** Paths of the aspect files. */
  aspectFiles: readonly string[];
  /**
   * Paths of the program's files, as far as they are known. They are read only when a type must be
   * found by its name.
   */
  programFiles?: readonly string[];
  /** @internal The program's `.d.ts` files, whose global types no import leads to. */
  declarationFiles?: readonly string[];
  /** @internal Packages whose code is woven too, so that a pointcut may name their insides. */
  wovenPackages?: readonly string[];
  /** A type checker. Without one, answers come from syntax, imports and `.d.ts` files. */
  types?: TypeOracle;
  /** Limits on single aspects. */
  aspects?: readonly AspectSettings[];
  /** Type patterns. With any `include`, only code within one of them is woven. */
  include?: readonly string[];
  /** Type patterns. Code within one of them is not woven. */
  exclude?: readonly string[];
  /** @internal Which aspects are on, as `aop.xml` says it. */
  selection?: {
    /** Aspect files whose aspects are off unless `aspects` names them. */
    onlyIfNamed: readonly string[];
    /** Type patterns, for the aspects' own names. */
    include: readonly string[];
    exclude: readonly string[];
  };
  /** @internal Type patterns. A woven file that holds a match has `isDumped` set. */
  dump?: readonly string[];
  /** Applies with no aspects too. */
  logging?: LoggingSettings;
  /** Severities in place of the defaults. */
  lint?: LintSettings;
  /** Weave on top of an earlier weave instead of replacing it. */
  overWeaving?: boolean;
  /** With false, woven code counts on nothing in the text of the advice. Default: true. */
  inline?: boolean;
  /** @internal Whether an aspect file is sure to pass through `weave` before it runs. */
  weavesAspect?: (path: string) => boolean;
  /** Record advice and introductions for `reflect` in `@penweave/aspect`. */
  reflectable?: boolean;
  /** How `declareAnnotation` calls decorators; `legacy` is `experimentalDecorators`. */
  decorators?: 'standard' | 'legacy';
}

/** One file to weave. */
export interface WeaveInput {
  /** Absolute path; its extension gives the language. */
  path: string;
  /** The decoded text, which may hold an earlier weave. */
  text: string;
  /** How the file will run once compiled. By default its extension and syntax decide. */
  format?: 'module' | 'commonjs';
  /** The specifier by which the woven file, where it will run, reaches an aspect file. */
  importSpecifier(aspectPath: string): string;
  /** Default: true. */
  sourceMap?: boolean;
  /** @internal For a file outside the weave that a minifier will see: apply no aspect to it. */
  brandsOnly?: boolean;
}

/** A source map of one file, in the standard format. */
export interface SourceMap {
  /** The version of the standard. */
  version: 3;
  /** One entry: the input's path. */
  sources: string[];
  /** One entry: the unwoven text. */
  sourcesContent?: string[];
  /** Empty, since weaving renames nothing. */
  names: string[];
  /** In Base64 VLQ, with a segment for each word. */
  mappings: string;
}

/** The functions of `@penweave/aspect` that make a member of an aspect. */
export type MemberKind =
  | 'before'
  | 'after'
  | 'afterReturning'
  | 'afterThrowing'
  | 'around'
  | 'declareWarning'
  | 'declareError'
  | 'declarePrecedence'
  | 'declareAnnotation'
  | 'declareParents'
  | 'introduce';

/** One member of an aspect applied at one place. Plain data, so that a build can store it. */
export interface Match {
  /** The aspect's qualified name. */
  aspect: string;
  /** The member's key in the aspect. */
  member: string;
  /** The function that made the member. */
  kind: MemberKind;
  /** As printed: `method-execution(string shop.orders.Cart.label(number))`. */
  joinPoint: string;
  /** The name at the join point, or else its head. */
  span: Span;
  /** Counts from 1. */
  line: number;
  /** Counts from 1. */
  column: number;
  /** Whether a test at run time has the last word. */
  conditional: boolean;
  /** Why the member matched but could not be applied. */
  skipped?: string;
}

/** @internal `length` characters of woven text, which stand for `start`..`end` of the source. */
export interface WeaveEdit {
  start: number;
  end: number;
  length: number;
}

/** What weaving one file came to. */
export interface WeaveResult {
  /** The input itself when `changed` is false. */
  code: string;
  /** Whether `code` differs from the input. */
  changed: boolean;
  /** The input as it was before an earlier weave, when this one replaces that. */
  original?: string;
  /** From `code` to `original` or else the input, as spans are. Present where code was woven in. */
  map?: SourceMap;
  /** @internal What `map` describes, in order. Present even where no map was asked for. */
  edits?: WeaveEdit[];
  /** In source order, and at one join point from the outermost advice in. */
  matches: Match[];
  /** Syntax errors, broken rules and lint, in source order. */
  problems: Problem[];
  /** @internal Whether the file was woven, and `dump` selects it. */
  isDumped?: boolean;
  /** Paths of the aspect files that `code` imports. */
  imports: string[];
  /** Other files whose text decided the result; `program` when any file may have. */
  dependencies: string[] | 'program';
}
