import { BuildError, locateProblems } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import { parse, syntaxProblems } from '@penweave/problems/internal/syntax';
import { dumpWoven } from '@penweave/project/internal';
import { asRelativeUrl } from '@penweave/project/internal/source-maps';
import type { Weaver, WeaveResult } from '@penweave/weaver';
import type { BuildContext } from '../context/build-context.ts';
import { redirectAcrossRoots } from '../imports/across-roots.ts';
import { resolveAliases } from '../imports/aliases.ts';
import { aspectSpecifier } from '../output/aspect-specifier.ts';
import { formatOf } from '../output/format.ts';
import type { Unit } from '../plan/unit.ts';

/** Weaves one unit. A file that cannot be read or parsed comes back with problems and no weave. */
export function weaveUnit(
  build: BuildContext,
  weaver: Weaver | undefined,
  unit: Unit,
): WeaveResult {
  const { path, role, origin } = unit;
  const { project } = build;
  const untouched = {
    code: '',
    changed: false,
    matches: [],
    problems: [],
    imports: [],
    dependencies: [],
  };
  const isAffected = unit.sourcePackage?.isWoven !== false && weaver?.mayAffect(path) === true;
  if (origin === 'dependency' && !isAffected) return untouched;
  try {
    const original = build.text(path) ?? '';
    const text = role === 'script' ? respelled(build, unit, original) : original;
    // An earlier weave must come out even where no aspect applies now.
    const isWoven = isAffected || (weaver && text.includes('//# penweave='));
    const format = formatOf(build, unit);
    const result: WeaveResult = isWoven
      ? weaver!.weave({
          path,
          text,
          format,
          importSpecifier(aspect) {
            const specifier = aspectSpecifier(build.plan, unit.output!, aspect);
            const url = asRelativeUrl(specifier);
            return url !== specifier && isModule(path, text, format) ? url : specifier;
          },
          sourceMap:
            role === 'script' &&
            build.request.store !== undefined &&
            project.config.sourceMaps !== false,
        })
      : { ...untouched, code: text };
    if (build.request.store) dumpWoven(project, build.host.identify(path), text, result);
    // No compiler will see a script, and the weaver need not have parsed one that it left alone.
    const isUnparsed =
      role === 'script' && origin === 'source' && !result.changed && result.problems.length === 0;
    const found = isUnparsed ? syntaxErrors(build, unit, text) : result.problems;
    // Spans refer to the text before any weave, which a file that is woven in place will not hold.
    const read = (file: string) =>
      file === path ? (result.original ?? text) : build.textForDisplay(file);
    const problems = role === 'script' ? locateProblems(found, read) : found;
    return { ...result, changed: result.code !== original, problems: excuse(unit, problems) };
  } catch (error) {
    if (!(error instanceof BuildError) || error.problems[0]?.id === 'compiler-failed') throw error;
    return { ...untouched, problems: excuse(unit, error.problems) };
  }
}

/** An ES module's specifiers are URLs, where those of CommonJS are paths. */
function isModule(path: string, text: string, format: string | undefined): boolean {
  if (format) return format === 'module';
  return parse(path, text, { sourceType: 'unambiguous', needsTree: false }).module.hasModuleSyntax;
}

function respelled(build: BuildContext, unit: Unit, text: string): string {
  const code = redirectAcrossRoots(build, unit, text);
  return resolveAliases(build, unit, unit.path, { code }).code;
}

function syntaxErrors(build: BuildContext, unit: Unit, text: string): Problem[] {
  const problemsAs = (sourceType: 'module' | 'commonjs'): Problem[] =>
    syntaxProblems(unit.path, parse(unit.path, text, { sourceType, jsx: false, needsTree: false }));
  const format = formatOf(build, unit);
  const problems = problemsAs(format ?? 'commonjs');
  return problems.length > 0 && !format ? problemsAs('module') : problems;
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
