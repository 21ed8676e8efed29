import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Side } from '../../case.ts';
import { clean, emitted, node, PENWEAVE, WHOLE_COMMAND } from './commands.ts';
import { generated, writeProject } from './projects.ts';

type Write = (dir: string, size: number) => void;

function advisedMethods(project: string): number {
  const texts = emitted(project).map((name) => readFileSync(join(project, 'dist', name), 'utf8'));
  return texts.join('').split(/"m~\d+~/).length - 1;
}

function tenTimes(things: string, usualSize: number, write: Write): Case<string> {
  const sizeOf = (scale: number, quick: boolean): number => (quick ? 1 : usualSize) * scale;
  const atScale =
    (scale: number): Side<string> =>
    ({ fixture, quick }) => {
      const project = join(fixture, String(scale));
      return {
        reset: () => clean(project),
        run: () => node(PENWEAVE, project),
        workDone: () => ({ advisedForEach: advisedMethods(project) / sizeOf(scale, quick) }),
      };
    };
  const [few, many] = [`${usualSize} ${things}`, `${usualSize * 10} ${things}`];
  return {
    name: `ten-times-${things}`,
    description: `${many} beside ${usualSize}`,
    prepare({ dir, quick }) {
      for (const scale of [1, 10]) write(join(dir, String(scale)), sizeOf(scale, quick));
      return dir;
    },
    sides: { [few]: atScale(1), [many]: atScale(10) },
    targets: [
      { side: many, against: few, timeAtMost: 10 },
      { side: many, against: few, memoryAtMost: 10 },
    ],
    ...WHOLE_COMMAND,
  };
}

/** Each aspect advises one method in ten modules, and is tried on all the other modules too. */
function writeAspects(dir: string, count: number): void {
  const parts = count <= 10 ? 1 : 30;
  writeProject(dir, generated(parts * 10));
  const aspects = Array.from({ length: count }, (_, n) => {
    const method = `m${Math.floor(n / parts)}`;
    const pointcut = `execution(* *..Counter.${method}(..)) && within(part${n % parts}..*)`;
    return `export const A${n} = aspect({ it: before('${pointcut}', () => {}) });`;
  });
  const text = [`import { aspect, before } from 'penweave/aspect';`, ...aspects].join('\n');
  writeFileSync(join(dir, 'aspects/all.aspect.js'), text);
}

export const scalingCases: Case<string>[] = [
  tenTimes('modules', 300, (dir, count) => writeProject(dir, generated(count))),
  tenTimes('aspects', 30, writeAspects),
];
