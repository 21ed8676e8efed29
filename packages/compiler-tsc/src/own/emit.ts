import { resolve } from 'node:path';
import type { CompileInput, CompileOutput } from '@penweave/project';
import type ts from 'typescript-5';
import { withoutMapComment } from '../outputs.ts';
import type { Api } from './api.ts';
import type { SourceProgram } from './source-program.ts';

/** The program with woven text in these files. It shares all the others with the unwoven one. */
export function wovenProgram(
  api: Api,
  source: SourceProgram,
  files: readonly CompileInput[],
): ts.Program {
  const { program } = source;
  const off = { declaration: false, declarationMap: false, isolatedDeclarations: false };
  const options = { ...program.getCompilerOptions(), ...off, noCheck: true };
  const woven = new Map(files.map(({ path, text }) => [path, text]));
  const host: ts.CompilerHost = {
    ...api.createCompilerHost(options),
    ...source.files,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getSourceFile(name, language) {
      const own = woven.get(resolve(name));
      const shared = own === undefined && program.getSourceFile(name);
      // A package that is installed twice has stand-ins, which each program makes for itself.
      if (shared && !('redirectInfo' in shared) && resolve(shared.fileName) === resolve(name))
        return shared;
      const text = own ?? source.files.readFile(name);
      return text === undefined ? undefined : api.createSourceFile(name, text, language);
    },
  };
  return api.createProgram({
    rootNames: program.getRootFileNames(),
    projectReferences: program.getProjectReferences(),
    options,
    host,
  });
}

/** One file's JavaScript or declarations, and what went wrong with them. */
export function emitFile(
  program: ts.Program,
  path: string,
  kind: 'javaScript' | 'declarations',
): { output: CompileOutput; diagnostics: readonly ts.Diagnostic[] } {
  const output: CompileOutput = { path };
  const wantsTypes = kind === 'declarations';
  const keep: ts.WriteFileCallback = (name, text) => {
    if (/\.d\.[cm]?ts(?:\.map)?$/.test(name) !== wantsTypes) return;
    if (name.endsWith('.map')) output.map = JSON.parse(text);
    else output.code = withoutMapComment(text);
  };
  const { diagnostics } = program.emit(program.getSourceFile(path), keep, undefined, wantsTypes);
  return { output, diagnostics };
}
