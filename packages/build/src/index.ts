export type {
  Match,
  Problem,
  Severity,
  Span,
  TypeAnswer,
  TypeFacts,
  TypeOracle,
  TypeQuestion,
} from '@penweave/weaver';
export { build } from './build.ts';
export type {
  CompileInput,
  CompileOutput,
  Compiler,
  CompilerSession,
  CompilerSettings,
  SourceText,
} from './compiler/contract.ts';
export type { Config } from './config/config.ts';
export { formatLog } from './log/format-log.ts';
export type { FormatLogOptions } from './log/format-log.ts';
export { formatProblem } from './problems/format.ts';
export type { FormatOptions } from './problems/format.ts';
export type { LocatedProblem, Location } from './problems/locate.ts';
export type { ProblemsProvider, ProblemsRequest } from './problems/provider.ts';
export type { Processor, ProcessorContext } from './processors/contract.ts';
export type { Annotation, Declaration, TypeNode } from './processors/model/declaration.ts';
export type { ProjectOptions } from './project/project.ts';
export type { BuildEvent, BuildOptions, BuildResult, InspectedProgram } from './result.ts';
export { selectFiles } from './plan/select-files.ts';
export type { FileSelection } from './plan/select-files.ts';
export { watch } from './watch/watch.ts';
export type { WatchOptions } from './watch/watch.ts';
