import { invalid } from '../../options/check.ts';
import { fs, isWindows } from '../../runtime/platform.ts';

/** Who may use a file. What is left out is as the system makes it. */
export interface Access {
  readonly mode?: number;
  readonly uid?: number;
  readonly gid?: number;
}

const PERMISSIONS = 0o777;

export function toMode(subject: string, mode: number | string): number {
  const bits = typeof mode === 'string' && /^(0o?)?[0-7]{3}$/.test(mode) ? octal(mode) : mode;
  if (typeof bits === 'number' && (bits & PERMISSIONS) === bits) return bits;
  throw invalid(subject, `permissions in octal, like 0o640 or '640'`, mode);
}

function octal(text: string): number {
  return Number.parseInt(text.slice(-3), 8);
}

/**
 * Opens a new file that is never more open to others than `access` says. If the system refuses the
 * owner or the mode, `onRefused` is told and the file serves as it is.
 */
export function openWithAccess(
  file: string,
  flags: 'a' | 'w',
  { mode, uid, gid }: Access,
  onRefused: (error: unknown) => void,
): number {
  const bits = mode === undefined ? undefined : mode & PERMISSIONS;
  const fd = fs.openSync(file, flags, bits);
  if (isWindows || (bits === undefined && uid === undefined)) return fd;
  const attempt = (change: () => void): void => {
    try {
      change();
    } catch (error) {
      onRefused(error);
    }
  };
  const made = fs.fstatSync(fd);
  // The umask may have taken bits away.
  if (bits !== undefined && bits !== (made.mode & PERMISSIONS))
    attempt(() => fs.fchmodSync(fd, bits));
  // One by one, as a process that may not give a file away may still choose among its groups.
  if (gid !== undefined && gid !== made.gid) attempt(() => fs.fchownSync(fd, -1, gid));
  if (uid !== undefined && uid !== made.uid) attempt(() => fs.fchownSync(fd, uid, -1));
  return fd;
}
