import { dirname } from 'node:path';
import type { Problem } from '@penweave/problems';
import { displayPath, failConfig } from '@penweave/problems/internal';
import {
  isCode,
  isDeclaration,
  isFile,
  isWithin,
  loadProject,
  readReferences,
  Selector,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';

/** The files to format. */
export interface Choice {
  /** By path: the project that the file belongs to. */
  files: Map<string, Project>;
  /** A warning for each pattern that matches no file. */
  problems: Problem[];
}

const isSource = (path: string): boolean => isCode(path) || isDeclaration(path);

/** The sources that a build would take in, with those of the projects that it refers to. */
export function chooseFiles(main: Project): Choice {
  const { inputs } = main;
  const stray = inputs.find((path) => isFile(path) && !isSource(path));
  if (stray)
    failConfig(`"${displayPath(stray)}" is not TypeScript or JavaScript`, ['Leave it out.']);
  const choice: Choice = { files: new Map(), problems: [] };
  for (const project of withReferenced(main)) {
    const generated = project.config.processors?.generatedDir;
    const selector = new Selector(project);
    for (const path of project.sources.flatMap((set) => selector.select(set))) {
      if (!isSource(path) || (generated && isWithin(generated, path))) continue;
      // With arguments, a build also takes in the aspects and declarations beside them.
      if (inputs.length === 0 || inputs.some((input) => isWithin(input, path)))
        choice.files.set(path, project);
    }
    if (project === main) choice.problems = selector.unmatchedPatterns();
  }
  return choice;
}

function withReferenced(main: Project): Project[] {
  const projects = [main];
  if (main.inputs.length > 0 || main.config.references === false) return projects;
  const seen = new Set([main.tsconfig?.chain[0]]);
  for (const { tsconfig } of projects) {
    for (const { path } of tsconfig ? readReferences(tsconfig.chain[0]!) : []) {
      if (!seen.has(path))
        projects.push(loadProject({ cwd: dirname(path), config: { tsconfig: path } }));
      seen.add(path);
    }
  }
  return projects;
}
