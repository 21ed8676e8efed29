import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { displayPath, fail } from '@penweave/problems/internal';
import {
  ancestors,
  deepestHolder,
  hashOf,
  isWithin,
  realPath,
  route,
  statOf,
} from '@penweave/project/internal';
import type { TrackedFiles } from '@penweave/project/internal';
import { LINK, PENDING } from '../state/store.ts';
import type { Ledger, Store } from '../state/store.ts';
import { isLink, isLinkTo } from './links.ts';
import { isAsWritten, isDetour, pruneEmpty } from './removal.ts';
import { temporaryName, Transaction } from './transaction.ts';

/** The content of a file in the output. */
export interface Output {
  /** The text; without it, the bytes of `from`. */
  text?: string;
  /** The input whose permission to execute it inherits. */
  from?: string;
}

/** The new contents of files in the output, by path. */
export type Outputs = Map<string, Output>;

/** What a write did. */
export interface Written {
  written: string[];
  removed: string[];
}

interface Request {
  store: Store;
  /** Is brought up to date. */
  ledger: Ledger;
  files: TrackedFiles;
  outputs: ReadonlyMap<string, Output>;
  /** Outputs that are right as they are, unless `outputs` has them too. */
  kept: readonly string[];
  links: ReadonlyMap<string, string>;
  /** These belong to the user, even when they are woven in place. */
  inputs: ReadonlySet<string>;
}

const foldersOf = (paths: Iterable<string>): Set<string> =>
  new Set(Array.from(paths, (path) => dirname(path)));

/**
 * Writes what differs and removes what is left over, or fails and leaves all as it was. The ledger
 * names each file before it is touched, so that the next build can put right what a kill interrupts.
 */
export function writeOutput(request: Request): Written {
  const { store, ledger, files, outputs, links, inputs } = request;
  const { folders } = store;
  const wanted: Ledger = new Map();
  for (const path of request.kept) if (!outputs.has(path)) wanted.set(path, files.hash(path));
  for (const [path, { text, from }] of outputs) {
    wanted.set(path, text === undefined ? files.hash(from!) : hashOf(text));
  }
  for (const path of links.keys()) wanted.set(path, LINK);
  // A folder that is not there saves asking about each of its files.
  const absent = new Set([...foldersOf(outputs.keys())].filter((dir) => !statOf(dir)));
  const isNew = (path: string): boolean => absent.has(dirname(path));
  const toWrite = [...outputs.keys()].filter(
    (path) => isNew(path) || files.hash(path) !== wanted.get(path),
  );
  const toLink = [...links].filter(([path, target]) => !isLinkTo(path, target));
  const leftOver = [...ledger].filter(([path]) => !wanted.has(path) && !inputs.has(path));

  for (const path of [...toWrite, ...links.keys()]) refuseOutsider(path, folders);

  const before = new Map(ledger);
  const write = (transaction: Transaction): Written => {
    const interrupted = [...ledger].filter(([, entry]) => entry === PENDING);
    for (const [path] of interrupted) fs.rmSync(temporaryName(path), { force: true });
    const removed = leftOver.filter((each) => isAsWritten(each, folders, files)).map(([p]) => p);
    for (const path of removed) transaction.remove(path);
    // Where case does not matter, removing `A.js` has removed `a.js` as well.
    const gone = new Set(removed.map((path) => path.toLowerCase()));
    const twins = [...outputs.keys()].filter((path) => gone.has(path.toLowerCase()));
    toWrite.push(...twins.filter((path) => !toWrite.includes(path)));
    for (const dir of foldersOf(leftOver.map(([path]) => path))) pruneEmpty(dir, folders);

    const written = [...toWrite, ...toLink.map(([path]) => path)];
    const dirs = foldersOf(written);
    for (const dir of dirs) refuseDetour(dir, folders);
    for (const path of toWrite) ledger.set(inputs.has(path) ? temporaryName(path) : path, PENDING);
    for (const [path] of toLink) ledger.set(path, LINK);
    if (dirs.size > 0) store.writeLedger(ledger);

    for (const dir of dirs) transaction.makeFolder(dir);
    for (const path of toWrite) writeFile(transaction, path, outputs.get(path)!, isNew(path));
    transaction.replaceStaged();
    for (const [path, target] of toLink) transaction.link(path, target);

    ledger.clear();
    for (const [path, entry] of wanted) if (!inputs.has(path)) ledger.set(path, entry);
    store.writeLedger(ledger);
    return { written: written.sort(), removed: removed.sort() };
  };
  const done = Transaction.run(write, () => {
    ledger.clear();
    for (const [path, entry] of before) ledger.set(path, entry);
    store.writeLedger(ledger);
  });
  for (const [path] of leftOver) files.forget(path);
  files.wrote(new Map(toWrite.map((path) => [path, wanted.get(path)!])));
  return done;
}

/** Names come from other people's manifests too, and one could hold `..`. */
function refuseOutsider(path: string, folders: readonly string[]): void {
  if (deepestHolder(folders, path) !== undefined) return;
  fail({
    id: 'outside-output',
    message: `"${displayPath(path)}" would be written, but lies outside the output folder`,
    notes: [
      'Look for ".." in the names of the packages that are woven, and of their dependencies.',
    ],
  });
}

/** A link in the output could lead to the sources, or to the real `node_modules`. */
function refuseDetour(dir: string, folders: readonly string[]): void {
  if (!isDetour(dir, folders)) return;
  const outDir = deepestHolder(folders, dir)!;
  const link =
    [...ancestors(dir)].findLast((path) => isWithin(outDir, path) && isLink(path)) ?? dir;
  fail({
    id: 'link-in-output',
    message: `"${route(dirname(outDir), link)}" is a link that leads out of the output folder`,
    notes: [
      `Writing there would change files in "${displayPath(realPath(link))}". Remove the link.`,
    ],
  });
}

function writeFile(transaction: Transaction, path: string, output: Output, isNew: boolean): void {
  const { text, from } = output;
  const old = isNew ? undefined : statOf(path);
  const isExecutable = [old, from === undefined ? undefined : statOf(from)].some(
    (stats) => stats && stats.mode & 0o100,
  );
  const mode = isExecutable ? 0o777 : 0o666;
  const content = text ?? fs.readFileSync(from!);
  if (isNew || (!old && !isLink(path))) transaction.create(path, content, mode);
  else transaction.stage(path, content, mode);
}
