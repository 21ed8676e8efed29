import { realpathSync, rmSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { registerUrl } from '@penweave/loader/api';
import { loadProject, Manifests } from '@penweave/project/internal';
import { writeFile } from '../../output/files.ts';
import { hasColors, printProblems } from '../../output/terminal.ts';
import { findProgram } from '../../program/find-program.ts';
import { endLike, launch } from '../../program/launch.ts';
import type { Ending } from '../../program/launch.ts';
import { writeChromeTrace } from './reports/chrome-trace.ts';
import { readJournals } from './reports/read-journals.ts';
import { summarize } from './reports/summary.ts';
import { createScratchFolder } from './scratch-folder.ts';
import { nothingTraced, pointcutFor, withoutDependencies } from './selection.ts';
import { HELP, readSettings } from './settings.ts';
import type { TraceSettings } from './settings.ts';
import { stackRoomFlags } from './stack-room.ts';
import { writeAspect } from './write-aspect.ts';

export { FLAGS, HELP } from './settings.ts';

export async function run(args: readonly string[]): Promise<number> {
  const settings = readSettings(args);
  const entry = findProgram('trace', settings.program[0], HELP.usage);
  const cwd = entry.startsWith(realpathSync('.') + sep) ? process.cwd() : dirname(entry);
  const project = loadProject({ cwd });
  // Node would meet a broken manifest with a stack trace.
  new Manifests().nearest(dirname(entry));
  const selected = pointcutFor(settings.subject, project);
  const pointcut = isOwnOnly(settings) ? withoutDependencies(selected, project) : selected;
  // To find out before the program runs, and not after, that the trace cannot be written.
  if (settings.out !== undefined) writeFile(settings.out, '', { flag: 'a' });

  const folder = createScratchFolder(project.root);
  let ending: Ending;
  try {
    ending = await runTraced(settings, pointcut, folder, cwd);
    // The reports are made here, since a program that dies of a signal has no last word.
    const threads = await readJournals(folder);
    if (threads.length === 0) printProblems([nothingTraced(settings.subject, project, entry)]);
    const reports = [
      ...(settings.summary ? summarize(threads) : []),
      ...(settings.out === undefined ? [] : writeChromeTrace(settings.out, threads)),
    ];
    if (reports.length > 0) await tell(`\n${reports.join('\n')}\n`);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  return endLike(ending);
}

function runTraced(
  settings: TraceSettings,
  pointcut: string,
  folder: string,
  cwd: string,
): Promise<Ending> {
  const { summary = false, out, tree, depth, maxLength = 60 } = settings;
  const timeline = out !== undefined;
  const aspect = writeAspect(pointcut, {
    folder,
    launcher: process.pid,
    epoch: Date.now(),
    maxLength,
    summary,
    timeline,
    tree: tree || !(summary || timeline) ? { depth, colors: hasColors() } : undefined,
  });
  const loader = registerUrl({
    cwd,
    aspectFiles: [aspect],
    allDependencies: !isOwnOnly(settings),
    cache: join(folder, 'cache'),
    // A program that was woven before keeps its advice, and nobody here can act on the lint.
    config: {
      weaver: { overWeaving: true, lint: { 'cannot-weave': 'ignore', 'undecided-type': 'ignore' } },
    },
  });
  return launch([
    '--import',
    loader,
    ...stackRoomFlags(),
    ...settings.nodeFlags,
    '--',
    ...settings.program,
  ]);
}

function isOwnOnly({ own, subject }: TraceSettings): boolean {
  return own === true || subject === undefined;
}

/** Waits for the text to be out, as this process may be about to die of the program's signal. */
function tell(text: string): Promise<unknown> {
  return new Promise((done) => process.stderr.on('error', done).write(text, done));
}
