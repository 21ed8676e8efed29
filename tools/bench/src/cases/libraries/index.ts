import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Preparation, Side } from '../../case.ts';
import { digest } from '../../digest.ts';
import { ASPECTS, HEAVIER_ASPECTS, TRACE, UNWOVEN } from './aspects.ts';
import { inChromium, writePage } from './in-chromium.ts';
import { inNode, NODE } from './in-node.ts';
import { acorn } from './jobs/acorn.ts';
import type { Job } from './jobs/job.ts';
import { marked } from './jobs/marked.ts';
import { react } from './jobs/react.ts';
import { recursion } from './jobs/recursion.ts';
import { typescript } from './jobs/typescript.ts';
import { projectFor } from './project.ts';
import type { Project } from './project.ts';
import type { Setting } from './setting.ts';

interface Fixture {
  projects: Record<string, Project>;
  /** Where the first side that counts leaves its count, for the others to match. */
  countFile: string;
}

const AROUNDS = ['around', 'around, both sides'];

/** The time that each side may add to the unwoven time, as a share of it. */
const OVERHEADS = { before: 0.2, around: 0.6, 'around, both sides': 0.6, [TRACE]: 0.25 };

const SETTINGS: Setting[] = [
  { name: 'node', description: 'as a whole process', rounds: 7, allowance: 1, launch: inNode([]) },
  {
    name: 'no-eval',
    description: 'as a whole process that may not generate code',
    rounds: 3,
    allowance: 2,
    launch: inNode(['--disallow-code-generation-from-strings']),
  },
  {
    name: 'chromium',
    description: 'in a new page',
    rounds: 3,
    allowance: 2,
    prepare: writePage,
    launch: inChromium,
  },
];

/** Between them, these have every job, setting and aspect, and no slow build. */
const QUICK_SIDES: Record<string, string[]> = {
  'node/marked': [UNWOVEN, 'before', 'around, both sides'],
  'node/react': [UNWOVEN],
  'node/typescript': [UNWOVEN],
  'node/recursion': ['around'],
  'no-eval/acorn': [UNWOVEN],
  'chromium/marked': [TRACE],
};

/** Sampling the memory of a browser's processes would take time from them. */
const COLD = { node: NODE, warmups: 0, repeats: 1, memory: 'none' } as const;

function checkCount(count: number, file: string): void {
  if (!existsSync(file)) writeFileSync(file, String(count));
  const first = Number(readFileSync(file, 'utf8'));
  // TypeScript makes a call for each letter of its own path, which differs between the sides.
  if (Math.abs(count - first) > first / 10_000)
    throw new Error(`Advice ran ${count} times here, and ${first} before.`);
}

function side(name: string, job: Job, launch: Setting['launch']): Side<Fixture> {
  return async ({ fixture }) => {
    const isCounted = name !== TRACE;
    const { run, adviceRuns } = await launch(fixture.projects[name]!, isCounted);
    return {
      run,
      depth: job === recursion ? Number : undefined,
      async workDone(output: string) {
        const count = await adviceRuns();
        if (count > 0 === (name === UNWOVEN)) throw new Error(`Advice ran ${count} times.`);
        if (job === recursion) return 'filled the stack';
        if (count > 0 && isCounted) checkCount(count, fixture.countFile);
        return digest(output);
      },
    };
  };
}

function inSetting(job: Job, setting: Setting, woven: string[]): Omit<Case<Fixture>, 'targets'> {
  const name = `${setting.name}/${job.name}`;
  return {
    name,
    description: `${job.description}, ${setting.description}`,
    async prepare(preparation) {
      const projects: Fixture['projects'] = {};
      for (const one of preparation.sides) {
        projects[one] = await projectFor(job, one, preparation);
        await setting.prepare?.(projects[one]);
      }
      return { projects, countFile: join(preparation.dir, 'count') };
    },
    sides: Object.fromEntries(
      [UNWOVEN, ...woven].map((one) => [one, side(one, job, setting.launch)]),
    ),
    quickSides: QUICK_SIDES[name] ?? [],
    rounds: setting.rounds,
    ...COLD,
  };
}

const rounded = (bound: number): number => Number(bound.toFixed(3));

function speedCase(job: Job, setting: Setting): Case<Fixture> {
  return {
    ...inSetting(job, setting, Object.keys(ASPECTS)),
    targets: Object.entries(OVERHEADS).map(([name, overhead]) => ({
      side: name,
      against: UNWOVEN,
      timeAtMost: rounded(1 + overhead * setting.allowance),
    })),
  };
}

/** A quarter of the depth is three times more stack for each call. */
function depthCase(setting: Setting): Case<Fixture> {
  const depthAtLeast = rounded(1 / (1 + 3 * setting.allowance));
  return {
    ...inSetting(recursion, setting, AROUNDS),
    targets: AROUNDS.map((name) => ({ side: name, against: UNWOVEN, depthAtLeast })),
    rounds: 3,
  };
}

function heavierCase(job: Job): Case<Fixture> {
  const setting = { ...SETTINGS[0]!, name: 'heavier', rounds: 3 };
  return { ...inSetting(job, setting, Object.keys(HEAVIER_ASPECTS)), targets: [] };
}

const [WARM, AHEAD] = ['loader, warm cache', 'built ahead'];
const underLoader = inNode(['--import', 'penweave/register']);

const warmStart: Case<Fixture> = {
  name: 'loader/typescript',
  description: `${typescript.description}, with before advice, as a whole process`,
  async prepare(preparation: Preparation) {
    const built = await projectFor(typescript, 'before', preparation);
    const loaded = { ...built, main: join(built.dir, 'src/main.js') };
    // This fills the loader's cache.
    await underLoader(loaded, true).run();
    return {
      projects: { [WARM]: loaded, [AHEAD]: built },
      countFile: join(preparation.dir, 'count'),
    };
  },
  sides: {
    [WARM]: side(WARM, typescript, underLoader),
    [AHEAD]: side(AHEAD, typescript, inNode([])),
  },
  targets: [{ side: WARM, against: AHEAD, timeAtMost: 1.15 }],
  quickSides: [],
  rounds: 7,
  ...COLD,
};

export default [
  ...SETTINGS.flatMap((setting) => [
    ...[acorn, typescript, react, marked].map((job) => speedCase(job, setting)),
    depthCase(setting),
  ]),
  ...[acorn, typescript, react, marked].map(heavierCase),
  warmStart,
];
