import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { SignalWitness } from './witness.ts';

const isWindows = process.platform === 'win32';

const SIGNALS: NodeJS.Signals[] = isWindows
  ? ['SIGINT', 'SIGBREAK', 'SIGHUP']
  : ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGALRM', 'SIGWINCH'];

/** How a program ended. */
export interface Ending {
  status: number | null;
  signal: NodeJS.Signals | null;
}

/**
 * Runs Node with this process's standard streams, and sees that it gets each signal once. One for
 * the whole process group has reached it already, and many programs take a second for "stop now".
 */
export async function launch(args: readonly string[]): Promise<Ending> {
  const forward = async (signal: NodeJS.Signals): Promise<void> => {
    if (witness && !(await witness.hasHad(signal))) child.kill(signal);
  };
  const listener = (signal: NodeJS.Signals): void => void forward(signal);
  for (const signal of SIGNALS) process.on(signal, listener);
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  // On Windows, only the console sends signals, and it sends them to both.
  const witness = isWindows || !child.pid ? undefined : new SignalWitness(SIGNALS, child.pid);
  try {
    const [status, signal] = await once(child, 'exit');
    return { status, signal };
  } finally {
    witness?.dismiss();
    for (const signal of SIGNALS) process.off(signal, listener);
  }
}

/** Ends as the program did: dies of its signal, or gives its exit status. */
export function endLike({ status, signal }: Ending): number {
  if (signal === null) return status ?? 1;
  process.kill(process.pid, signal);
  return 128 + constants.signals[signal];
}
