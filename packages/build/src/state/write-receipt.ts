import { readdirSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  findPackage,
  FINE_TICK_MS,
  isSettled,
  isWithin,
  Manifests,
  MISSING,
  observing,
  outputFolders,
  runtimeDependencies,
  STATE_FOLDER,
  statOf,
  TrackedFiles,
} from '@penweave/project/internal';
import type { FileVersion, Observations, Project } from '@penweave/project/internal';
import { rawStamp } from '@penweave/project/internal/stamp';
import { RECEIPT_FORMAT, RECEIPT_PATH } from './receipt.ts';
import type { Receipt } from './receipt.ts';
import { makeStateFolder, replaceFile } from './store.ts';

/** All that a good build rested on. */
export interface BuildInputs extends Observations {
  project: Project;
  startedAt: number;
  /** What the phases read and wrote. */
  files: ReadonlyMap<string, FileVersion>;
  /** More paths that must stay as the build left them. */
  kept: string[];
}

export function writeReceipt(root: string, content: Omit<Receipt, 'format'>): void {
  // Projects share many inputs. Two stamps for one path both stay, and then one of them fails.
  const stamps = [...new Map(content.stamps.map((entry) => [entry.join('\0'), entry])).values()];
  const receipt: Receipt = { format: RECEIPT_FORMAT, ...content, stamps };
  // No lock is held by now.
  const temporary = join(makeStateFolder(root), `receipt.${process.pid}.new`);
  try {
    replaceFile(join(root, RECEIPT_PATH), temporary, JSON.stringify(receipt));
  } catch {
    // Without a receipt the next build takes longer to find nothing to do, and that is all.
  }
}

/** The stamps for a receipt, unless something changed so lately that none can vouch for it. */
export async function stampsOf(inputs: BuildInputs): Promise<Receipt['stamps'] | undefined> {
  const { project, startedAt, files, probes, kept } = inputs;
  const stamps = new Map<string, string | number>();
  const outputs = [...outputFolders(project), join(project.root, STATE_FOLDER)];
  const isOutput = (path: string): boolean => outputs.some((dir) => isWithin(dir, path));

  observing(inputs, () => probeProviders(project.root));
  const folders = foldersOf(inputs);
  for (const [path, stats] of probes) {
    if (isOutput(path) || files.has(path)) continue;
    if (stats?.isFile() && !isSettled(stats, startedAt)) return undefined;
    stamps.set(path, stats?.isDirectory() ? stats.ino : stats ? rawStamp(stats) : '');
  }
  for (const path of folders) {
    const stats = statOf(path);
    if (!stats || !isSettled(stats, startedAt)) return undefined;
    stamps.set(path, rawStamp(stats));
  }

  const fresh = [...files].filter(([, [hash, stamp]]) => hash !== MISSING && stamp === '');
  const latest = fresh.reduce((time, [path]) => Math.max(time, statOf(path)?.ctimeMs ?? 0), 0);
  const wait = Math.min(latest - Date.now(), 0) + FINE_TICK_MS + 2;
  if (wait > 0) await sleep(wait);
  const again = new TrackedFiles(files);
  if (!again.areAsIn(new Map(fresh))) return undefined;
  for (const [path, [hash, stamp]] of [...files, ...again.seen]) {
    if (hash !== MISSING && stamp === '' && again.seen.get(path)?.[1] === '') return undefined;
    stamps.set(path, stamp);
  }
  for (const path of kept) {
    const stats = statOf(path);
    if (!stats) return undefined;
    stamps.set(path, rawStamp(stats));
  }
  return [...stamps];
}

/** The registry reads these manifests for itself. */
function probeProviders(root: string): void {
  const { dir = root, manifest } = new Manifests().nearest(root) ?? {};
  const names = [...runtimeDependencies(manifest), ...Object.keys(manifest?.devDependencies ?? {})];
  for (const name of names) findPackage(name, dir);
}

/** Every folder that a scan may have listed. Its stamp changes with any name in it. */
function foldersOf({ trees, probes, project }: BuildInputs): Set<string> {
  const folders = new Set(trees);
  const outputs = outputFolders(project);
  const linked = new Set<number>();
  for (const dir of folders) {
    for (const entry of readable(dir)) {
      const path = join(dir, entry.name);
      const isSkipped = ['node_modules', '.git', STATE_FOLDER].includes(entry.name);
      if (isSkipped || outputs.includes(path) || entry.isFile()) continue;
      const target = entry.isDirectory() ? undefined : statOf(path);
      if (entry.isDirectory()) folders.add(path);
      else if (!target) probes.set(path, undefined);
      else if (target.isDirectory() && !linked.has(target.ino)) {
        linked.add(target.ino);
        folders.add(path);
      }
    }
  }
  return folders;
}

function readable(dir: string): Dirent[] {
  try {
    return readdirSync(dir, { withFileTypes: true });
  } catch {
    // The scan did not need it, or it would have failed.
    return [];
  }
}
