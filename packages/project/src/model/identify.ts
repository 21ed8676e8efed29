import { dirname, join, sep } from 'node:path';
import { weaverModule } from '@penweave/problems/internal';
import type { ModuleIdentity } from '@penweave/weaver';
import { asScript, fileBehind } from '../files/components.ts';
import { deepestHolder, isWithin, route } from '../files/paths.ts';
import type { Manifests } from '../packages/manifests.ts';
import type { Project } from './project.ts';

/** What pointcuts and reports call a file. */
export function identify(project: Project, manifests: Manifests, given: string): ModuleIdentity {
  const path = fileBehind(given);
  const { moduleName } = weaverModule();
  const owner = manifests.nearest(installedFolder(project, path) ?? dirname(path), 'name');
  const { name, version } = owner?.manifest ?? {};
  const holder = name === undefined ? undefined : { name, version };
  const root = deepestHolder(project.roots, path);

  // A package inside a source root is the project's own code; one beside it is a dependency.
  const isOwn = root !== undefined && !installedFolder(project, path);
  if (owner && holder && !isOwn && !isWithin(owner.dir, project.root)) {
    const inner = route(owner.dir, path);
    return {
      name: moduleName(asScript(inner), holder.name),
      file: `${holder.name}/${inner}`,
      package: holder,
    };
  }
  // Where the project root is the source root, `src` is still no part of a module's name.
  const src = join(project.root, 'src');
  const base =
    root !== undefined && root !== project.root ? root : isWithin(src, path) ? src : project.root;
  const inner = route(base, path).replace(/^(?:\.\.\/)+/, '');
  return { name: moduleName(asScript(inner)), file: route(project.root, path), package: holder };
}

/** The folder of the installed package that holds a file, unless the project itself is in it. */
function installedFolder(project: Project, path: string): string | undefined {
  const parts = path.split(sep);
  const at = parts.lastIndexOf('node_modules');
  if (at < 0) return undefined;
  const dir = parts.slice(0, at + (parts[at + 1]?.startsWith('@') ? 3 : 2)).join(sep);
  return isWithin(dir, project.root) ? undefined : dir;
}
