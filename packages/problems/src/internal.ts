// For Penweave's own packages, which pin this one's version. It loads no parser.
export {
  configProblem,
  fail,
  failConfig,
  INVALID_CONFIG,
  isConfigFault,
  isError,
  problemsOf,
} from './problem/build-error.ts';
export { displayPath } from './problem/format.ts';
export { convert, decodeLoosely, encodingNamed, markedEncoding } from './source/encodings.ts';
export { describeTokens } from './warnings/describe.ts';
export { JAVA_TOKENS } from './warnings/java-tokens.ts';
export { defaultLevel, kindOf } from './warnings/kinds.ts';
export type { KindId, Level } from './warnings/kinds.ts';
export { applyLimits } from './warnings/limits.ts';
export { choose, defaultSettings, weaverLint } from './warnings/settings.ts';
export type { TaskPriority, WarningsConfig, WarningSettings } from './warnings/settings.ts';
export { applySettings } from './warnings/settle.ts';
export { findByName, findToken, spellingKey, tokenNames, TOKENS } from './warnings/tokens.ts';
export type { Token, WarningOptions } from './warnings/tokens.ts';
export { didYouMean, weaverModule } from './weaver-module.ts';
