import { builtin, errorCode, fs, path, process, sleep } from '../../runtime/platform.ts';
import { inFolderOf } from './in-folder-of.ts';

const FORMAT = 'penweave-lock/1';
/** Far longer than one write or rename takes. */
const ABANDONED_MILLIS = 5000;
/** Even a holder that seems dead gets a moment: it may live in another container of the host. */
const DEAD_MILLIS = 250;

let host: string | undefined;

/**
 * Does synchronous work while no other process or thread holds the same log's lock. The lock is a
 * hidden file beside the log that names its holder, so that a killed holder stops nobody for long.
 */
export function withLock<T>(logPath: string, work: () => T): T {
  const lock = path.join(path.dirname(logPath), `.${path.basename(logPath)}.lock`);
  host ??= builtin('os').hostname();
  const fd = acquire(lock);
  try {
    try {
      fs.writeSync(fd, `${FORMAT} ${process.pid} ${host}`);
    } catch {
      // A full disk must not stop the rollover that frees it. The lock holds without a name.
    } finally {
      fs.closeSync(fd);
    }
    return work();
  } finally {
    release(lock);
  }
}

function release(lock: string): void {
  try {
    fs.unlinkSync(lock);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

function acquire(lock: string): number {
  let watched: { holder: string | undefined; millis: number } | undefined;
  for (let pause = 0.05; ; pause = Math.min(pause * 2, 2)) {
    try {
      return inFolderOf(lock, () => fs.openSync(lock, 'wx'));
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
    const holder = holderOf(lock);
    // Timed by our own pauses: a file's time may be another machine's, and a clock may be a fake.
    if (!watched || watched.holder !== holder) watched = { holder, millis: 0 };
    const waited = (watched.millis += pause);
    const isAbandoned = waited > ABANDONED_MILLIS || (waited > DEAD_MILLIS && isDead(holder));
    // Read again, as a holder that has ended may have released the lock to another first.
    if (isAbandoned && holder === holderOf(lock)) release(lock);
    else sleep(pause);
  }
}

/** Text that differs between one holding of the lock and the next. */
function holderOf(lock: string): string | undefined {
  try {
    return `${fs.readFileSync(lock, 'utf8')} ${fs.statSync(lock).ctimeMs}`;
  } catch {
    return undefined;
  }
}

function isDead(holder: string | undefined): boolean {
  const [format, pid, holderHost] = holder?.split(' ') ?? [];
  if (format !== FORMAT || holderHost !== host || !(Number(pid) > 0)) return false;
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}
