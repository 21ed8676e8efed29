// A command imports this before all else, so its bundle loads no other module: importing `node:fs`
// alone would bring streams and promises with it.
import { rawStamp } from '@penweave/project/internal/stamp';

const fs = process.getBuiltinModule('node:fs');

export const RECEIPT_FORMAT = 'penweave-receipt 1';
export const RECEIPT_PATH = '.penweave/receipt';

/** Proof that a build has nothing to do, which takes only a `stat` of each path to check. */
export interface Receipt {
  format: string;
  key: string;
  /** A stamp; `''` where nothing may be; or the inode of a folder whose content is no matter. */
  stamps: [path: string, stamp: string | number][];
  note: unknown;
}

/**
 * The note that a build left under this key, if nothing that it read, looked for or wrote has been
 * touched since. Otherwise only a build can tell whether there is work to do.
 *
 * @param root The project root.
 */
export function readReceipt(root: string, key: string): unknown {
  try {
    const receipt: Receipt = JSON.parse(fs.readFileSync(`${root}/${RECEIPT_PATH}`, 'utf8'));
    if (receipt.format !== RECEIPT_FORMAT || receipt.key !== key) return undefined;
    for (const [path, stamp] of receipt.stamps) {
      if (stamp === '') {
        if (fs.existsSync(path)) return undefined;
        continue;
      }
      const stats = fs.statSync(path);
      if (stamp !== (typeof stamp === 'number' ? stats.ino : rawStamp(stats))) return undefined;
    }
    return receipt.note;
  } catch {
    return undefined;
  }
}
