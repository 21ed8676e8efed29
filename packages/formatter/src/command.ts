import { readFileSync } from 'node:fs';
import { formatProblem, locateProblems } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import { decodeLoosely, displayPath, failConfig, problemsOf } from '@penweave/problems/internal';
import type { Command, CommandArguments } from '@penweave/project';
import { encodingOf, isFile, isFolder, loadProject, resolvePath } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { chooseFiles } from './files/choose-files.ts';
import { readSource, replaceSource } from './files/source-file.ts';
import { formatText } from './format-text.ts';
import { idleSettings } from './options/settings.ts';
import { createStyle } from './options/style.ts';
import type { Style } from './options/style.ts';
import { profileOf } from './profile/project-profile.ts';
import type { ProjectProfile } from './profile/project-profile.ts';

export default {
  usage: 'penweave format [FLAGS] [FILE|FOLDER|@ARGFILE]...',
  about: 'Formats the sources of a project by an Eclipse profile.',
  examples: {
    'penweave format': 'by penweave.json, else .settings, else the defaults',
    'penweave format --profile eclipse.xml src/shop': 'one folder, by an exported profile',
    'penweave format --check': 'show what would change, and exit with 1 if anything would',
  },
  flags: {
    profile: { names: ['--profile'], value: 'FILE', help: 'An XML export or a .prefs file' },
    name: { names: ['--profile-name'], value: 'NAME', help: 'Which profile of an export' },
    check: { names: ['--check'], help: 'Write nothing, and show a diff' },
    verbose: { names: ['--verbose'], help: 'List the files, and the options without effect' },
    config: { names: ['--config'], value: 'FILE', help: 'Read this instead of penweave.json' },
    encoding: { names: ['-encoding'], value: 'NAME', help: 'Of files with no byte order mark' },
  },
  run,
} satisfies Command;

async function run({ flags, operands }: CommandArguments): Promise<number> {
  const project = loadProject(
    {
      configFile: flags.config?.at(-1),
      config: { encoding: flags.encoding?.at(-1) },
      inputs: operands.map((operand) => {
        const [, path = operand, encoding] = /^(.+)\[([\w-]+)\]$/.exec(operand) ?? [];
        return isFile(operand) || isFolder(operand) ? { path: operand } : { path, encoding };
      }),
    },
    'building',
  );
  const given = flags.profile?.at(-1);
  const chosen = { path: given && resolvePath('.', given), name: flags.name?.at(-1) };
  const { files, problems } = chooseFiles(project);
  // All profiles are read first, so that a wrong one stops the command before it writes.
  const styles = new Map<Project, Style>();
  for (const owner of new Set([project, ...files.values()])) {
    const profile = profileOf(owner, chosen);
    const isInherited = owner !== project && profile.settings.length === 0;
    styles.set(owner, isInherited ? styles.get(project)! : createStyle(profile.values));
    if (flags.verbose && !isInherited) describe(profile);
  }
  if (files.size === 0) {
    const fix = 'Name files or folders, or set "sources" in penweave.json.';
    failConfig('There are no files to format', [fix]);
  }
  report(problems);

  const diffs = flags.check && (await import('./files/diff.ts'));
  let changed = 0;
  let failed = 0;
  for (const [path, owner] of files) {
    const encoding = encodingOf(owner, path) ?? project.config.encoding;
    try {
      const file = readSource(path, encoding);
      const text = formatText(path, file.text, styles.get(owner)!);
      if (text === file.text) continue;
      if (diffs) process.stdout.write(diffs.unifiedDiff(displayPath(path), file.text, text));
      else replaceSource(file, text);
      if (!diffs && flags.verbose) console.log(displayPath(path));
      changed++;
    } catch (error) {
      report(problemsOf(error), encoding);
      failed++;
    }
  }
  const share = `${changed} of ${files.size} ${files.size === 1 ? 'file' : 'files'}`;
  const summary = diffs ? `${share} would change` : `Changed ${share}`;
  say(failed > 0 ? `${summary}; ${failed} could not be formatted.` : `${summary}.`);
  return failed > 0 || (diffs && changed > 0) ? 1 : 0;
}

function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

function describe({ path, settings }: ProjectProfile): void {
  say(`Profile: ${path === undefined ? "Eclipse's defaults" : displayPath(path)}`);
  const idle = idleSettings(settings);
  if (idle.length > 0) say(`Options without effect (${idle.length}):`);
  for (const { key, reason } of idle) say(`  ${key}: ${reason}`);
}

function report(problems: readonly Problem[], encoding?: string): void {
  const color = process.stderr.isTTY && process.stderr.hasColors();
  const read = (path: string): string => decodeLoosely(readFileSync(path), encoding);
  for (const problem of locateProblems(problems, encoding ? read : undefined))
    say(`${formatProblem(problem, { color })}\n`);
}
