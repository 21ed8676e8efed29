import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Problem } from '@penweave/problems';
import type { ProblemsRequest } from '@penweave/project';
import { isDeclaration } from '@penweave/project/internal';
import type { Project } from 'typescript/sync';
import { deprecatedOverrides } from './deprecated-overrides.ts';
import { docReferenceFinder } from './doc-references.ts';
import { resourceFinder } from './resources.ts';

/** @param sources Every source of the program. */
export async function inspect(
  { files, project: { warnings } }: ProblemsRequest,
  { checker, program }: Project,
  sources: readonly string[],
): Promise<Problem[]> {
  const isOn = (id: string): boolean => warnings.severities[id] !== 'ignore';
  const deadReferences = docReferenceFinder(checker, sources, warnings.options);
  const leaks = resourceFinder(checker);
  const problems: Problem[] = [];
  for (const source of files.filter(({ path }) => !isDeclaration(path))) {
    // The questions are synchronous, and the rest of the build goes on meanwhile.
    await nextTurn();
    const file = program.getSourceFile(source.path);
    if (!file) continue;
    const found = [
      ...(isOn('deprecated-override') ? deprecatedOverrides(checker, file, warnings.options) : []),
      ...(isOn('invalid-javadoc-reference') ? deadReferences(file, source) : []),
      ...(isOn('resource') ? leaks(file) : []),
    ];
    for (const { start, end, ...rest } of found) {
      problems.push({ ...rest, severity: 'warning', span: { path: source.path, start, end } });
    }
  }
  return problems;
}
