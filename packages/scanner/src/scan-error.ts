/** A wrong option, or a file or folder that could not be read. */
export class ScanError extends Error {
  override readonly name = 'ScanError';
  /** `'INVALID_OPTION'`, or the system's code, such as `'EACCES'`. */
  readonly code: string;
  /** The absolute path of the file or folder at fault, if there is one. */
  readonly path: string | undefined;

  constructor(
    message: string,
    details: {
      code?: string;
      path?: string;
      /** The error that the system gave. */
      cause?: unknown;
    } = {},
  ) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = details.code ?? 'INVALID_OPTION';
    this.path = details.path;
  }
}

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied. Grant access to it, or exclude it',
  EPERM: 'permission is denied. Grant access to it, or exclude it',
  ENOENT: 'it does not exist. Check the path',
  ENOTDIR: 'it is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EILSEQ: 'its name is not valid UTF-8. Rename it, or exclude it',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function unreadable(what: string, path: string, cause: unknown): ScanError {
  let code = errorCode(cause) ?? 'UNKNOWN';
  // Node replaces the bytes that it cannot decode, and no file has the resulting name.
  if (code === 'ENOENT' && path.includes('\uFFFD')) code = 'EILSEQ';
  const reason = CAUSES[code] ?? (cause as Error).message;
  return new ScanError(`Cannot read the ${what} "${path}": ${reason}.`, { code, path, cause });
}
