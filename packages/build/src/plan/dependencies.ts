import { dirname, join } from 'node:path';
import { didYouMean, failConfig } from '@penweave/problems/internal';
import {
  findPackage,
  installedPackages,
  isWithin,
  Manifests,
  notInstalled,
  outputFolders,
  plugAndPlayPackage,
  realPath,
  runtimeDependencies,
  scanFolder,
  selectsPackage,
  STATE_FOLDER,
  wovenNames,
} from '@penweave/project/internal';
import type { Installed, Project } from '@penweave/project/internal';
import type { Plan } from './plan.ts';
import { withSourcesCompiled } from './source-packages.ts';
import { compiledUnit } from './units.ts';
import type { Unit } from './unit.ts';

/**
 * Plans woven copies of the `weaveDependencies` in `<outDir>/node_modules`, where Node looks first.
 * A package that imports one of them is copied too, or it would go on loading the original. Links
 * lead from each copy to those of its dependencies that Node would not find from the new place.
 */
export function planDependencies(project: Project, plan: Plan): void {
  const entries = project.config.weaveDependencies ?? [];
  if (entries.length === 0) return;
  if (plugAndPlayPackage(project.root)) {
    failConfig(
      `A build cannot weave dependencies under Yarn's Plug'n'Play, which would not load the copies`,
      [
        'Weave them with the loader or a bundler, or set "nodeLinker: node-modules" in .yarnrc.yml.',
      ],
      project.locate('weaveDependencies', entries[0]!),
    );
  }
  const names = wovenNames(project.root, entries);
  const isWoven = ({ name }: Installed): boolean =>
    entries.some((entry) => selectsPackage(entry, name));
  const declared = runtimeDependencies(new Manifests().nearest(project.root)?.manifest);
  const installed = installedPackages(project.root, [...names, ...declared], (dir) =>
    plan.libraries.some((aspect) => isWithin(dir, aspect.path)),
  );
  const missing = entries.find(
    (entry) => !installed.some(({ name }) => selectsPackage(entry, name)),
  );
  if (missing !== undefined) {
    const [note = 'Install it, or remove it from the list.'] = didYouMean(
      missing,
      installed.map(({ name }) => name),
    );
    const span = project.locate('weaveDependencies', missing);
    failConfig(notInstalled(missing), [note], span);
  }

  const copied = new Set(installed.filter(isWoven));
  for (const { dependents } of copied) for (const dependent of dependents) copied.add(dependent);
  const homes = placeCopies(project, [...copied]);
  const modules = join(project.outDir, 'node_modules');
  const topLevel = new Set(homes.values());

  for (const dir of outputFolders(project)) {
    if (!isWithin(project.outDir, dir)) plan.links.set(join(dir, 'node_modules'), modules);
  }

  for (const [original, home] of homes) {
    const { files } = scanFolder({
      dir: original.dir,
      excludes: ['node_modules/', `${STATE_FOLDER}/`],
    });
    const units = files.map((file): Unit => {
      const unit = compiledUnit('dependency', join(original.dir, file), join(home, file));
      return isWoven(original) ? unit : { ...unit, role: 'resource' };
    });
    plan.addAll(withSourcesCompiled(original.dir, units, isWoven(original)));

    for (const [name, dependency] of original.dependencies) {
      const target = homes.get(dependency) ?? dependency.dir;
      const top = join(modules, name);
      const found = topLevel.has(top) ? top : findReal(name, dirname(project.outDir));
      if (found !== target) plan.links.set(join(home, 'node_modules', name), target);
    }
  }
}

function findReal(name: string, from: string): string | undefined {
  const found = findPackage(name, from);
  return found && realPath(found);
}

/** A copy goes at the top if that is where the project finds the original, else in a store. */
function placeCopies(project: Project, packages: Installed[]): Map<Installed, string> {
  const modules = join(project.outDir, 'node_modules');
  const homes = new Map<Installed, string>();
  const counts = new Map<string, number>();
  for (const installed of packages) {
    const { name, version, dir } = installed;
    if (findReal(name, project.root) === dir) {
      homes.set(installed, join(modules, name));
      continue;
    }
    const id = `${name}@${version}`.replaceAll(/[\\/]/g, '+');
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    homes.set(
      installed,
      join(modules, '.woven', count > 0 ? `${id}_${count}` : id, 'node_modules', name),
    );
  }
  return homes;
}
