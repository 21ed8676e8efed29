import { relative, resolve } from 'node:path';
import type { Problem, Severity, Span } from '@penweave/problems';
import type { CompilerSettings } from '@penweave/project';
import { readSettingsFile } from '@penweave/project/internal';
import type { Diagnostic } from 'typescript/proto';

/** By TypeScript's `DiagnosticCategory`. */
const SEVERITIES: Severity[] = ['warning', 'error', 'info', 'info'];

/** These are about where files lie, which the build has settled in its own way. */
const LAYOUT = new Set([5009, 5011, 5055, 5056, 6059, 6307]);

/** An import or a reference that leads nowhere. */
const UNRESOLVED = new Set([2307, 2688, 2792, 2834, 2835, 2882, 6053, 7016]);

const isAboutLayout = ({ code }: Diagnostic): boolean => LAYOUT.has(code);
export const isUnresolved = ({ code }: Diagnostic): boolean => UNRESOLVED.has(code);

/** A diagnostic as a problem. Its id is its code (`ts2322`) unless another is given. */
export function toProblem(
  diagnostic: Diagnostic,
  { root }: CompilerSettings,
  id?: string,
): Problem {
  const { code, category, text, fileName, pos, end, relatedInformation = [] } = diagnostic;
  const related = relatedInformation.map((note) => {
    if (!note.fileName || !note.startPosition) return note.text;
    const file = relative(root, note.fileName).replaceAll('\\', '/');
    const { line, character } = note.startPosition;
    return `${file}:${line + 1}:${character + 1}: ${note.text}`;
  });
  const notes = [...reasons(diagnostic, ''), ...related];
  return {
    id: id ?? `ts${code}`,
    severity: SEVERITIES[category] ?? 'error',
    message: text.replace(/(?<!\.)\.$/, ''),
    ...(fileName && pos >= 0 && { span: { path: resolve(fileName), start: pos, end } }),
    ...(notes.length > 0 && { notes }),
  };
}

/** The diagnostics that concern the user, as problems. */
export function toProblems(found: readonly Diagnostic[], settings: CompilerSettings): Problem[] {
  return found.filter((each) => !isAboutLayout(each)).map((each) => toProblem(each, settings));
}

function reasons({ messageChain = [] }: Diagnostic, indent: string): string[] {
  return messageChain.flatMap((link) => [indent + link.text, ...reasons(link, `${indent}  `)]);
}

/** A fault of the program as a whole. Unless it points into a source, the settings are to blame. */
export function settingsProblem(
  diagnostic: Diagnostic,
  settings: CompilerSettings,
): Problem | undefined {
  if (isAboutLayout(diagnostic)) return undefined;
  if (diagnostic.fileName && !diagnostic.fileName.endsWith('.json'))
    return toProblem(diagnostic, settings);
  const problem = toProblem(diagnostic, settings, 'invalid-config');
  const span = problem.span ?? optionSpan(diagnostic.text, settings.tsconfig);
  return span ? { ...problem, span } : problem;
}

/** The API does not say where an option that it objects to is written, but its message names it. */
function optionSpan(message: string, path: string | undefined): Span | undefined {
  const name = /'(?:--)?(\w+)/.exec(message)?.[1];
  if (path === undefined || name === undefined) return undefined;
  const start = readSettingsFile(path).search(new RegExp(`(?<!//.*)"${name}"`));
  return start < 0 ? undefined : { path, start, end: start + name.length + 2 };
}
