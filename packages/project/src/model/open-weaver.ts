import { weaverLint, weaverModule } from '@penweave/problems/internal';
import type { Weaver, WeaverOptions } from '@penweave/weaver';
import { aopOptions } from '../aop/merge.ts';
import { wovenNames } from '../packages/woven-packages.ts';
import { findProjectFiles } from './aspects.ts';
import { createHost } from './host.ts';
import type { Project } from './project.ts';

/**
 * Loads the weaver and sets it up as the project's config says.
 *
 * @param options What to use in place of the project's own files, host and settings.
 * @example
 * const weaver = openWeaver(loadProject());
 * const importSpecifier = (file) => pathToFileURL(file).href;
 * const { code } = weaver.weave({ path, text, importSpecifier });
 */
export function openWeaver(project: Project, options: Partial<WeaverOptions> = {}): Weaver {
  const { aspects, logging, weaver = {} } = project.config;
  const { include, exclude, inline, overWeaving, reflectable } = weaver;
  const { aspectFiles } = options;
  const files = aspectFiles ? { aspectFiles } : findProjectFiles(project);
  return weaverModule().createWeaver({
    aspects,
    include,
    exclude,
    wovenPackages: wovenNames(project.root, project.config.weaveDependencies),
    lint: weaverLint(project.warnings),
    inline,
    overWeaving,
    reflectable,
    decorators: project.compilerOptions.experimentalDecorators ? 'legacy' : 'standard',
    logging,
    ...files,
    ...aopOptions(project.aop, files.aspectFiles),
    ...options,
    types: weaver.checker === false ? undefined : options.types,
    host: options.host ?? createHost(project),
  });
}
