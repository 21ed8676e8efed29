// For Penweave's own packages, which pin this one's version. It is no part of the public API.
export type { Config } from '../config/config.ts';
export { patternList } from '../config/patterns.ts';
export { readSettingsFile } from '../files/decode.ts';
export { checkLimits } from '../files/limits.ts';
export { BuildError, isConfigFault } from '../problems/build-error.ts';
export { displayPath, formatProblem } from '../problems/format.ts';
export type { FormatOptions } from '../problems/format.ts';
export { locateProblems } from '../problems/locate.ts';
export type { LocatedProblem, Location } from '../problems/locate.ts';
export { describeTokens } from '../warnings/describe.ts';
export { didYouMean } from '../weaver-module.ts';
export { findProjectFiles } from './aspects.ts';
export type { ProjectFiles } from './aspects.ts';
export { createHost } from './host.ts';
export type { ProjectHost } from './host.ts';
export { loadProject } from './load.ts';
export { openWeaver } from './open-weaver.ts';
export type { InputArgument, Project, ProjectOptions } from './project.ts';
