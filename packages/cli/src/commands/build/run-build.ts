import { build, watch } from '@penweave/build';
import type { BuildOptions } from '@penweave/build';
import { BuildError } from '@penweave/problems';
import { parseArguments } from '../../arguments/parse.ts';
import { usageError } from '../../arguments/usage-error.ts';
import { withEncoding } from '../../arguments/values.ts';
import { exitStatus, print } from '../../output/terminal.ts';
import { version } from '../../output/version.ts';
import { warningHelp } from '../../output/warning-help.ts';
import { receiptKey } from '../../replay.ts';
import { BUILD_FLAGS } from './flags.ts';
import type { BuildSettings } from './flags.ts';
import { Reporter } from './reporter.ts';

/** With only these settings, a build that has nothing to do prints what can be known beforehand. */
const REPLAYABLE = new Set([
  'config',
  'configFile',
  'write',
  'emacs',
  'quiet',
  'listFiles',
  'verbose',
]);

/** `build` and `check`, which differ only in whether they write. */
export async function runBuild(
  args: readonly string[],
  { write }: Pick<BuildSettings, 'write'>,
): Promise<number> {
  const settings: BuildSettings = { config: {}, write };
  const operands = parseArguments(args, BUILD_FLAGS, settings);
  if (settings.wantsWarningHelp) print(warningHelp());
  else if (settings.version) print(version());
  if (settings.wantsWarningHelp || settings.version === 'only') return 0;

  const { configFile, config, repeat = 1 } = settings;
  if (settings.watch && (repeat > 1 || settings.force)) {
    usageError(`--watch cannot be combined with ${settings.force ? '--force' : '-repeat'}`);
  }
  // A build that reuses what processors made has no rounds to print.
  const showsRounds = (settings.printsRounds ?? settings.printsProcessorInfo) && !settings.watch;
  const reporter = new Reporter(settings);
  const options: BuildOptions = {
    configFile,
    config,
    inputs: operands.map(withEncoding),
    write: settings.write,
    incremental: !settings.force && repeat === 1 && !showsRounds,
    onEvent: (event) => reporter.event(event),
  };
  if (settings.watch) return watchUntilStopped(options, reporter);
  if (
    Object.keys(settings).every((key) => REPLAYABLE.has(key)) &&
    !args.some((arg) => arg.startsWith('@'))
  ) {
    options.receipt = {
      key: receiptKey(args),
      note: (result) => reporter.transcript({ ...result, updated: false, rebuilt: [] }),
    };
  }

  let status = 0;
  for (let round = 1; round <= repeat && status !== 2; round++) {
    if (repeat > 1) print(`Repetition ${round} of ${repeat}`);
    const result = await unlessAbandoned(build(options));
    reporter.result(result);
    status = exitStatus(result.problems);
  }
  return status;
}

/** If a compiler or a provider drops its promise, Node runs out of work and would exit with 0. */
function unlessAbandoned<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abandon = (): void => {
      const message = 'The build cannot finish: a compiler or a provider never answered';
      reject(new BuildError([{ id: 'no-answer', severity: 'error', message }]));
    };
    process.once('beforeExit', abandon);
    work.then(resolve, reject).finally(() => process.off('beforeExit', abandon));
  });
}

async function watchUntilStopped(options: BuildOptions, reporter: Reporter): Promise<number> {
  const stop = new AbortController();
  // A second signal finds no listener, and ends the process at once.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  await watch({ ...options, signal: stop.signal, onResult: (result) => reporter.result(result) });
  return 0;
}
