import { dirname } from 'node:path';
import { displayPath, failConfig } from '@penweave/problems/internal';
import type { Config, ProjectOptions } from '@penweave/project';
import { loadProject, readReferences } from '@penweave/project/internal';
import type { Project, Reference } from '@penweave/project/internal';
import { findProviders } from '@penweave/registry';
import { hasInput, settingsToPassOn } from './passed-on.ts';

/** One of the projects that a build covers. */
export interface Member {
  /** Tells it from the others, and stays the same from build to build. */
  id: string;
  project: Project;
  /** The members that it refers to, directly or not. */
  requires: Member[];
  /** Whether it is only checked, as its tsconfig has `noEmit`. */
  isCheckedOnly: boolean;
}

/** What one command builds. */
export interface BuildOrder {
  /** The project that was asked for. It is no member if it only lists others. */
  main: Project;
  /** Each after all that it refers to. */
  members: Member[];
  /** The same, with those that are to be left alone. */
  all: Member[];
}

/**
 * Loads a project and those that its tsconfig refers to.
 *
 * @param isAlone Leaves the referenced projects unbuilt, as `"references": false` does.
 * @throws BuildError if any settings are wrong, or the references form a cycle.
 */
export function buildOrder(
  options: ProjectOptions & { write?: boolean },
  isAlone = false,
): BuildOrder {
  const main = loadProject(options, 'building');
  const isLeftOut = isAlone || main.config.references === false;
  const members: Member[] = [];
  const passedOver = new Set<string>();
  /** By tsconfig: the members that a reference to it stands for. */
  const visited = new Map<string, Member[]>();
  const trail: string[] = [];
  let passedOn: Config | undefined;

  const follow = (from: Project, reference: Reference): Member[] => {
    const { path } = reference;
    if (trail.includes(path)) failCycle([...trail.slice(trail.indexOf(path)), path], reference);
    const known = visited.get(path);
    if (known) return known;
    const project = loadReferenced(path, (passedOn ??= settingsToPassOn(main, options)));
    // A workspace often installs its tools once, at the top.
    const hasTools = findProviders('compiler', { root: project.root }).length > 0;
    if (!hasTools) project.providersRoot = main.root;
    if (project.root !== from.root) return visit(project);
    if (hasOwnOutput(project)) return visit({ ...project, isSecondary: true });
    passedOver.add(from.root);
    return [];
  };

  const visit = (project: Project): Member[] => {
    // These differ where a tsconfig stands for the first of the neighbours that it lists.
    const own = project.tsconfig?.path;
    const named = project.tsconfig?.chain[0];
    const followAll = (tsconfig: string | undefined): Member[] => {
      if (tsconfig === undefined) return [];
      trail.push(tsconfig);
      const found = readReferences(tsconfig).flatMap((reference) => follow(project, reference));
      trail.pop();
      return [...new Set(found)];
    };
    let reached = visited.get(own ?? '');
    if (!reached) {
      const requires = followAll(own);
      reached = [...requires];
      if (hasInput(project)) {
        const isCheckedOnly = project !== main && project.compilerOptions.noEmit === true;
        const id = own ?? '';
        const roots = [project, ...requires.map((member) => member.project)].map((p) => p.root);
        // Where nothing is written, TypeScript needs the sources to follow a package's name.
        const areBuilt =
          !isLeftOut && options.write !== false && !roots.some((root) => passedOver.has(root));
        members.push({ id, project: linked(project, requires, areBuilt), requires, isCheckedOnly });
        reached.push(members.at(-1)!);
      }
      visited.set(own ?? '', reached);
    }
    if (named !== own) visited.set(named!, (reached = [...reached, ...followAll(named)]));
    return reached;
  };

  visit(main);
  const built = members.filter(({ id }) => !isLeftOut || id === (main.tsconfig?.path ?? ''));
  return { main, members: built, all: members };
}

/** Without an override where it can be, so that a build in its own folder shares its state. */
function loadReferenced(tsconfig: string, config: Config): Project {
  const cwd = dirname(tsconfig);
  const project = tsconfig.endsWith('tsconfig.json') ? loadProject({ cwd, config }) : undefined;
  if (project?.tsconfig?.chain[0] === tsconfig) return project;
  return loadProject({ cwd, config: { ...config, tsconfig } });
}

/** A second tsconfig in a project's folder often serves only to check its tests or its tools. */
function hasOwnOutput({ compilerOptions, config }: Project): boolean {
  const isOverridden = config.outDir !== undefined || config.sources !== undefined;
  return compilerOptions.outDir !== undefined && !compilerOptions.noEmit && !isOverridden;
}

/** @param areBuilt Whether all that it refers to will have declarations by its turn. */
function linked(project: Project, requires: readonly Member[], areBuilt: boolean): Project {
  const references = requires
    .filter(({ isCheckedOnly }) => !isCheckedOnly)
    .flatMap(({ project: { sources, outDir } }) =>
      sources.map((set) => ({ dir: set.dir, root: set.root, outDir: set.outDir ?? outDir })),
    );
  if (references.length === 0) return project;
  // A check against their declarations need not be redone when only a body changes.
  const viaDeclarations = areBuilt && { disableSourceOfProjectReferenceRedirect: true };
  return {
    ...project,
    references,
    compilerOptions: { ...project.compilerOptions, ...viaDeclarations },
  };
}

function failCycle(tsconfigs: readonly string[], closing: Reference): never {
  const names = tsconfigs.map((path) => displayPath(path));
  return failConfig(
    'The project references form a cycle',
    [
      names.join(' → '),
      'None of them can be built first. Remove a reference, or move what they share to a project ' +
        'of its own.',
    ],
    closing.span(),
  );
}

export function requireMembers({ members, all }: BuildOrder): void {
  if (members.length > 0) return;
  const folders = all.map(({ project }) => displayPath(project.root));
  failConfig('There is nothing to build', [
    folders.length > 0
      ? `The tsconfig only refers to other projects. Run the command in one: ${folders.join(', ')}.`
      : 'Put the sources in src, name files or folders as arguments, or set "sources" or ' +
        '"weaveDirectories" in penweave.json.',
  ]);
}
