import type { BuildEvent, BuildResult, Match } from '@penweave/build';
import { displayPath } from '@penweave/problems/internal';
import { foldDefaults } from '../../output/fold.ts';
import { write } from '../../output/streams.ts';
import { lines, print, showProblems } from '../../output/terminal.ts';
import { count, placeOf, titleOf } from '../../output/wording.ts';
import type { Transcript } from '../../replay.ts';
import type { BuildSettings } from './flags.ts';
import { logWriter } from './logs.ts';
import { processingLines } from './processing.ts';
import { Progress } from './progress.ts';

const VERBS = {
  check: 'checking',
  weave: 'weaving',
  compile: 'compiling',
  write: 'wrote',
  remove: 'removed',
};

/** Tells the user what a build is doing, and what it came to. */
export class Reporter {
  readonly #settings: BuildSettings;
  readonly #progress: Progress | undefined;
  readonly #writeLogs: ReturnType<typeof logWriter>;

  constructor(settings: BuildSettings) {
    this.#settings = settings;
    this.#writeLogs = logWriter(settings);
    const isLive = process.stderr.isTTY && process.env.TERM !== 'dumb' && !settings.verbose;
    if (!settings.quiet && (isLive || settings.progress))
      this.#progress = new Progress(isLive, !settings.watch);
  }

  event(event: BuildEvent): void {
    if (event.type === 'waiting') {
      this.#progress?.clear();
      process.stderr.write('Waiting for another build of this project to finish.\n');
      return;
    }
    this.#progress?.show(event);
    for (const line of processingLines(event, this.#settings)) {
      this.#progress?.clear();
      print(line);
    }
    if (this.#settings.verbose && event.type === 'file') {
      print(`[${VERBS[event.action]} ${displayPath(event.path)} - #${event.index}/${event.total}]`);
    }
  }

  result(result: BuildResult): void {
    this.#progress?.clear();
    for (const [stream, text] of this.transcript(result)) write(stream, text);
    this.#writeLogs(result.problems);
  }

  transcript(result: BuildResult): Transcript {
    const { listFiles, emacs, time, quiet, watch } = this.#settings;
    const closing = summary(result, this.#settings.write) + (watch ? ' Watching for changes.' : '');
    return [
      ['stdout', listFiles ? result.rebuilt.map((path) => lines(displayPath(path))).join('') : ''],
      ['stdout', result.matches.map((match) => lines(weaveInfo(match))).join('')],
      [
        'stderr',
        emacs
          ? showProblems(result.problems, 'emacs')
          : showProblems(foldDefaults(result.problems)),
      ],
      ['stdout', lines(...(time ? timings(result) : []), ...(quiet ? [] : [closing]))],
    ];
  }
}

function weaveInfo(match: Match): string {
  const { joinPoint, kind, conditional, skipped } = match;
  const by = `${kind} ${titleOf(match)}`;
  const verb = kind.startsWith('declare') || kind === 'introduce' ? 'matched' : 'advised';
  const outcome = skipped
    ? `not ${verb} by ${by}: ${skipped}`
    : `${verb} by ${by}${conditional ? ' (tested at run time)' : ''}`;
  return `${placeOf(match)}: ${joinPoint} ${outcome}`;
}

const elapsed = ({ timings }: BuildResult): number =>
  Object.values(timings).reduce((sum, ms) => sum + ms, 0);

function timings(result: BuildResult): string[] {
  const rows = [...Object.entries(result.timings), ['total', elapsed(result)] as const];
  return rows.map(([name, ms]) => `${name.padEnd(14)}${ms.toFixed(0).padStart(7)} ms`);
}

function outputAfterFailure({ problems, updated, isFailureHarmless }: BuildResult): string {
  if (problems.some(({ id }) => id === 'output-mixed')) return 'The output is not whole.';
  if (!updated) return 'The output is unchanged.';
  return isFailureHarmless
    ? 'Only projects without errors were written.'
    : 'The output was written in spite of that.';
}

function summary(result: BuildResult, write: boolean): string {
  const { problems, failed, updated, rebuilt, joinPoints } = result;
  const tally = (['error', 'warning'] as const).flatMap((severity) => {
    const n = problems.filter((problem) => problem.severity === severity).length;
    return n > 0 ? count(n, severity) : [];
  });
  if (failed) {
    return write
      ? `Build failed: ${tally.join(', ')}. ${outputAfterFailure(result)}`
      : `Check failed: ${tally.join(', ')}.`;
  }
  const facts = [
    ...(joinPoints > 0 ? [`${count(joinPoints, 'join point')} advised`] : []),
    ...tally,
  ];
  const seconds = (elapsed(result) / 1000).toFixed(2);
  const work = `${write ? 'Built' : 'Checked'} ${count(rebuilt.length, 'file')} in ${seconds} s`;
  const done = rebuilt.length > 0 || !write ? work : updated ? 'Updated the output' : 'Up to date';
  return `${done}${facts.length > 0 ? `: ${facts.join(', ')}` : ''}.`;
}
