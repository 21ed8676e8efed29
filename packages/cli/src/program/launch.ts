import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { isatty } from 'node:tty';

const SIGNALS: NodeJS.Signals[] =
  process.platform === 'win32'
    ? ['SIGINT', 'SIGBREAK', 'SIGHUP']
    : ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'];

/** How a program ended. */
export interface Ending {
  status: number | null;
  signal: NodeJS.Signals | null;
}

/** Runs Node with this process's standard streams, and passes signals on until it ends. */
export async function launch(args: readonly string[]): Promise<Ending> {
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  // A terminal signals the child itself, and many programs take a second Ctrl+C for "stop now".
  const fromTerminal =
    process.platform === 'win32' ? SIGNALS : [0, 1, 2].some(isatty) ? ['SIGINT', 'SIGQUIT'] : [];
  const forward = (signal: NodeJS.Signals): void => {
    if (!fromTerminal.includes(signal)) child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  try {
    const [status, signal] = await once(child, 'exit');
    return { status, signal };
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }
}

/** Ends as the program did: dies of its signal, or gives its exit status. */
export function endLike({ status, signal }: Ending): number {
  if (signal === null) return status ?? 1;
  process.kill(process.pid, signal);
  return 128 + constants.signals[signal];
}
