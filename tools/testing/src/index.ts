export { createFolder, linkPackages, readFolder, workspaceRoot, writeFiles } from './folder.ts';
export type { Files } from './folder.ts';
export { run, runNode } from './process.ts';
export type { RunOptions, RunResult } from './process.ts';
export { usualTsconfig } from './tsconfig.ts';
export { readManifest, readWorkspace } from './workspace.ts';
