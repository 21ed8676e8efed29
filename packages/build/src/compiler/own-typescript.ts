import { formatProblem } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import type { Project } from '@penweave/project/internal';

/** Something that the project's own TypeScript does to the JavaScript, and TypeScript 7 cannot. */
interface Obstacle {
  what: string;
  /** How a program from TypeScript 7 behaves otherwise. */
  difference: string;
  setting: string;
}

const ES5: Obstacle = {
  what: 'the target ES5',
  difference: 'Classes are native, so they need "new" and their methods are not enumerable.',
  setting: 'a "target" of es2015 or later',
};

const NO_INTEROP: Obstacle = {
  what: 'imports without "esModuleInterop"',
  difference: 'What "import * as" gives cannot be called, and a default import is the module.',
  setting: '"esModuleInterop": true',
};

export function obstaclesTo7({ tsconfig, config }: Project): Obstacle[] {
  const { emitsEs5, lacksInterop } = tsconfig!.dialect;
  return [...(emitsEs5 && !config.target ? [ES5] : []), ...(lacksInterop ? [NO_INTEROP] : [])];
}

const versionOf = ({ tsconfig }: Project): string => tsconfig!.dialect.typescript!.version;
const listed = (obstacles: readonly Obstacle[], key: keyof Obstacle, joint: string): string =>
  obstacles.map((obstacle) => obstacle[key]).join(joint);
const inBrief = (problem: Problem, { root }: Project): string =>
  formatProblem({ ...problem, notes: [] }, { style: 'emacs', cwd: root }).split('\n')[0]!;

/** Says why a build is as slow as the project's own `tsc`. */
export function ownTypeScriptNote(
  project: Project,
  obstacles: readonly Obstacle[],
  refusal: Problem | undefined,
): Problem {
  const why =
    obstacles.length > 0
      ? `cannot emit ${listed(obstacles, 'what', ' or ')}`
      : 'refuses the project';
  return {
    id: 'own-typescript',
    severity: 'info',
    message: `The project's TypeScript ${versionOf(project)} compiles, as TypeScript 7 ${why}`,
    notes: [
      refusal
        ? `Its first error: ${inBrief(refusal, project)}`
        : `TypeScript 7 is faster. It needs ${listed(obstacles, 'setting', ' and ')} in the tsconfig.`,
    ],
  };
}

/** Says how the output differs from what the tsconfig means to the project's own TypeScript. */
export function replacedWarning(
  project: Project,
  obstacles: readonly Obstacle[],
  refusal: Problem,
): Problem | undefined {
  if (obstacles.length === 0) return undefined;
  return {
    id: 'typescript-differs',
    severity: 'warning',
    message: `TypeScript 7 compiles, and cannot emit ${listed(obstacles, 'what', ' or ')}`,
    notes: [
      `The project's TypeScript ${versionOf(project)} stops at: ${inBrief(refusal, project)}`,
      ...obstacles.map(({ difference }) => difference),
      `Mend that error, or put ${listed(obstacles, 'setting', ' and ')} in the tsconfig.`,
    ],
  };
}

/** The same, where oxc was chosen and so nothing can take its place. */
export function oxcWarning(project: Project): Problem | undefined {
  const obstacles = project.tsconfig?.dialect.typescript ? obstaclesTo7(project) : [];
  if (obstacles.length === 0) return undefined;
  return {
    id: 'typescript-differs',
    severity: 'warning',
    message: `oxc compiles, and cannot emit ${listed(obstacles, 'what', ' or ')}`,
    notes: [
      ...obstacles.map(({ difference }) => difference),
      `Set "compiler": "tsc", or put ${listed(obstacles, 'setting', ' and ')} in the tsconfig.`,
    ],
  };
}
