import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { displayPath, fail } from '@penweave/problems/internal';
import { ancestors, hashOf, isWithin, realPath, route, statOf } from '@penweave/project/internal';
import type { TrackedFiles } from '@penweave/project/internal';
import { LINK, PENDING } from '../state/store.ts';
import type { Ledger, Store } from '../state/store.ts';
import { isLink, isLinkTo, makeLink } from './links.ts';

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
  outDir: string;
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

const temporaryName = (path: string): string =>
  join(dirname(path), `.${basename(path)}.penweave-tmp`);

const foldersOf = (paths: Iterable<string>): Set<string> =>
  new Set(Array.from(paths, (path) => dirname(path)));

/**
 * Writes what differs and removes what is left over. The ledger names each file before it is
 * touched, so that the next build can put right whatever a kill interrupts.
 */
export function writeOutput(request: Request): Written {
  const { outDir, store, ledger, files, outputs, links, inputs } = request;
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

  const interrupted = [...ledger].filter(([, entry]) => entry === PENDING);
  for (const [path] of interrupted) fs.rmSync(temporaryName(path), { force: true });
  const removed = leftOver
    .filter(([path, entry]) => remove(path, entry, files))
    .map(([path]) => path);
  // Where case does not matter, removing `A.js` has removed `a.js` as well.
  const gone = new Set(removed.map((path) => path.toLowerCase()));
  const twins = [...outputs.keys()].filter((path) => gone.has(path.toLowerCase()));
  toWrite.push(...twins.filter((path) => !toWrite.includes(path)));
  for (const [path] of leftOver) files.forget(path);
  for (const dir of foldersOf(leftOver.map(([path]) => path))) pruneEmpty(dir, outDir);

  const folders = foldersOf([...toWrite, ...toLink.map(([path]) => path)]);
  for (const dir of folders) refuseDetour(dir, outDir);
  for (const path of toWrite) ledger.set(inputs.has(path) ? temporaryName(path) : path, PENDING);
  for (const [path] of toLink) ledger.set(path, LINK);
  if (folders.size > 0) store.writeLedger(ledger);

  for (const dir of folders) fs.mkdirSync(dir, { recursive: true });
  for (const path of toWrite) writeFile(path, outputs.get(path)!, isNew(path));
  for (const [path, target] of toLink) makeLink(path, target);
  files.wrote(new Map(toWrite.map((path) => [path, wanted.get(path)!])));

  ledger.clear();
  for (const [path, entry] of wanted) if (!inputs.has(path)) ledger.set(path, entry);
  store.writeLedger(ledger);
  return { written: [...toWrite, ...toLink.map(([path]) => path)].sort(), removed: removed.sort() };
}

/** Removes a file only if it still holds what a build wrote. */
function remove(path: string, entry: string, files: TrackedFiles): boolean {
  const isOurs =
    entry === LINK
      ? isLink(path)
      : statOf(path)?.isFile() && (entry === PENDING || files.hash(path) === entry);
  if (isOurs) fs.unlinkSync(path);
  return Boolean(isOurs);
}

function pruneEmpty(from: string, outDir: string): void {
  for (const dir of ancestors(from)) {
    if (dir === outDir || !isWithin(outDir, dir) || isLink(dir)) return;
    if (!statOf(dir)) continue;
    if (!statOf(dir)!.isDirectory() || fs.readdirSync(dir).length > 0) return;
    fs.rmdirSync(dir);
  }
}

/** A link in the output could lead to the sources, or to the real `node_modules`. */
function refuseDetour(dir: string, outDir: string): void {
  if (!isWithin(outDir, dir) || isWithin(outDir, realPath(dir))) return;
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

/** An existing file is replaced in one step, so that no reader, and no hard link, sees a change. */
function writeFile(path: string, { text, from }: Output, isNew: boolean): void {
  const old = isNew ? undefined : statOf(path);
  const isExecutable = [old, from === undefined ? undefined : statOf(from)].some(
    (stats) => stats && stats.mode & 0o100,
  );
  const options = { mode: isExecutable ? 0o777 : 0o666 };
  const content = text ?? fs.readFileSync(from!);
  if (isNew || (!old && !isLink(path))) return fs.writeFileSync(path, content, options);
  fs.writeFileSync(temporaryName(path), content, options);
  return fs.renameSync(temporaryName(path), path);
}
