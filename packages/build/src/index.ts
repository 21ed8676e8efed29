export type { Match, TypeAnswer, TypeFacts, TypeOracle, TypeQuestion } from '@penweave/weaver';
export type { Problem, Severity, Span } from '@penweave/problems';
export { build } from './build.ts';
export { clean } from './clean.ts';
export type { CleanOptions, CleanResult } from './clean.ts';
export type {
  CompileInput,
  CompileOutput,
  Compiler,
  CompilerSession,
  CompilerSettings,
} from '@penweave/project';
export type { Config } from '@penweave/project';
export { formatLog } from '@penweave/problems';
export type { FormatLogOptions } from '@penweave/problems';
export { formatProblem } from '@penweave/problems';
export type { FormatOptions } from '@penweave/problems';
export type { LocatedProblem, Location } from '@penweave/problems';
export type { ProblemsProvider, ProblemsRequest } from '@penweave/project';
export type { Processor, ProcessorContext } from './processors/contract.ts';
export type { Annotation, Declaration, TypeNode } from './processors/model/declaration.ts';
export type { ProjectOptions } from '@penweave/project';
export type { BuildEvent, BuildOptions, BuildResult, InspectedProgram } from './result.ts';
export { selectFiles } from './plan/select-files.ts';
export type { FileSelection } from './plan/select-files.ts';
export { watch } from './watch/watch.ts';
export type { WatchOptions } from './watch/watch.ts';
export type { SourceText } from '@penweave/problems';
