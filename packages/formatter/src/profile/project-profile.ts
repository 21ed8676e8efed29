import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { failConfig } from '@penweave/problems/internal';
import { ancestors, isFile, loadProject, readJsonFile } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { readSettings } from '../options/settings.ts';
import type { Setting } from '../options/settings.ts';
import type { FormatSettings, Values } from '../options/table.ts';
import { fromPrefs, settingsOf } from './read-profile.ts';

const PREFS = ['org.eclipse.jdt.core.prefs', 'org.eclipse.wst.jsdt.core.prefs'];

/** What a project is formatted by. */
export interface ProjectProfile {
  /** The profile's file, if there is one. */
  path: string | undefined;
  /** Those of the file, and then those of `penweave.json`. */
  settings: Setting[];
  values: Partial<Values>;
}

/**
 * The settings by which `penweave format` would format, if it ran in a folder.
 *
 * @throws BuildError if the config or the profile is wrong.
 * @example
 * format(text, { path, settings: findSettings(dirname(path)) });
 */
export function findSettings(cwd: string = '.'): FormatSettings {
  return profileOf(loadProject({ cwd })).values;
}

/** @param chosen What the flags name, in place of the config's profile. */
export function profileOf(
  project: Project,
  chosen: { path?: string; name?: string } = {},
): ProjectProfile {
  const { format = {} } = project.config;
  const path = chosen.path ?? format.profile ?? findPrefs(project.root);
  const name = chosen.name ?? (chosen.path ? undefined : format.profileName);
  if (path === undefined && name !== undefined) {
    const fix = 'Name the file with --profile, or "format.profile" in penweave.json.';
    failConfig(`There is no file to look for the profile "${name}" in`, [fix]);
  }
  const span = path === undefined ? undefined : project.locate('format', path);
  const base = path === undefined ? [] : settingsOf(path, name, span);
  const config =
    format.settings && project.configFile ? readJsonFile(project.configFile) : undefined;
  const own = Object.entries(format.settings ?? {}).map(([key, value]) => ({
    key,
    value,
    span: config?.spanOf(['format', 'settings', key], 'key'),
  }));
  return {
    path,
    settings: [...base, ...own],
    values: { ...readSettings(base), ...readSettings(own) },
  };
}

/** TypeScript often lies in a folder of a Java project, so the search goes up to the repository. */
function findPrefs(root: string): string | undefined {
  for (const dir of ancestors(root)) {
    const paths = PREFS.map((name) => join(dir, '.settings', name));
    const found = paths.find((path) => isFile(path) && fromPrefs(path).length > 0);
    if (found || existsSync(join(dir, '.git'))) return found;
  }
  return undefined;
}
