import * as fs from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Preparation } from '../../case.ts';
import { EVERY_FUNCTION } from '../advice/woven-project.ts';
import { node, PENWEAVE } from '../build/commands.ts';
import { ASPECTS, HEAVIER_ASPECTS, UNWOVEN } from './aspects.ts';
import { installed } from './jobs/job.ts';
import type { Job } from './jobs/job.ts';

/** A job with one side's aspect, ready to run. */
export interface Project {
  dir: string;
  /** The module that exports `job(input)` and `adviceRuns()`. */
  main: string;
  /** The file of the job's input. */
  input: string;
}

const OWN_PACKAGES = ['penweave', '@penweave/advice', '@penweave/aspect', '@penweave/pen'];

const UNWOVEN_MAIN = `export { job } from './job.js';
export const adviceRuns = () => 0;`;

const WOVEN_MAIN = `import * as program from './job.js';
import * as advised from './advised.aspect.js';
export const { job } = program;
export const adviceRuns = () => advised.adviceRuns(program.probe);`;

const projects = new Map<string, Promise<Project>>();

/** Builds a job's project for one side, once for all the cases of a run. */
export function projectFor(
  job: Job,
  side: string,
  { commonDir, quick }: Preparation,
): Promise<Project> {
  const dir = join(commonDir, `${job.name}-${side.replaceAll(/\W+/g, '-')}`);
  if (!projects.has(dir)) projects.set(dir, create(dir, job, side, quick));
  return projects.get(dir)!;
}

async function create(dir: string, job: Job, side: string, quick: boolean): Promise<Project> {
  const write = (path: string, text: string | Buffer): string => {
    fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
    fs.writeFileSync(join(dir, path), text);
    return join(dir, path);
  };
  // Only what the job can load is installed: weaving the rest would take minutes.
  for (const [name, { installedAs = name, files }] of Object.entries(job.packages)) {
    const all = fs.readdirSync(installed(installedAs), { recursive: true, encoding: 'utf8' });
    for (const file of [
      'package.json',
      ...all.filter((path) => files.test(path.replaceAll(sep, '/'))),
    ])
      write(`node_modules/${name}/${file}`, fs.readFileSync(installed(installedAs, file)));
  }
  const names = Object.keys(job.packages);
  const dependencies = Object.fromEntries(names.map((name) => [name, '*']));
  write('package.json', JSON.stringify({ type: 'module', dependencies }));
  write('src/job.js', job.program);
  const input = write('input.json', JSON.stringify(job.input(quick)));
  if (side === UNWOVEN) return { dir, input, main: write('src/main.js', UNWOVEN_MAIN) };

  fs.mkdirSync(join(dir, 'node_modules/@penweave'), { recursive: true });
  for (const name of OWN_PACKAGES)
    fs.symlinkSync(fs.realpathSync(installed(name)), join(dir, 'node_modules', name), 'junction');
  const inPackages = names.map((name) => `package("${name}")`).join(' || ');
  const pointcut = job.pointcut ?? `(${EVERY_FUNCTION} || execution(new(..))) && (${inPackages})`;
  write('penweave.json', JSON.stringify({ weaveDependencies: names }));
  write('src/advised.aspect.js', (ASPECTS[side] ?? HEAVIER_ASPECTS[side])!(pointcut));
  write('src/main.js', WOVEN_MAIN);
  // A warning would mean that some function is left without its advice.
  await node([...PENWEAVE, '-failOnWarning'], dir);
  return { dir, input, main: join(dir, 'dist/main.js') };
}
