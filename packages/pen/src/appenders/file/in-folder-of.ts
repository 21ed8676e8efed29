import { errorCode, fs, path } from '../../runtime/platform.ts';

/** Creates a file, and first its folder if that turns out to be missing. */
export function inFolderOf<T>(file: string, create: () => T): T {
  try {
    return create();
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return create();
  }
}
