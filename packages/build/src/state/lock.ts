import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hashOf, statOf } from '@penweave/project/internal';
import { makeStateFolder } from './store.ts';

const HEARTBEAT = 2000;
/** A claim this old has lost its owner, whatever process may have its number now. */
const ABANDONED_AFTER = 60_000;
const STARTED = Math.round(Date.now() - process.uptime() * 1000);

/**
 * Waits until no other build of this project is running, and gives the function that lets the
 * next one go. Each contender makes a claim of its own and then looks for others, so that clearing
 * the claim of a killed build can never clear that of a live one.
 */
export async function lock(root: string, onWait: () => void): Promise<() => void> {
  const host = Buffer.from(hashOf(hostname())).toString('hex', 0, 4);
  const name = `lock-${host}-${process.pid}-${Math.random().toString(36).slice(2)}`;
  for (let attempt = 0; ; attempt++) {
    const dir = makeStateFolder(root);
    const claim = join(dir, name);
    writeFileSync(claim, '');
    const others = readdirSync(dir).filter((other) => other.startsWith('lock-') && other !== name);
    if (!others.some((other) => isLive(dir, other, host))) {
      const heartbeat = setInterval(() => touch(claim), HEARTBEAT).unref();
      return () => {
        clearInterval(heartbeat);
        rmSync(claim, { force: true });
      };
    }
    rmSync(claim, { force: true });
    if (attempt === 3) onWait();
    await sleep(20 + Math.random() * 80);
  }
}

function touch(claim: string): void {
  try {
    utimesSync(claim, new Date(), new Date());
  } catch {
    // Someone has deleted the state folder, and the claim with it.
  }
}

function isLive(dir: string, name: string, ownHost: string): boolean {
  const [, host, pid] = name.split('-');
  const touched = statOf(join(dir, name))?.mtimeMs ?? 0;
  // In containers every run has the same number, so a claim with ours may be from an earlier one.
  const isRunning = Number(pid) === process.pid ? touched >= STARTED : exists(Number(pid));
  if (Date.now() - touched < ABANDONED_AFTER && (host !== ownHost || isRunning)) return true;
  if (touched > 0) rmSync(join(dir, name), { force: true });
  return false;
}

function exists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
