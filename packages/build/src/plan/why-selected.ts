import { displayPath } from '@penweave/problems/internal';
import {
  admitter,
  filtersOf,
  isCode,
  isFile,
  isFolder,
  isWithin,
  wholeFolder,
} from '@penweave/project/internal';
import type { Project, SourceSet } from '@penweave/project/internal';
import { explain } from '@penweave/scanner';
import type { Plan } from './plan.ts';

/** Whether a plan has a file, and the pattern or rule that decided, as sentences. */
export async function whySelected(
  project: Project,
  plan: Plan,
  path: string,
): Promise<{ selected: boolean; reasons: string[] }> {
  const show = (place: string): string => `"${displayPath(place, project.root)}"`;
  const unit = plan.units.get(path) ?? [...plan.units.values()].find(({ map }) => map === path);
  const selected = unit !== undefined;
  if (isFolder(path)) return { selected, reasons: ['It is a folder. Ask about a file in it.'] };
  if (!isFile(path)) return { selected, reasons: ['There is no such file.'] };
  if (unit?.origin === 'dependency') {
    return {
      selected,
      reasons: ['Its package is in "weaveDependencies", or imports one that is.'],
    };
  }
  const sets = [...project.sources, ...project.weaveDirectories.map(wholeFolder)];
  const holders = sets.filter(({ dir }) => isWithin(dir, path));
  if (holders.length === 0) {
    const roots = [...new Set(sets.map(({ dir }) => show(dir)))].join(', ');
    return { selected, reasons: [`It lies in no source root or weave directory (${roots}).`] };
  }

  const verdicts = await Promise.all(holders.map((set) => verdict(project, set, path)));
  const passed = verdicts.find(({ included }) => included);
  const reasons = (passed ? [passed] : verdicts).map(
    ({ set, message }) => `In ${show(set.dir)}: ${message}`,
  );
  if (passed && !selected) {
    const clash = plan.problems.find(({ message }) => message.includes(show(path)));
    const rule = isCode(path)
      ? 'it is not compiled, and lies outside the source root'
      : '"resources" leaves it out';
    reasons.push(`But ${clash?.message ?? rule}.`);
  }
  const onDemand = project.sourcePath.filter((root) => isWithin(root, path));
  const excludes = holders.flatMap((set) => set.excludes);
  if (
    !selected &&
    onDemand.some((root) => admitter(project, { ...wholeFolder(root), excludes })(path))
  ) {
    reasons.push('It is on the source path, so it is built if a source imports it.');
  }
  return { selected, reasons };
}

interface Verdict {
  set: SourceSet;
  included: boolean;
  message: string;
}

async function verdict(project: Project, set: SourceSet, path: string): Promise<Verdict> {
  const decisions = await Promise.all(
    filtersOf(project, set).map((filter) => explain(path, filter)),
  );
  const decision = decisions.find((each) => !each.included) ?? decisions.at(-1)!;
  const { included, pattern } = decision;
  // The scanner has each pattern twice, once from each of the roots that it may count from.
  const message = decision.message.replaceAll(/("[^"]*"), \1/g, '$1');
  const isUsers = pattern?.base !== undefined;
  if (set.files.includes(path) && (included || !isUsers))
    return { set, included: true, message: 'it is listed by name.' };
  if (set.implied.includes?.length === 0)
    return { set, included: false, message: 'it is not listed by name.' };
  if (
    pattern?.pattern === '**' &&
    pattern.kind === 'exclude' &&
    pattern.base !== undefined &&
    !isWithin(pattern.base, set.root)
  ) {
    const folder = displayPath(pattern.base, project.root);
    return { set, included, message: `"${folder}" is an output folder or a weave directory.` };
  }
  const isImplied =
    !isUsers && project.tsconfig && pattern?.kind !== 'default-exclude' && set.implied.includes;
  return {
    set,
    included,
    message: isImplied
      ? `${message} That is by ${displayPath(project.tsconfig!.path, project.root)}.`
      : message,
  };
}
