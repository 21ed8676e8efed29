// For Penweave's own packages, which pin this one's version. It loads no parser.
export { readXml } from './aop/read-xml.ts';
export { anchorConfig, resolvePath } from './config/anchor.ts';
export { codeAssistFile, DEFAULT_CODE_ASSIST, readCodeAssist } from './config/code-assist.ts';
export type { CodeAssist } from './config/code-assist.ts';
export type { ForkConfig } from './config/config.ts';
export { patternList } from './config/patterns.ts';
export { readProperties } from './config/properties-file.ts';
export { readReferences } from './config/references.ts';
export type { Reference } from './config/references.ts';
export { providedIds } from './config/resolve-warnings.ts';
export { readTsconfig } from './config/tsconfig.ts';
export { isComponent, scriptsPath } from './files/components.ts';
export { decode, readSettingsFile } from './files/decode.ts';
export { hashOf, hashOfData } from './files/hash.ts';
export { readJsonFile } from './files/json-file.ts';
export {
  AUGMENTATIONS_FILE,
  compiledName,
  declarationName,
  declaredName,
  isAspectFile,
  isCode,
  isDeclaration,
  isJavaScript,
  STATE_FOLDER,
} from './files/kinds.ts';
export { checkLimits, checkSize } from './files/limits.ts';
export { noteTree, observing } from './files/observations.ts';
export type { Observations } from './files/observations.ts';
export {
  ancestors,
  commonFolder,
  deepestHolder,
  isFile,
  isFolder,
  isWithin,
  realPath,
  relativeSpecifier,
  route,
  statOf,
} from './files/paths.ts';
export { renameFile } from './files/rename.ts';
export { scanFolder } from './files/scan-folder.ts';
export { FINE_TICK_MS, isSettled, MISSING, TrackedFiles } from './files/tracked-files.ts';
export type { FileVersion } from './files/tracked-files.ts';
export { findProjectFiles } from './model/aspects.ts';
export { dumpWoven } from './model/dump.ts';
export { createHost } from './model/host.ts';
export type { ProjectHost } from './model/host.ts';
export { isCompiled } from './model/is-compiled.ts';
export { installMarks, settingsKey, toolOf } from './model/keys.ts';
export type { Tool } from './model/keys.ts';
export { findLibraryAspects, reachesByName } from './model/libraries.ts';
export type { LibraryAspect } from './model/libraries.ts';
export { encodingOf, findRoot, loadProject } from './model/load.ts';
export { openWeaver } from './model/open-weaver.ts';
export { outDirOf, outputFolders } from './model/output-folders.ts';
export type {
  GeneratedFolder,
  InputArgument,
  Project,
  ReferencedSources,
  SourceSet,
} from './model/project.ts';
export { candidatePaths, createResolver, isRelative } from './model/resolve.ts';
export { admitter, filtersOf, Selector } from './model/select.ts';
export { wholeFolder } from './model/source-sets.ts';
export { checkOptions } from './on-demand/check-options.ts';
export { CheckerProcess, installedChecker } from './on-demand/checker-process.ts';
export { isInstalled, isListed, notInstalled } from './on-demand/dependency-list.ts';
export type { DependencyList } from './on-demand/dependency-list.ts';
export { searchedFolders, settingsInputs } from './on-demand/inputs.ts';
export { OnDemandOracle } from './on-demand/on-demand-oracle.ts';
export { asSet } from './on-demand/notes.ts';
export { wantedPattern } from './on-demand/wanted-pattern.ts';
export { linkTools } from './packages/link-tools.ts';
export { isPlugAndPlay, plugAndPlayFlags, plugAndPlayPackage } from './packages/plug-and-play.ts';
export { installedPackages } from './packages/dependency-graph.ts';
export type { Installed } from './packages/dependency-graph.ts';
export { findPackage, Manifests, runtimeDependencies } from './packages/manifests.ts';
export { selectsPackage, wovenNames, wovenPackages } from './packages/woven-packages.ts';
export { compilerSettings } from './providers/compiler-settings.ts';
export type { Checker } from './providers/compiler.ts';
