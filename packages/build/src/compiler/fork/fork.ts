import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { SourceText } from '@penweave/problems';
import type { CompileInput, CompileOutput, Compiler, CompilerSettings } from '@penweave/project';
import {
  commonFolder,
  compiledName,
  isFile,
  isFolder,
  isWithin,
  route,
  STATE_FOLDER,
} from '@penweave/project/internal';
import type { ForkConfig } from '@penweave/project/internal';
import { MAP_COMMENT, readOwnMap } from '@penweave/project/internal/source-maps';
import { execute } from './execute.ts';
import { tsconfigFor } from './tsconfig.ts';

/**
 * Runs an executable as the compiler. It gets a copy of the sources, woven, in a folder inside
 * the project, so that it finds the project's packages and its module type.
 */
export function forkCompiler(config: ForkConfig): Compiler {
  return {
    open(settings) {
      let program: readonly SourceText[] = [];
      return {
        update: async (sources) => void (program = sources),
        async emit(files) {
          const parent = join(settings.root, STATE_FOLDER);
          const isNew = !isFolder(parent);
          fs.mkdirSync(parent, { recursive: true });
          const dir = fs.mkdtempSync(join(parent, 'fork-'));
          try {
            return await compileIn(dir, config, settings, program, files);
          } finally {
            fs.rmSync(dir, { recursive: true, force: true });
            if (isNew) removeIfEmpty(parent);
          }
        },
      };
    },
  };
}

/** Another build or the loader may have put something there meanwhile. */
function removeIfEmpty(dir: string): void {
  try {
    fs.rmdirSync(dir);
  } catch {
    // It is in use.
  }
}

async function compileIn(
  dir: string,
  { executable, args = ['-p', '{tsconfig}'] }: ForkConfig,
  settings: CompilerSettings,
  program: readonly SourceText[],
  files: readonly CompileInput[],
): Promise<CompileOutput[]> {
  const base = commonFolder(settings.roots);
  const places = {
    in: join(dir, 'in'),
    out: join(dir, 'out'),
    tsconfig: join(dir, 'tsconfig.json'),
  };
  const staged = (path: string): string =>
    isWithin(base, path) ? join(places.in, relative(base, path)) : path;
  for (const { path, text } of [...program, ...files].filter((file) => isWithin(base, file.path))) {
    fs.mkdirSync(dirname(staged(path)), { recursive: true });
    fs.writeFileSync(staged(path), text);
  }
  const tsconfig = tsconfigFor(settings, places, staged);
  fs.writeFileSync(
    places.tsconfig,
    JSON.stringify({ ...tsconfig, files: program.map(({ path }) => staged(path)) }),
  );

  const expanded = [...args, ...settings.args].flatMap((arg) =>
    arg === '{files}'
      ? files.map(({ path }) => staged(path))
      : arg.replaceAll(/\{(in|out|tsconfig)\}/g, (_, name: keyof typeof places) => places[name]),
  );
  const { status, output } = await execute(executable, expanded, settings.root);
  if (status !== 0) {
    const own = route(settings.root, places.in);
    const said = output
      .replaceAll(places.in, base)
      .replaceAll(own, relative(settings.root, base) || '.');
    throw new Error(`"${executable}" ended with ${status}\n${said.trim()}`.trim());
  }
  return files.map(({ path }) => {
    const made = join(
      places.out,
      compiledName(relative(base, path), settings.compilerOptions.jsx === 'preserve'),
    );
    if (!isFile(made))
      throw new Error(`"${executable}" did not write {out}/${relative(places.out, made)}`);
    const text = fs.readFileSync(made, 'utf8');
    const code = text.replace(MAP_COMMENT, '').replace(/\n+$/, '\n');
    const { map, problems } = readOwnMap(made, text, { beside: `${made}.map` });
    return {
      path,
      code,
      map: map && { names: map.names, mappings: map.mappings },
      problems: problems.map((problem) => ({ ...problem, span: undefined })),
    };
  });
}
