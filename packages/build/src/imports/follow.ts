import type { Problem } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import { parse } from '@penweave/problems/internal/syntax';
import {
  admitter,
  candidatePaths,
  deepestHolder,
  isCode,
  isDeclaration,
  isFile,
  isJavaScript,
  isRelative,
  isWithin,
  wholeFolder,
} from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import type { Findings } from '../context/findings.ts';
import { referenceHolding } from '../plan/output-path.ts';
import { sourceUnit } from '../plan/units.ts';
import type { Unit } from '../plan/unit.ts';
import { findMentions, stemOf } from '../text/specifiers.ts';
import type { Mention } from '../text/specifiers.ts';
import { spellings } from './spellings.ts';

/** Gives the function that adds to the plan what a source imports from the source path. */
export function importFollower(build: BuildContext, findings: Findings): (importer: Unit) => void {
  const { project, plan, files } = build.request;
  const known = new Set(
    build.units.flatMap(({ path, role }) => (role === 'declaration' ? [] : stemOf(path))),
  );
  const admitters = new Map(
    project.sourcePath.map((root) => {
      const excludes = project.sources
        .filter((set) => set.root === root)
        .flatMap((set) => set.excludes);
      return [root, admitter(project, { ...wholeFolder(root), excludes })];
    }),
  );
  const exists = (path: string): boolean => {
    // Looking through the tracker lets the next build notice if the file appears.
    if (!deepestHolder(project.sourcePath, path)) return isFile(path);
    return files.hash(path) !== '' && isFile(path);
  };

  return (importer) => {
    for (const specifier of findings.records.get(importer.path)!.imports) {
      const candidates = candidatePaths(project, specifier, importer.path);
      if (candidates.some((path) => known.has(stemOf(path)))) continue;
      const path = candidates.flatMap(spellings).find(exists);
      if (path === undefined || plan.units.has(path) || project.generated?.owns(path)) continue;
      if (referenceHolding(project, path)) continue;
      const root = deepestHolder(project.sourcePath, path);
      const isAdmitted = root !== undefined && admitters.get(root)!(path);
      const needsCompiling = isCode(path) && !isJavaScript(path);
      if (!isAdmitted && !(needsCompiling && isRelative(specifier))) continue;
      const mention = realMention(build, importer.path, specifier);
      if (!mention) continue;
      if (!isAdmitted) findings.add([outsideBuild(build, importer.path, mention, path)]);
      else if (!isWithin(project.outDir, path)) {
        plan.add(sourceUnit(project, root, path));
        if (!isDeclaration(path)) known.add(stemOf(path));
      }
    }
  };
}

/** Where a file imports a specifier, unless it only does so in a comment. */
function realMention(build: BuildContext, path: string, specifier: string): Mention | undefined {
  const text = build.text(path) ?? '';
  const { comments } = parse(path, text, { needsTree: false });
  return findMentions(text).find(
    (mention) =>
      mention.specifier === specifier &&
      (mention.isReference ||
        !comments.some(({ start, end }) => start <= mention.start && mention.start < end)),
  );
}

export function outsideBuild(
  build: BuildContext,
  importer: string,
  mention: Mention,
  path: string,
): Problem {
  const name = displayPath(path, build.project.root);
  return {
    id: 'import-outside-build',
    severity: 'warning',
    message: `"${name}" is imported, but is no part of the build`,
    span: { path: importer, start: mention.start, end: mention.start + mention.specifier.length },
    notes: [`The output will lack it. "penweave scan --why ${name}" says why it is left out.`],
  };
}
