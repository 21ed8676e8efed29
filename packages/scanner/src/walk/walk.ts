import type { Dirent } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { ScanOptions } from '../options.ts';
import { compilePatterns } from '../patterns/pattern-set.ts';
import type { State } from '../patterns/state.ts';
import { Usage } from '../patterns/usage.ts';
import { ScanError, unreadable } from '../scan-error.ts';
import { followLink } from './links.ts';
import type { Place } from './links.ts';

export interface Folder extends Place {
  /** From the scanned folder; empty for that folder itself. */
  path: string;
  /** The depth of its entries: 0 in the scanned folder. */
  depth: number;
  state: State;
  isSelected: boolean;
  isEntered: boolean;
  /** What an async scan has read of it, and has yet to visit. */
  items: Item[] | undefined;
}

/** The path of a selected file, a folder to select or enter, or a failure to report in its turn. */
export type Item = string | Folder | ScanError;

/** The decisions of one scan. The callers read the folders, each in its own way. */
export class Walk {
  readonly root: Folder;
  readonly usage: Usage;
  readonly #options: ScanOptions;
  readonly #maxDepth: number;

  constructor(options: ScanOptions, maxDepth: number) {
    const { dir, given, start } = compilePatterns(options);
    this.#options = options;
    this.#maxDepth = maxDepth;
    this.usage = new Usage(given);
    // The root is read even if it can hold no match, so that a wrong `dir` is always reported.
    this.root = {
      absolute: dir.endsWith(sep) ? dir : dir + sep,
      parent: undefined,
      path: '',
      depth: 0,
      state: start,
      isSelected: false,
      isEntered: true,
      items: undefined,
    };
  }

  /** Decides on a folder's entries. Visiting the items depth first gives the files sorted. */
  list(folder: Folder, entries: Dirent[]): Item[] {
    const { state } = folder;
    const prefix = folder.path && `${folder.path}/`;
    const items: Item[] = [];
    let watch = this.usage.watch(state);
    let previous = '';
    let isSorted = true;

    for (const entry of entries) {
      const type = entry.isFile() ? 'file' : this.#typeOf(entry, folder, items);
      if (type === undefined) continue;
      const { name } = entry;
      if (watch?.(name)) {
        this.usage.record(state, name, prefix + name, type === 'dir');
        watch = this.usage.watch(state);
      }
      const isSelected = state.acceptsName?.(name) ?? state.accepts(name, prefix + name);
      let key = name;
      if (type === 'dir') {
        const child = this.#child(folder, name, prefix + name, isSelected);
        if (!isSelected && !child.isEntered) continue;
        items.push(child);
        key += '/';
      } else if (isSelected) items.push(prefix + name);
      else continue;
      // Most systems list a folder in nearly this order, so checking it saves most of the sorting.
      if (key < previous) isSorted = false;
      previous = key;
    }
    return isSorted ? items : sortItems(items);
  }

  /** The items of a folder that could not be read. One deleted during the scan is just empty. */
  failed(folder: Folder, cause: unknown): Item[] {
    const error = unreadable('folder', resolve(folder.absolute), cause);
    return folder.parent && error.code === 'ENOENT' ? [] : [error];
  }

  report(error: unknown): void {
    if (!this.#options.onError || !(error instanceof ScanError)) throw error;
    this.#options.onError(error);
  }

  #child(parent: Folder, name: string, path: string, isSelected: boolean): Folder {
    const state = parent.state.enter(name);
    const depth = parent.depth + 1;
    if (!state.canHoldMatch) this.usage.recordSkipped(state);
    const isEntered = state.canHoldMatch && depth <= this.#maxDepth;
    const absolute = parent.absolute + name + sep;
    return { absolute, parent, path, depth, state, isSelected, isEntered, items: undefined };
  }

  #typeOf(entry: Dirent, folder: Folder, items: Item[]): 'file' | 'dir' | undefined {
    if (entry.isDirectory()) return 'dir';
    if (!entry.isSymbolicLink() || this.#options.followSymlinks === false) return undefined;
    try {
      const target = followLink(folder.absolute + entry.name, folder);
      return target === 'loop' ? undefined : target;
    } catch (error) {
      const { name } = entry;
      const path = folder.path ? `${folder.path}/${name}` : name;
      const matters = folder.state.accepts(name, path) || folder.state.enter(name).canHoldMatch;
      if (matters) items.push(error as ScanError);
      return undefined;
    }
  }
}

function sortItems(items: Item[]): Item[] {
  const keyOf = (item: Item): string => {
    if (typeof item === 'string') return item;
    return item instanceof ScanError ? '' : `${item.path}/`;
  };
  return items.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}
