import { isAbsolute, resolve } from 'node:path';
import { failConfig } from '@penweave/problems/internal';
import { statOf } from '../files/paths.ts';
import type { Config, SelectionConfig } from './config.ts';

/** Resolves a path that may have been written on Windows. */
export function resolvePath(base: string, path: string): string {
  if (path.includes('\0')) {
    failConfig(`The path ${JSON.stringify(path)} holds a NUL character`, ['Remove it.']);
  }
  return resolve(base, path.replaceAll('\\', '/'));
}

export function isPathLike(text: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(text) || isAbsolute(text);
}

/** Makes every path in a config absolute. Names of packages and commands stay as they are. */
export function anchorConfig(config: Config, base: string): Config {
  const at = (path: string): string => resolvePath(base, path);
  const pathOrName = (text: string): string => (isPathLike(text) ? at(text) : text);
  const selection = <T extends SelectionConfig>(given: T): T => ({
    ...given,
    includesFile: given.includesFile && at(given.includesFile),
    excludesFile: given.excludesFile && at(given.excludesFile),
  });
  const { compiler, processors } = config;
  return {
    ...selection(config),
    sources: config.sources?.map((source) =>
      typeof source === 'string'
        ? at(source)
        : { ...selection(source), dir: at(source.dir), outDir: source.outDir && at(source.outDir) },
    ),
    sourcePath: config.sourcePath?.map(at),
    outDir: config.outDir && at(config.outDir),
    tsconfig: config.tsconfig && at(config.tsconfig),
    weaveDirectories: config.weaveDirectories?.map(at),
    format: config.format && {
      ...config.format,
      profile: config.format.profile && at(config.format.profile),
    },
    processors: processors && {
      ...processors,
      names: processors.names?.map((name) =>
        /\.[cm]?[jt]s$/.test(name) ? at(name) : pathOrName(name),
      ),
      path: processors.path?.map(at),
      generatedDir: processors.generatedDir && at(processors.generatedDir),
    },
    codeAssist: config.codeAssist && {
      ...config.codeAssist,
      properties: config.codeAssist.properties && at(config.codeAssist.properties),
    },
    warningRules: config.warningRules?.map((rule) => ({
      ...rule,
      properties: rule.properties && at(rule.properties),
    })),
    aspectLibraries: config.aspectLibraries?.map((entry) =>
      statOf(at(entry)) ? at(entry) : pathOrName(entry),
    ),
    compiler:
      typeof compiler === 'object'
        ? {
            ...compiler,
            executable: /[\\/]/.test(compiler.executable)
              ? at(compiler.executable)
              : compiler.executable,
          }
        : compiler && pathOrName(compiler),
  };
}
