export type { Problem, Severity, Span } from '@penweave/weaver';
export { formatLog } from './logs/format-log.ts';
export type { FormatLogOptions } from './logs/format-log.ts';
export { BuildError } from './problem/build-error.ts';
export { formatProblem } from './problem/format.ts';
export type { FormatOptions } from './problem/format.ts';
export { locateProblems } from './problem/locate.ts';
export type { LocatedProblem, Location } from './problem/locate.ts';
export type { SourceText } from './source/source-text.ts';
