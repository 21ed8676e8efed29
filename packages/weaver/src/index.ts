export type {
  AspectSettings,
  Match,
  MemberKind,
  SourceMap,
  WeaveEdit,
  WeaveInput,
  WeaveResult,
  WeaverOptions,
} from './contract.ts';
export type { AspectSummary, AugmentationOptions, Weaver } from './weaver.ts';
export { createWeaver } from './create-weaver.ts';
export type {
  ExplainedJoinPoint,
  ExplainInput,
  Mismatch,
  NearMiss,
  PointcutQuery,
} from './explain/explanation.ts';
export type { ModuleIdentity, WeaverHost } from './host.ts';
export type {
  Declaration,
  FileOutline,
  Inspector,
  PatternName,
  WrittenPattern,
} from './inspect/inspector.ts';
export type { LoggingSettings } from './logging-settings.ts';
export { moduleName } from './module-name.ts';
export { lintDefaults } from './problem.ts';
export type { LintId, LintSettings, Problem, Severity, Span } from './problem.ts';
export { didYouMean } from './suggest.ts';
export type { TypeAnswer, TypeFacts, TypeOracle, TypeQuestion } from './types/oracle.ts';
