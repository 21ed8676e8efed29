import { dirname, join } from 'node:path';
import type { SourceText } from '../compiler/contract.ts';
import { ancestors, statOf } from '../files/paths.ts';
import { MISSING } from '../state/tracked-files.ts';
import type { Run } from './run.ts';

const gifts = new WeakMap<Run, { augmentations: Run['augmentations']; done: Promise<void> }>();
const updates = new WeakMap<Run, Promise<void>>();

export function sourceTexts(run: Run, paths: Iterable<string>): SourceText[] {
  return Array.from(paths, (path) => ({ path, text: run.text(path) ?? '' }));
}

/** The units that the compiler is given: those that it compiles, and declaration files. */
export function programPaths(run: Run): string[] {
  return run.units
    .filter(({ role }) => role === 'compile' || role === 'declaration')
    .map(({ path }) => path)
    .sort();
}

/**
 * Gives the compiler the unwoven program, which it may go on reading for a while. That happens once
 * in a run, and again if the aspects have since added types to it.
 */
export function giveProgram(run: Run): Promise<void> {
  const { session, augmentations } = run;
  let gift = gifts.get(run);
  if (!gift || gift.augmentations !== augmentations) {
    gift = { augmentations, done: session?.update?.(programTexts(run)) ?? Promise.resolve() };
    gifts.set(run, gift);
  }
  return gift.done;
}

/** Gives the compiler the program, and learns what else it has read. */
export function updateProgram(run: Run): Promise<void> {
  if (!updates.has(run))
    updates.set(
      run,
      giveProgram(run).then(() => trackInputs(run)),
    );
  return updates.get(run)!;
}

/** A compiler that is kept for the next build must not hold a file that nobody watches. */
export async function trackGivenProgram(run: Run): Promise<void> {
  if (gifts.has(run)) await updateProgram(run);
}

function programTexts(run: Run): SourceText[] {
  return [
    ...sourceTexts(run, programPaths(run)),
    ...(run.augmentations ? [run.augmentations] : []),
  ];
}

async function trackInputs(run: Run): Promise<void> {
  const { session } = run;
  const { files, sessions } = run.start;
  if (!session?.update) return;
  const given = new Set(programPaths(run));
  if (run.augmentations) given.add(run.augmentations.path);
  const inputs = ((await session.inputs?.()) ?? []).filter((path) => !given.has(path));
  const manifests = new Set<string>();
  for (const folder of new Set([...inputs, ...given].map((path) => dirname(path)))) {
    for (const dir of ancestors(folder)) {
      manifests.add(join(dir, 'package.json'));
      if (files.hash(join(dir, 'package.json')) !== MISSING) break;
    }
  }
  for (const path of inputs) {
    // The compiler read this file for itself, perhaps before the change.
    const isNew = !files.seen.has(path);
    if (isNew && (statOf(path)?.ctimeMs ?? 0) > run.startedAt) files.distrust(path);
  }
  run.compilerInputs = [...new Set([...inputs, ...manifests])].sort();
  sessions.dependOn([...run.compilerInputs, ...run.environment], files);
}
