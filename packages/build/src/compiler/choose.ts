import { createRequire } from 'node:module';
import { basename, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { displayPath, failConfig } from '@penweave/problems/internal';
import type { Compiler } from '@penweave/project';
import { isFile, statOf } from '@penweave/project/internal';
import type { Project, Tool } from '@penweave/project/internal';
import { resolveProvider } from '@penweave/registry';

/** A compiler that has been chosen, but not loaded. */
export interface ChosenCompiler extends Tool {
  load(): Promise<Compiler>;
}

/** The compiler that the config names, else the registry's choice. */
export function chooseCompiler(project: Project): ChosenCompiler | undefined {
  const { compiler } = project.config;
  if (typeof compiler === 'object') {
    return {
      name: 'fork',
      file: isAbsolute(compiler.executable) ? compiler.executable : undefined,
      load: async () => (await import('./fork/fork.ts')).forkCompiler(compiler),
    };
  }
  if (compiler !== undefined && isAbsolute(compiler)) return adapterAt(project, compiler);
  const setting = '"compiler" in penweave.json, or -compiler';
  const provider = resolveProvider<Compiler>('compiler', {
    root: project.root,
    name: compiler,
    setting,
  });
  return provider && { ...provider, load: async () => provider.load() };
}

function adapterAt(project: Project, file: string): ChosenCompiler {
  if (!isFile(file)) {
    const message = `The compiler "${displayPath(file, project.root)}" does not exist`;
    failConfig(message, ['Check the path.'], project.locate('compiler', file));
  }
  return {
    name: basename(file).replace(/\.[^.]+$/, ''),
    file,
    async load() {
      // A watch must see edits to the adapter, which both of Node's caches would hide.
      delete createRequire(import.meta.url).cache[file];
      const module = await import(`${pathToFileURL(file).href}?${statOf(file)?.mtimeMs}`);
      return module.default as Compiler;
    },
  };
}
