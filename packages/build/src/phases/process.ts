import { dirname, resolve } from 'node:path';
import { displayPath, fail, isError } from '@penweave/problems/internal';
import {
  admitter,
  hashOf,
  isFile,
  isRelative,
  MISSING,
  statOf,
  wholeFolder,
} from '@penweave/project/internal';
import type { GeneratedFolder } from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import type { Changes } from '../context/changes.ts';
import type { Findings } from '../context/findings.ts';
import { writeOutput } from '../output/write-output.ts';
import type { Written } from '../output/write-output.ts';
import { sourceUnit } from '../plan/units.ts';
import { generatedLedger } from '../processors/generated-folder.ts';
import { mayBeAnnotated, unreadOptions } from '../processors/protocol.ts';
import { supervise } from '../processors/supervise.ts';
import type { Processing } from '../state/state.ts';
import { findMentions } from '../text/specifiers.ts';

interface Processed extends Written {
  /** Absent if the build has no processors. */
  processing?: Processing;
  /** Whether the build ends here: after an error, or because only processing was asked for. */
  isLast: boolean;
}

/** Runs the processors, and adds what they generate to the plan. */
export async function runProcessors(
  build: BuildContext,
  findings: Findings,
  changes: Changes,
): Promise<Processed> {
  const { project, plan } = build;
  const { generated: folder, config } = project;
  const isLast = config.processors?.mode === 'only';
  if (!folder && config.processors?.mode !== 'none') findings.add(unreadOptions(config, []));
  if (!folder) return { written: [], removed: [], isLast };

  const processing = reusable(build, changes) ?? (await process(build, folder));
  findings.add(processing.problems);
  const errors = processing.problems.filter(isError);
  // After a crash the files are only some of those that are due, so the old ones stay.
  const mayProceed = config.proceedOnError && errors.every(({ id }) => id === 'processor-error');
  if (errors.length > 0 && !mayProceed)
    return { written: [], removed: [], processing, isLast: true };

  const generated = new Map(processing.files);
  const placed = place(build, folder, generated);
  const isAdmitted = admitter(project, wholeFolder(folder.dir));
  const sources = isLast ? [] : [...generated.keys()].filter(isAdmitted).sort();
  for (const path of sources) plan.add(sourceUnit(project, folder.root, path));
  return { ...placed, processing, isLast };
}

/** The last build's result, if no change can have touched it. */
function reusable(build: BuildContext, { added, changed }: Changes): Processing | undefined {
  const last = build.previous?.processing;
  if (!last || added.size > 0 || last.inputs.some((path) => build.hasChanged(path))) {
    return undefined;
  }
  const edited = build.sources.filter((path) => changed.has(path));
  return edited.some((path) => mayBeAnnotated(build.text(path)!, last.annotations))
    ? undefined
    : last;
}

async function process(build: BuildContext, { dir, root }: GeneratedFolder): Promise<Processing> {
  const { files, processors, onEvent } = build.request;
  const { locate: _, generated: __, ...project } = build.project;
  const sources = new Map(build.sources.map((path) => [path, build.text(path)!]));
  const code = modulesOf(build);
  const result = await supervise(
    { project, folder: { dir, root }, processors, sources },
    (signal) => {
      if (signal.type === 'round' || signal.type === 'process') onEvent?.(signal);
      if (signal.type === 'read' && files.hash(signal.path) !== signal.hash)
        files.distrust(signal.path);
    },
  );
  return { ...result, inputs: [...result.inputs, ...code] };
}

/** The processors' own files. A change to an installed one shows in its version. */
function modulesOf(build: BuildContext): Set<string> {
  const { files, processors } = build.request;
  const paths = new Set(processors.flatMap(({ file }) => file ?? []));
  for (const path of paths) {
    const text = /[\\/]node_modules[\\/]/.test(path) ? '' : (files.read(path)?.toString() ?? '');
    for (const { specifier } of findMentions(text).filter((m) => isRelative(m.specifier))) {
      const target = resolve(dirname(path), specifier);
      paths.add(
        ['', '.js', '.json', '/index.js'].map((end) => target + end).find(isFile) ?? target,
      );
    }
  }
  for (const path of paths) files.hash(path);
  return paths;
}

/** Writes the generated files, or only pretends to if the build is to write nothing. */
function place(
  build: BuildContext,
  { dir, owns }: GeneratedFolder,
  generated: ReadonlyMap<string, string>,
): Written {
  const { project, files, store } = build.request;
  for (const [path, text] of generated) {
    if (!statOf(path) || owns(path) || [MISSING, hashOf(text)].includes(files.hash(path))) continue;
    fail({
      id: 'generated-file-clash',
      message: `A processor would overwrite "${displayPath(path, project.root)}"`,
      notes: ['No build has written that file. Move it, or choose another folder with -s.'],
    });
  }
  if (!store) {
    for (const [path, text] of generated) files.pretend(path, text);
    return { written: [], removed: [] };
  }
  const { written, removed } = writeOutput({
    ...generatedLedger(project, dir),
    files,
    outputs: new Map(Array.from(generated, ([path, text]) => [path, { text }])),
    kept: [],
    links: new Map(),
    inputs: new Set(),
  });
  build.announce('remove', removed);
  build.announce('write', written);
  return { written, removed };
}
