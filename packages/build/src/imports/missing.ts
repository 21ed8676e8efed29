import { dirname, resolve } from 'node:path';
import type { Problem, Span } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import {
  candidatePaths,
  findPackage,
  isDeclaration,
  isFile,
  isInstalled,
  isRelative,
} from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import type { Services } from '../context/services.ts';
import type { Unit } from '../plan/unit.ts';
import { findImports } from '../text/find-imports.ts';
import { findMentions, stemOf } from '../text/specifiers.ts';
import type { Mention } from '../text/specifiers.ts';
import { outsideBuild } from './follow.ts';
import { loadability } from './loadable.ts';
import { spellings, splitPackage } from './spellings.ts';

/**
 * Warns of what the compiled sources import and will not find. Each step costs more than the one
 * before, and nearly every file stops at the first: what its source names is built or installed.
 *
 * @param made The JavaScript that this build has made, by the path of its source.
 */
export function missingImports(
  { build, findings }: Services,
  made: ReadonlyMap<string, string>,
): Problem[] {
  const canLoad = loadability(build);
  const isBuilt = builtTest(build);
  const placeOf = ({ span }: Problem): string => `${span?.path} ${span?.start}`;
  const told = new Set(findings.general.map(placeOf));
  const problems = new Map<string, Problem>();

  for (const unit of build.units) {
    const record = findings.records.get(unit.path)!;
    if (unit.origin !== 'source' || !/^(?:compile|script)$/.test(unit.role)) continue;
    const isSure = (specifier: string): boolean =>
      isBuilt(unit, specifier) || (!isRelative(specifier) && canLoad(unit, specifier));
    const isInDoubt = (specifier: string): boolean =>
      !isSure(specifier) && isQuotedInCode(build.text(unit.path) ?? '', specifier);
    if (!record.imports.some(isInDoubt)) continue;

    const code = made.get(unit.path) ?? build.textForDisplay(unit.output!) ?? '';
    const isMissing = ({ specifier }: { specifier: string }): boolean => !canLoad(unit, specifier);
    if (!mentionsInCode(code).some(isMissing)) continue;

    for (const { specifier } of findImports(unit.output!, code).filter(isMissing)) {
      const problem = describe(build, unit, specifier);
      // A package that is not installed is one fault, however many files import it.
      if (!told.has(placeOf(problem)) && !problems.has(problem.message))
        problems.set(problem.message, problem);
    }
  }
  return [...problems.values()];
}

function builtTest({ project, plan }: BuildContext): (unit: Unit, specifier: string) => boolean {
  const answers = new Map<string, boolean>();
  const runs = (path: string): boolean => plan.units.has(path) && !isDeclaration(path);
  return ({ path }, specifier) => {
    const key = `${dirname(path)}\0${specifier}`;
    if (!answers.has(key)) {
      const candidates = candidatePaths(project, specifier, path);
      answers.set(
        key,
        candidates.some((candidate) => spellings(candidate).some(runs)),
      );
    }
    return answers.get(key)!;
  };
}

/** False in the lines of a comment, such as the examples in JSDoc. */
function mayBeCode(text: string, offset: number): boolean {
  const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
  return !/^\s*(?:\/\/|\*\s(?!as\b))/.test(before) || before.includes('*/');
}

function mentionsInCode(text: string): Mention[] {
  return findMentions(text).filter(({ start }) => mayBeCode(text, start));
}

function isQuotedInCode(text: string, specifier: string): boolean {
  for (let at = text.indexOf(specifier); at >= 0; at = text.indexOf(specifier, at + 1)) {
    if (/['"`]/.test(text.charAt(at - 1)) && mayBeCode(text, at)) return true;
  }
  return false;
}

function describe(build: BuildContext, unit: Unit, specifier: string): Problem {
  const { project } = build;
  const show = (path: string): string => displayPath(path, project.root);
  const mentions = mentionsInCode(build.text(unit.path) ?? '');
  const mention =
    mentions.find((each) => each.specifier === specifier) ??
    mentions.find((each) => stemOf(each.specifier) === stemOf(specifier));
  const { start = 0, specifier: written = '' } = mention ?? {};
  const span: Span = { path: unit.path, start, end: start + written.length };
  const warn = (message: string, note: string): Problem => {
    return { id: 'missing-import', severity: 'warning', message, span, notes: [note] };
  };

  const meant = candidatePaths(project, specifier, unit.path)
    .flatMap(spellings)
    .filter((path) => !isInstalled(project.root, path))
    .filter(isFile);
  const left = meant.find((path) => !isDeclaration(path));
  if (mention && left !== undefined) return outsideBuild(build, unit.path, mention, left);
  if (isRelative(specifier)) {
    const wanted = show(resolve(dirname(unit.output!), specifier));
    return warn(
      `"${show(unit.output!)}" imports "${wanted}", which will not exist`,
      meant[0] === undefined
        ? 'Check the path, or put the file in a source root.'
        : `"${show(meant[0])}" only declares it. Put the file itself beside that.`,
    );
  }
  const { name } = splitPackage(specifier);
  if (specifier.startsWith('#')) {
    const note = 'Add it to "imports" in package.json, or to "paths" in the tsconfig.';
    return warn(`The output imports "${specifier}", which leads nowhere`, note);
  }
  return findPackage(name, dirname(unit.path))
    ? warn(`The output imports "${specifier}", which "${name}" does not provide`, 'Check the path.')
    : warn(
        `The output imports "${name}", which is not installed`,
        'Install it. If the program gets it from its host, list it in "peerDependencies".',
      );
}
