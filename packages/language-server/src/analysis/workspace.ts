import { dirname, join } from 'node:path';
import { ancestors, isFile, isFolder, isWithin } from '@penweave/project/internal';
import type { Documents } from '../documents/documents.ts';
import { LiveProject } from './live-project.ts';
import type { ProjectListener } from './live-project.ts';
import { mentionsPenweave } from './open-project.ts';

/** The folders above a file that may be the root of its project, the likeliest first. */
function rootsAbove(path: string): string[] {
  const above = [...ancestors(dirname(path))];
  const having = (name: string): string[] => above.filter((dir) => isFile(join(dir, name)));
  const configured = having('penweave.json');
  const [manifest] = having('package.json');
  const [tsconfig] = having('tsconfig.json');
  const inPackage = configured.filter((dir) => manifest === undefined || isWithin(manifest, dir));
  const all = [...inPackage, manifest, tsconfig, ...configured];
  return [...new Set(all.filter((dir) => dir !== undefined))];
}

/** The projects of the workspace folders and of the open files. */
export class Workspace {
  readonly #documents: Documents;
  readonly #listener: ProjectListener;
  readonly #projects = new Map<string, LiveProject>();
  readonly #folders = new Set<string>();
  /** The likely roots of each open file. */
  readonly #roots = new Map<string, string[]>();

  constructor(documents: Documents, listener: ProjectListener) {
    this.#documents = documents;
    this.#listener = listener;
    documents.listen((path, event) => {
      if (event === 'close') this.#roots.delete(path);
      else if (!this.#roots.has(path)) this.#roots.set(path, this.#rootsOf(path));
      for (const project of this.projects) project.changedInEditor(path, event);
      if (event === 'close') this.#prune();
      else this.projectOf(path);
    });
  }

  get projects(): LiveProject[] {
    return [...this.#projects.values()];
  }

  /** The project whose build takes a file in, or else the nearest. */
  projectOf(path: string): LiveProject | undefined {
    const roots = this.#roots.get(path) ?? this.#rootsOf(path);
    const own = roots.find((root) => this.#at(root).has(path));
    if (own !== undefined) return this.#at(own);
    // An aspect library or a woven dependency lies outside the project that uses it.
    const user = this.projects.find((project) => project.has(path));
    return user ?? (roots[0] === undefined ? undefined : this.#at(roots[0]));
  }

  /** Opens a folder's project at once, so that its problems show before any file is open. */
  addFolder(folder: string): void {
    this.#folders.add(folder);
    const isProject = isFile(join(folder, 'penweave.json')) || isFolder(join(folder, 'src'));
    if (isProject && mentionsPenweave(folder)) this.#at(folder);
  }

  removeFolder(folder: string): void {
    this.#folders.delete(folder);
    this.#prune();
  }

  close(): void {
    const { projects } = this;
    this.#projects.clear();
    for (const project of projects) project.close();
  }

  #rootsOf(path: string): string[] {
    // An installed package is no project of its own.
    return rootsAbove(path.replace(/(?<=[\\/]node_modules)[\\/].*/, ''));
  }

  #at(root: string): LiveProject {
    const project =
      this.#projects.get(root) ?? new LiveProject(root, this.#documents, this.#listener);
    this.#projects.set(root, project);
    return project;
  }

  /** Lets go of the projects that are in no workspace folder and have no open file. */
  #prune(): void {
    const needed = new Set([...this.#roots.values()].flat());
    for (const [root, project] of this.#projects) {
      if (needed.has(root) || [...this.#folders].some((folder) => isWithin(folder, root))) continue;
      this.#projects.delete(root);
      project.close();
    }
  }
}
