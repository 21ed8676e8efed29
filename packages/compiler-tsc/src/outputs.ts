import { resolve } from 'node:path';
import type { CompileOutput, CompilerSettings } from '@penweave/project';
import type { EmitOutputResponse } from 'typescript/proto';
import { toProblems } from './diagnostics.ts';

/** Sorts the files and the problems of emits by the source that they are from. */
export function outputsBySource(
  paths: readonly string[],
  emits: readonly EmitOutputResponse[],
  settings: CompilerSettings,
): CompileOutput[] {
  const outputs = new Map<string, CompileOutput>(paths.map((path) => [path, { path }]));
  for (const { fileName, text, sourceFileName = '' } of emits.flatMap((e) => e.outputFiles)) {
    const output = outputs.get(resolve(sourceFileName));
    if (!output) continue;
    if (fileName.endsWith('.map')) output.map = JSON.parse(text);
    else output.code = withoutMapComment(text);
  }
  const diagnostics = emits.flatMap((emit) => emit.diagnostics);
  for (const problem of toProblems(diagnostics, settings)) {
    const output = outputs.get(problem.span?.path ?? '') ?? outputs.get(paths[0]!)!;
    (output.problems ??= []).push(problem);
  }
  return [...outputs.values()];
}

export function withoutMapComment(text: string): string {
  const lastLine = text.lastIndexOf('\n') + 1;
  return text.startsWith('//# sourceMappingURL=', lastLine) ? text.slice(0, lastLine) : text;
}
