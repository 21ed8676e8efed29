export type { Match, TypeAnswer, TypeFacts, TypeOracle, TypeQuestion } from '@penweave/weaver';
export type { Config } from './config/config.ts';
export type { ProjectOptions } from './model/project.ts';
export { OnDemandWeaver } from './on-demand/on-demand-weaver.ts';
export type { OnDemandOptions } from './on-demand/survey.ts';
export type { Format, WeaveOptions, WovenModule } from './on-demand/woven-module.ts';
export type {
  CompileInput,
  CompileOutput,
  Compiler,
  CompilerSession,
  CompilerSettings,
} from './providers/compiler.ts';
export type { ProblemsProvider, ProblemsRequest } from './providers/problems-provider.ts';
export type { Command, CommandArguments, CommandFlag } from './providers/command.ts';
