import { checkOptions } from './options.ts';
import type { ScanOptions } from './options.ts';
import type { Pattern } from './patterns/pattern-list.ts';
import { ScanError } from './scan-error.ts';
import { Entry } from './selectors/entry.ts';
import { Selection } from './selectors/selection.ts';
import { isFolder, readFolder } from './walk/read-folder.ts';
import { visitTree, visitTreeSync } from './walk/tree.ts';
import { Walk } from './walk/walk.ts';
import type { Item } from './walk/walk.ts';

/** What a scan selected. Paths are sorted, relative to `dir` and separated by `/`. */
export interface ScanResult {
  /** The selected files. */
  files: string[];
  /** The selected folders, never `dir` itself. */
  dirs: string[];
  /** The given patterns that matched nothing that the scan came across. */
  unmatched: Pattern[];
  /** The given patterns that matched a folder but no file, as `gen` does where `gen/` was meant. */
  foldersOnly: Pattern[];
}

/** How many subfolders of each open folder `scanEntries` reads ahead of its consumer. */
const READ_AHEAD = 8;

/**
 * Selects files and folders by pattern and selector.
 *
 * @example
 * const { files } = scanSync({ dir: 'src', includes: ['shop/'], excludes: ['shop/gen/'] });
 */
export function scanSync(options: ScanOptions = {}): ScanResult {
  const { walk, selection } = prepare(options);
  const { visit, finish } = collector(walk);
  visitTreeSync(walk, visit);
  const result = finish();
  if (selection.isEmpty) return result;
  const select = (paths: string[], type: Entry['type']): string[] =>
    paths.filter((path) => selection.acceptsSync(new Entry(walk.root.absolute, path, type), walk));
  return { ...result, files: select(result.files, 'file'), dirs: select(result.dirs, 'dir') };
}

/** Gives what `scanSync` gives, reading folders in parallel off the main thread. */
export async function scan(options: ScanOptions = {}): Promise<ScanResult> {
  const { walk, selection } = prepare(options);
  const { visit, finish } = collector(walk);
  await visitTree(walk, visit);
  const result = finish();
  if (selection.isEmpty) return result;
  const select = async (paths: string[], type: Entry['type']): Promise<string[]> => {
    const kept: string[] = [];
    for (const path of paths) {
      if (await selection.accepts(new Entry(walk.root.absolute, path, type), walk)) kept.push(path);
    }
    return kept;
  };
  const files = await select(result.files, 'file');
  return { ...result, files, dirs: await select(result.dirs, 'dir') };
}

/**
 * Yields what `scan` selects while it walks: the files in sorted order, and each folder before its
 * contents. Leaving the loop ends the walk.
 */
export async function* scanEntries(options: ScanOptions = {}): AsyncGenerator<Entry, void> {
  const { walk, selection } = prepare(options);
  const open = (items: Item[]) => ({
    items: items.values(),
    unread: items
      .filter(isFolder)
      .filter((folder) => folder.isEntered)
      .reverse(),
    reading: [] as Promise<Item[]>[],
  });
  const stack = [open([walk.root])];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const item: Item | undefined = top.items.next().value;
    if (item === undefined) stack.pop();
    else if (item instanceof ScanError) walk.report(item);
    else {
      if (typeof item === 'string' || item.isSelected) {
        const entry = isFolder(item)
          ? new Entry(walk.root.absolute, item.path, 'dir')
          : new Entry(walk.root.absolute, item, 'file');
        if (selection.isEmpty || (await selection.accepts(entry, walk))) yield entry;
      }
      if (typeof item === 'string' || !item.isEntered) continue;
      while (top.reading.length < READ_AHEAD && top.unread.length > 0) {
        top.reading.push(new Promise((done) => readFolder(walk, top.unread.pop()!, done)));
      }
      stack.push(open(await top.reading.shift()!));
    }
  }
}

function prepare(options: ScanOptions): { walk: Walk; selection: Selection } {
  checkOptions(options);
  const selection = new Selection(options.selectors);
  return { walk: new Walk(options, selection.maxDepth), selection };
}

/** Gathers what the patterns select, from items that come depth first. */
function collector(walk: Walk): { visit(item: Item): void; finish(): ScanResult } {
  const files: string[] = [];
  const dirs: string[] = [];
  return {
    visit(item) {
      if (typeof item === 'string') files.push(item);
      else if (item instanceof ScanError) walk.report(item);
      else if (item.isSelected) dirs.push(item.path);
    },
    finish() {
      const { unmatched, foldersOnly } = walk.usage;
      return { files, dirs: dirs.sort(), unmatched, foldersOnly };
    },
  };
}
