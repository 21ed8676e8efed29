import { join } from 'node:path';
import type { Problem } from '@penweave/problems';
import { displayPath, failConfig } from '@penweave/problems/internal';
import { createMatcher } from '@penweave/scanner';
import type { Pattern, PatternOptions } from '@penweave/scanner';
import { AUGMENTATIONS_FILE, STATE_FOLDER } from '../files/kinds.ts';
import { isFile, isWithin, route } from '../files/paths.ts';
import { scanFolder } from '../files/scan-folder.ts';
import { outputFolders } from './output-folders.ts';
import type { Project, SourceSet, UserPattern } from './project.ts';

/** A user's pattern counts from the source root and from the project root alike. */
function anchored(
  project: Project,
  set: SourceSet,
  patterns: readonly UserPattern[],
): { pattern: string; base: string }[] {
  const bases = [...new Set([set.root, project.root])];
  return patterns.flatMap(({ pattern }) => bases.map((base) => ({ pattern, base })));
}

/** What keeps files out of a set whatever includes them. */
function exclusions(
  project: Project,
  set: SourceSet,
): NonNullable<PatternOptions['excludes']>[number][] {
  const otherRoots = project.weaveDirectories.includes(set.dir) ? [] : project.weaveDirectories;
  const nested = [...outputFolders(project), project.compilerOptions.declarationDir, ...otherRoots];
  return [
    '**/node_modules/',
    `**/${STATE_FOLDER}/`,
    '**/.*.penweave-tmp',
    ...nested
      .filter((dir) => dir !== undefined)
      .filter((dir) => dir !== set.dir && isWithin(set.dir, dir))
      .map((base) => ({ pattern: '**', base })),
    ...anchored(project, set, [...set.excludes, ...project.excludes]),
  ];
}

/** The patterns of a set. A file must pass each of them. */
export function filtersOf(project: Project, set: SourceSet): PatternOptions[] {
  const { dir, implied } = set;
  const excludes = [...exclusions(project, set), ...implied.excludes];
  const lists = [
    implied.includes ?? [],
    anchored(project, set, set.includes),
    anchored(project, set, project.includes),
  ].filter((includes) => includes.length > 0);
  return (lists.length > 0 ? lists : [[]]).map((includes) => ({ dir, includes, excludes }));
}

/** Whether no exclude of the user's keeps a file out of a set. */
export function admitter(project: Project, set: SourceSet): (path: string) => boolean {
  const matcher = createMatcher({ dir: set.dir, excludes: exclusions(project, set) });
  return (path) => matcher.matches(path);
}

/** Scans sets, and keeps count of the user's patterns that have matched no file. */
export class Selector {
  readonly #project: Project;
  readonly #matched = new Set<string>();
  readonly #matchedFolders = new Set<string>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The absolute paths of a set's files, sorted. */
  select(set: SourceSet): string[] {
    const scans = set.implied.includes?.length === 0 ? [] : filtersOf(this.#project, set);
    const [first = [], ...others] = scans.map((options) => this.#scan(options));
    const rest = others.map((files) => new Set(files));
    const found = first.filter((file) => rest.every((files) => files.has(file)));
    const paths = found
      .filter((file) => !file.endsWith(AUGMENTATIONS_FILE))
      .map((file) => join(set.dir, file));
    if (set.files.length === 0) return paths;

    const missing = set.files.find((path) => !isFile(path));
    if (missing) {
      const name = displayPath(missing, this.#project.root);
      failConfig(`"${name}", which the tsconfig lists in "files", does not exist`, []);
    }
    const { dir } = set;
    const excludes = anchored(this.#project, set, this.#project.excludes);
    const matcher = createMatcher({ dir, excludes, defaultExcludes: false });
    const listed = set.files.filter((path) => {
      const { included, pattern } = matcher.explain(route(dir, path));
      if (!included && pattern) this.#matched.add(`exclude ${pattern.pattern}`);
      return included;
    });
    return [...new Set([...paths, ...listed])].sort();
  }

  #scan(options: PatternOptions): string[] {
    const { files, unmatched, foldersOnly } = scanFolder(options);
    const idOf = ({ kind, pattern, base }: Pattern): string => `${kind} ${pattern}\0${base}`;
    const idle = new Set([...unmatched, ...foldersOnly].map(idOf));
    for (const kind of ['include', 'exclude'] as const) {
      for (const item of options[`${kind}s`] ?? []) {
        if (typeof item === 'string' || idle.has(idOf({ ...item, kind }))) continue;
        this.#matched.add(`${kind} ${item.pattern}`);
      }
    }
    for (const { kind, pattern } of foldersOnly) this.#matchedFolders.add(`${kind} ${pattern}`);
    return files;
  }

  /** A warning for each pattern that matched no file in any scan so far. */
  unmatchedPatterns(): Problem[] {
    const project = this.#project;
    // With only part of the project as arguments, a pattern may well be meant for the rest.
    if (project.isPartial) return [];
    return [project, ...project.sources].flatMap((owner) =>
      (['include', 'exclude'] as const).flatMap((kind) =>
        owner[`${kind}s`]
          .filter(({ pattern }) => !this.#matched.has(`${kind} ${pattern}`))
          .map(({ pattern, span }): Problem => ({
            id: 'pattern-matched-nothing',
            severity: 'warning',
            message: `The ${kind} "${pattern}" matches no file`,
            span: span ?? project.locate(owner === project ? `${kind}s` : 'sources', pattern),
            notes: [
              this.#matchedFolders.has(`${kind} ${pattern}`)
                ? `It names a folder. Write "${pattern}/" for the files in it.`
                : 'Patterns match from a source root or the project root. ' +
                  '"penweave scan --why FILE" says what decided on a file.',
            ],
          })),
      ),
    );
  }
}
