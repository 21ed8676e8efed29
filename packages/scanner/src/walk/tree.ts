import { isFolder, readFolder, readFolderSync } from './read-folder.ts';
import type { Folder, Item, Walk } from './walk.ts';

/** Their answers may all come in one turn of the event loop, which this keeps short. */
const MOST_READS = 1024;
/** Reads start in bursts: one at a time, each would have to wake a thread of the pool. */
const FEWEST_READS = 256;

/** Gives `visit` every item of the tree, depth first. */
export function visitTreeSync(walk: Walk, visit: (item: Item) => void): void {
  const enter = (folder: Folder): void => {
    for (const item of readFolderSync(walk, folder)) {
      visit(item);
      if (isFolder(item) && item.isEntered) enter(item);
    }
  };
  enter(walk.root);
}

/**
 * Visits the same items in the same order, and reads ahead off the main thread. An item is visited
 * as soon as all before it are in: a tree that is kept whole keeps the garbage collector busy.
 */
export function visitTree(walk: Walk, visit: (item: Item) => void): Promise<void> {
  // Both hold their next item last.
  const unread = [walk.root];
  const unvisited: Item[] = [];
  let awaited = walk.root;
  let reading = 0;

  /** Goes on as far as the folders have been read, and tells whether that is the end. */
  const advance = (): boolean => {
    while (awaited.items) {
      const { items } = awaited;
      awaited.items = undefined;
      while (items.length > 0) unvisited.push(items.pop()!);
      let item: Item | undefined;
      do {
        item = unvisited.pop();
        if (item === undefined) return true;
        visit(item);
      } while (!isFolder(item) || !item.isEntered);
      awaited = item;
    }
    return false;
  };

  return new Promise((resolve, reject) => {
    let hasFailed = false;
    const receive = (folder: Folder, items: Item[]): void => {
      if (hasFailed) return;
      reading--;
      folder.items = items;
      for (let i = items.length - 1; i >= 0; i--) {
        const item = items[i]!;
        if (isFolder(item) && item.isEntered) unread.push(item);
      }
      try {
        if (reading <= FEWEST_READS) readMore();
        if (folder === awaited && advance()) resolve();
      } catch (error) {
        hasFailed = true;
        reject(error);
      }
    };
    const readMore = (): void => {
      for (; reading < MOST_READS && unread.length > 0; reading++) {
        const folder = unread.pop()!;
        readFolder(walk, folder, (items) => receive(folder, items));
      }
    };
    readMore();
  });
}
