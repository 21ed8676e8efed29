import { fs, path } from '../../runtime/platform.ts';

const MOST_LINKS = 40;
const DESCRIPTOR_FOLDER = /^\/(?:dev|proc\/.+)\/fd$/;

/**
 * Where a path's links lead, whether or not a file is there yet. A link to an open descriptor, as
 * `/dev/stdout` is, leads to no place: it would follow its file through any rename.
 */
export function realPathOf(file: string): string | undefined {
  for (let links = 0; links < MOST_LINKS; links++) {
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    const folder = fs.realpathSync(path.dirname(file));
    if (DESCRIPTOR_FOLDER.test(folder)) return undefined;
    file = path.resolve(folder, fs.readlinkSync(file));
  }
  return file;
}
