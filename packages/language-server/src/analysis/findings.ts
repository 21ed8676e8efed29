import type { Problem, Span } from '@penweave/problems';
import { applySettings } from '@penweave/problems/internal';
import {
  mayHaveSuppressions,
  readSuppressions,
  SyntaxTree,
} from '@penweave/problems/internal/syntax';
import { providedIds } from '@penweave/project/internal';
import type { Program } from './program.ts';

/** A problem, and the text that its span refers to, which the editor may have left behind. */
export interface Finding {
  problem: Problem & { span: Span };
  text: string;
}

/** The `@suppressWarnings` tags of a file, and what is wrong with them. */
export function suppressionsIn(
  { scan: { project }, texts }: Program,
  path: string,
): Partial<ReturnType<typeof readSuppressions>> {
  const text = texts.read(path) ?? '';
  if (!project.warnings.options.suppress || !mayHaveSuppressions(text)) return {};
  return readSuppressions(new SyntaxTree({ path, text }), () => providedIds(project.root));
}

/**
 * Applies the user's severities and suppressions, as the build does. Syntax errors are left to
 * TypeScript's server.
 *
 * @param home The file that gets a problem which has no place.
 */
export function settle(program: Program, found: readonly Problem[], home: string): Finding[] {
  const placed = found
    .filter(({ id }) => id !== 'syntax-error')
    .map((problem) => ({
      ...problem,
      span: problem.span?.path ? problem.span : { path: home, start: 0, end: 0 },
    }));
  const paths = new Set(placed.map(({ span }) => span.path));
  const settled = applySettings(placed, program.scan.project.warnings, {
    files: new Map([...paths].map((path) => [path, suppressionsIn(program, path)])),
    generated: new Set(),
    // TypeScript's warnings are not looked for here, so no token can be called needless.
    isChecked: false,
    hasSuggestions: false,
  }) as Finding['problem'][];
  return settled.map((problem) => ({ problem, text: program.texts.read(problem.span.path) ?? '' }));
}
