import type { Problem } from '@penweave/problems';
import type { ProblemsRequest } from '@penweave/project';
import { compilerSettings } from '@penweave/project/internal';
import { startOracle } from '../oracle/start-oracle.ts';

/** The warnings that TypeScript does not give, and that take questions to its checker. */
const IDS = ['deprecated-override', 'invalid-javadoc-reference', 'resource'];

/** Looks for those that are on, in a program of its own. */
export async function typedWarnings(request: ProblemsRequest): Promise<Problem[]> {
  const { project } = request;
  if (IDS.every((id) => project.warnings.severities[id] === 'ignore')) return [];
  const oracle = startOracle(project.root);
  try {
    const settings = oracle.readOptions({ ...compilerSettings(project, 'tsc'), args: [] });
    const options = { ...settings.options, allowJs: true, checkJs: true };
    const texts = new Map(request.allFiles().map(({ path, text }) => [path, text]));
    oracle.update(texts, { ...settings, options });
    const { inspect } = await import('./typed/inspect.ts');
    return await inspect(request, oracle.project, [...texts.keys()]);
  } finally {
    oracle.close();
  }
}
