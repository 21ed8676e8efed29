import { spawn } from 'node:child_process';
import type { ChildProcessByStdio } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';

/** A supervisor such as systemd signals the processes of a service one after another. */
const SPREAD_MS = 30;
/** An older report is of a signal that merged with another on its way to this process. */
const STALE_MS = 2000;

/**
 * Both print the name of each signal that they get, and an empty line for each line that they read.
 * If their input ends, the launcher was killed outright, and they do the same to the program.
 */
const inShell = (signals: readonly string[], program: number): string =>
  signals.map((name) => `trap 'echo ${name}; woken=1' ${name.slice(3)};`).join('') +
  'while :; do woken=; if read -r line; then echo; ' +
  `elif [ -z "$woken" ]; then kill -s KILL ${program}; exit; fi; done`;

const inNode = (signals: readonly string[], program: number): string =>
  `for (const name of ${JSON.stringify(signals)}) process.on(name, () => console.log(name));` +
  `process.stdin.on('data', (lines) => setTimeout(() => process.stdout.write(lines), 1))` +
  `.on('end', () => process.kill(${program}, 'SIGKILL'));`;

/**
 * Tells a signal that was sent to the whole process group, as a terminal's is, from one that was
 * sent to this process alone. Node does not say who sent a signal, so an idle process joins the
 * group, and says what it gets.
 */
export class SignalWitness {
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #waiting: (() => void)[] = [];
  #reports: { signal: string; at: number }[] = [];
  #isGone = false;

  /** @param program The process that must not outlive this one. */
  constructor(signals: readonly NodeJS.Signals[], program: number) {
    const [command, ...args] = existsSync('/bin/sh')
      ? ['/bin/sh', '-c', inShell(signals, program)]
      : [process.execPath, '--eval', inNode(signals, program)];
    this.#process = spawn(command, args, { env: {}, stdio: ['pipe', 'pipe', 'ignore'] });
    const gone = (): void => {
      this.#isGone = true;
      for (const answer of this.#waiting.splice(0)) answer();
    };
    this.#process.on('error', gone).on('close', gone);
    this.#process.stdin.on('error', gone);
    createInterface(this.#process.stdout).on('line', (signal) => {
      if (signal === '') this.#waiting.shift()?.();
      else this.#reports.push({ signal, at: performance.now() });
    });
  }

  /** Whether the signal that this process has just had went to the whole group. */
  async hasHad(signal: NodeJS.Signals): Promise<boolean> {
    const since = performance.now() - STALE_MS;
    await setTimeout(SPREAD_MS);
    // Its answer comes after its report of any signal that it has had.
    if (!this.#isGone)
      await new Promise<void>((answer) => {
        this.#waiting.push(answer);
        this.#process.stdin.write('\n');
      });
    this.#reports = this.#reports.filter(({ at }) => at >= since);
    const index = this.#reports.findIndex((report) => report.signal === signal);
    if (index >= 0) this.#reports.splice(index, 1);
    return index >= 0;
  }

  dismiss(): void {
    this.#process.kill('SIGKILL');
  }
}
