import type { Problem, WeaveResult } from '@penweave/weaver';
import { parseSync } from 'oxc-parser';
import { dumpWoven } from '../aop/dump.ts';
import { redirectAcrossRoots } from '../imports/across-roots.ts';
import { aspectSpecifier } from '../output/aspect-specifier.ts';
import { formatOf } from '../output/format.ts';
import type { Unit } from '../plan/unit.ts';
import { BuildError } from '../problems/build-error.ts';
import { locateProblems } from '../problems/locate.ts';
import type { Run } from './run.ts';

/** Weaves one unit. A file that cannot be read or parsed comes back with problems and no weave. */
export function weaveUnit(run: Run, unit: Unit): WeaveResult {
  const { path, role, origin } = unit;
  const { project } = run.start;
  const untouched = {
    code: '',
    changed: false,
    matches: [],
    problems: [],
    imports: [],
    dependencies: [],
  };
  const isAffected = run.weaver?.mayAffect(path) === true;
  if (origin === 'dependency' && !isAffected) return untouched;
  try {
    const original = run.text(path) ?? '';
    const text = role === 'script' ? redirectAcrossRoots(project, unit, original) : original;
    // An earlier weave must come out even where no aspect applies now.
    const isWoven = isAffected || (run.weaver && text.includes('//# penweave='));
    const result: WeaveResult = isWoven
      ? run.weaver!.weave({
          path,
          text,
          format: formatOf(run, unit),
          importSpecifier: (aspect) => aspectSpecifier(run, unit.output!, aspect),
          sourceMap:
            role === 'script' &&
            run.start.store !== undefined &&
            project.config.sourceMaps !== false,
        })
      : { ...untouched, code: text };
    if (run.start.store) dumpWoven(project, run.host.identify(path), text, result);
    // No compiler will see a script, and the weaver need not have parsed one that it left alone.
    const isUnparsed =
      role === 'script' && origin === 'source' && !result.changed && result.problems.length === 0;
    const found = isUnparsed ? syntaxErrors(run, unit, text) : result.problems;
    // Spans refer to the text before any weave, which a file that is woven in place will not hold.
    const read = (file: string) =>
      file === path ? (result.original ?? text) : run.textForDisplay(file);
    const problems = role === 'script' ? locateProblems(found, read) : found;
    return { ...result, changed: result.code !== original, problems: excuse(unit, problems) };
  } catch (error) {
    if (!(error instanceof BuildError) || error.problems[0]?.id === 'compiler-failed') throw error;
    return { ...untouched, problems: excuse(unit, error.problems) };
  }
}

function syntaxErrors(run: Run, unit: Unit, text: string): Problem[] {
  const parse = (sourceType: 'module' | 'commonjs') =>
    parseSync(unit.path, text, { sourceType }).errors;
  const format = formatOf(run, unit);
  let errors = parse(format ?? 'commonjs');
  if (errors.length > 0 && !format) errors = parse('module');
  return errors.map(({ message, labels: [label], helpMessage }) => ({
    id: 'syntax-error',
    severity: 'error',
    message,
    span: { path: unit.path, start: label?.start ?? 0, end: label?.end ?? 0 },
    notes: helpMessage ? [helpMessage] : [],
  }));
}

/** Packages ship files that are not meant to run, and a user can mend none of them. */
const UNREADABLE = new Set([
  'syntax-error',
  'undecodable-file',
  'file-too-large',
  'nesting-too-deep',
]);

function excuse(unit: Unit, problems: readonly Problem[]): Problem[] {
  const unreadable = problems.find(({ id }) => UNREADABLE.has(id));
  if (unit.origin !== 'dependency' || !unreadable) return [...problems];
  return [{ ...unreadable, severity: 'warning', notes: ['The file is copied as it is, unwoven.'] }];
}
