import { createRequire } from 'node:module';
import { basename, isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { displayPath, failConfig } from '@penweave/problems/internal';
import type { Compiler, Config } from '@penweave/project';
import { isFile, statOf } from '@penweave/project/internal';
import type { Project, Tool } from '@penweave/project/internal';
import { resolveProvider } from '@penweave/registry';

/** A compiler that has been chosen, but not loaded. */
export interface ChosenCompiler extends Tool {
  load(): Promise<Compiler>;
  /** Set if it is the project's own TypeScript. */
  isOwn?: true;
}

/** As the name of a compiler, it asks for the project's own TypeScript and no other. */
const OWN = 'own-tsc';

/** The compiler to use, and then the project's own TypeScript if that may take its place. */
export function chooseCompilers(project: Project): ChosenCompiler[] {
  const { compiler: name } = project.config;
  const chosen = chooseCompiler(project, name === OWN ? 'tsc' : name);
  const own = chosen?.isProvider && chosen.name === 'tsc' && ownTypeScript(project, chosen);
  if (name !== OWN) return [chosen, own].filter((compiler) => typeof compiler === 'object');
  if (own) return [own];
  return failConfig(
    `The compiler "${OWN}" needs a tsconfig, and TypeScript 6 or earlier in the project`,
    ['Install that, or remove "compiler" to use TypeScript 7.'],
    project.locate('compiler', OWN),
  );
}

/** Only the releases before 7 have the API for this. */
function ownTypeScript({ tsconfig }: Project, tsc: ChosenCompiler): ChosenCompiler | undefined {
  const { dir = '', major = 7 } = tsconfig?.dialect.typescript ?? {};
  if (major >= 7 || !isFile(join(dir, 'lib/typescript.js'))) return undefined;
  return { ...tsc, isOwn: true, load: async () => ({ open: (await tsc.load()).openOwn! }) };
}

/** The compiler that the config names, else the registry's choice. */
function chooseCompiler(
  project: Project,
  compiler: Config['compiler'],
): (ChosenCompiler & { isProvider?: true }) | undefined {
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
    root: project.providersRoot ?? project.root,
    name: compiler,
    setting,
  });
  return provider && { ...provider, isProvider: true, load: async () => provider.load() };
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
