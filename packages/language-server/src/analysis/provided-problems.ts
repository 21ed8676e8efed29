import type { Problem, SourceText } from '@penweave/problems';
import { isJavaScript } from '@penweave/project/internal';
import type { CompilerSession, ProblemsProvider } from '@penweave/project';
import { findProviders } from '@penweave/registry';
import { settle } from './findings.ts';
import type { Finding } from './findings.ts';
import type { Program } from './program.ts';

/** TypeScript's server makes its own suggestions, so only what a stricter check finds is left. */
const NO_SUGGESTIONS: CompilerSession = { emit: async () => [], suggest: async () => [] };

/** Asks the `problems` providers about one source. Gives nothing if it changes in the meantime. */
export async function providedProblems(
  program: Program,
  path: string,
): Promise<Finding[] | undefined> {
  const { project, files } = program.scan;
  const sourceAt = (file: string): SourceText => ({
    path: file,
    text: program.texts.read(file) ?? '',
  });
  const source = sourceAt(path);
  const allFiles = (): SourceText[] =>
    [...files].flatMap(([file, kind]) => (kind === 'source' ? sourceAt(file) : []));
  const found: Problem[] = [];
  for (const provider of findProviders<ProblemsProvider>('problems', { root: project.root })) {
    const isTypeScripts = provider.name === 'typescript';
    if (isTypeScripts && (isJavaScript(path) || path.endsWith('.jsx'))) continue;
    const compiler = isTypeScripts ? NO_SUGGESTIONS : undefined;
    try {
      found.push(...(await provider.load().find({ project, files: [source], allFiles, compiler })));
    } catch (error) {
      const message = `The problems provider "${provider.name}" failed: ${Object(error).message}`;
      found.push({ id: 'provider-failed', severity: 'error', message });
    }
  }
  if (program.texts.read(path) !== source.text) return undefined;
  return settle(program, found, path).filter(({ problem }) => problem.span.path === path);
}
