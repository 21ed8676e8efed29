import type { Problem } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import { hashOfData } from '@penweave/project/internal';
import type { LibraryAspect, Project } from '@penweave/project/internal';
import { claimsOf } from './units.ts';
import type { Unit } from './unit.ts';

/** What a build reads and where it goes. No two units of a plan write the same file. */
export class Plan {
  readonly units: Map<string, Unit> = new Map();
  /** Links in the output, each to the folder of a package. */
  readonly links: Map<string, string> = new Map();
  readonly problems: Problem[] = [];
  libraries: LibraryAspect[] = [];
  readonly #project: Project;
  readonly #claims = new Map<string, Unit>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The unit that writes a path. */
  writerOf(output: string): Unit | undefined {
    return this.#claims.get(output);
  }

  /** Adds a unit, or reports the one that is in its way. */
  add(unit: Unit): void {
    if (this.units.has(unit.path)) return;
    const claims = claimsOf(this.#project, unit);
    const taken = claims.find((path) => this.#claims.has(path));
    if (taken !== undefined) {
      this.problems.push(this.#clash(this.#claims.get(taken)!, unit, taken));
      return;
    }
    for (const path of claims) this.#claims.set(path, unit);
    this.units.set(unit.path, unit);
  }

  /** Adds units, each piece of code together with the source map beside it. */
  addAll(units: readonly Unit[]): void {
    const paths = new Set(units.map((unit) => unit.path));
    const scripts = units.filter(
      ({ role, path }) => (role === 'script' || role === 'compile') && paths.has(`${path}.map`),
    );
    const maps = new Set(scripts.map((unit) => (unit.map = `${unit.path}.map`)));
    for (const unit of units) if (!maps.has(unit.path)) this.add(unit);
  }

  #clash(first: Unit, second: Unit, output: string): Problem {
    const [a, b, target] = [first.path, second.path, output].map((path) =>
      displayPath(path, this.#project.root),
    );
    const message = `"${a}" and "${b}" would both write "${target}"`;
    if (first.role === 'resource' && second.role === 'resource' && first.origin === second.origin) {
      const notes = [`The first is copied. Exclude or rename one of them.`];
      return { id: 'duplicate-resource', severity: 'warning', message, notes };
    }
    const notes = ['Exclude or rename one of them.'];
    if (first.origin === 'source' && second.origin === 'directory') {
      notes.push('To weave compiled files only, set "sources": [] or pass -sourceroots none.');
    }
    return { id: 'duplicate-output', severity: 'error', message, notes };
  }
}

export function planKey({ units, links, libraries, problems }: Plan): string {
  return hashOfData([[...units.values()], [...links], libraries, problems]);
}
