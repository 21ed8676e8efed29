// What the loader and the bundler plug-in share. It changes with them, and is no API for others.
export { isCode, isDeclaration, isJavaScript, STATE_FOLDER } from '../files/kinds.ts';
export { isFile, isWithin, route } from '../files/paths.ts';
export { chain, inOriginal, MAP_COMMENT } from '../output/source-map.ts';
export { isConfigFault, isError, problemsOf } from '../problems/build-error.ts';
export { findRoot } from '../project/load.ts';
export { candidatePaths } from '../project/resolve.ts';
export { hashOf, hashOfData } from '../state/hash.ts';
export { TrackedFiles } from '../state/tracked-files.ts';
export type { FileVersion } from '../state/tracked-files.ts';
export { checkOptions } from './check-options.ts';
export { CheckerProcess } from './checker-process.ts';
export type { Checker } from './checker-process.ts';
export { isInstalled, isListed } from './dependency-list.ts';
export type { DependencyList } from './dependency-list.ts';
export { OnDemandWeaver } from './on-demand-weaver.ts';
export type { Format, WovenModule } from './on-demand-weaver.ts';
export type { OnDemandOptions } from './survey.ts';
