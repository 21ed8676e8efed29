import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Span } from '@penweave/problems';
import { decodeLoosely, didYouMean, displayPath, failConfig } from '@penweave/problems/internal';
import { isFile, readProperties, readXml } from '@penweave/project/internal';
import { PREFIX, readSettings } from '../options/settings.ts';
import type { Setting } from '../options/settings.ts';
import type { FormatSettings } from '../options/table.ts';

const EXPORT = 'Export one in Eclipse, under Preferences > Java > Code Style > Formatter.';

/**
 * Reads Eclipse's XML export of formatter profiles, or a `.prefs` or `.epf` file.
 *
 * @param name Which profile, if the export has several.
 * @throws BuildError if the file is no profile, or has a wrong value.
 * @example
 * format(text, { settings: { ...readProfile('eclipse.xml'), lineSplit: 100 } });
 */
export function readProfile(path: string, name?: string): FormatSettings {
  return readSettings(settingsOf(resolve(path), name));
}

/** @param span Where the user named the file. */
export function settingsOf(path: string, name?: string, span?: Span): Setting[] {
  const shown = `"${displayPath(path)}"`;
  if (!isFile(path)) failConfig(`The profile ${shown} does not exist`, ['Check the path.'], span);
  const text = textOf(path);
  const isXml = text.trimStart().startsWith('<');
  if (!isXml && name !== undefined)
    failConfig(`${shown} has no named profiles`, [`Leave out the name "${name}".`], span);
  const settings = isXml ? fromXml(path, name) : fromPrefs(path);
  if (settings.length === 0) failConfig(`${shown} has no formatter options`, [EXPORT], span);
  return settings;
}

/** Java writes its properties in Latin-1. */
function textOf(path: string): string {
  const bytes = readFileSync(path);
  return decodeLoosely(bytes, isUtf8(bytes) ? 'utf-8' : 'latin1');
}

export function fromPrefs(path: string): Setting[] {
  return readProperties(path, textOf(path))
    .map((one) => ({ ...one, key: one.key.replace(/^\/instance\/[^/]+\//, '') }))
    .filter(({ key }) => PREFIX.test(key));
}

function fromXml(path: string, name: string | undefined): Setting[] {
  const root = readXml(path);
  const profiles = [root, ...root.children].filter(
    ({ name, attributes: { kind = 'CodeFormatterProfile' } }) =>
      name === 'profile' && kind === 'CodeFormatterProfile',
  );
  const names = profiles.map(({ attributes }) => attributes.name ?? '');
  const list = `Its profiles are ${names.map((one) => `"${one}"`).join(', ')}.`;
  const shown = `"${displayPath(path)}"`;
  if (name === undefined && profiles.length > 1) {
    const fix = 'Choose one with --profile-name, or "format.profileName" in penweave.json.';
    failConfig(`${shown} has ${profiles.length} profiles`, [list, fix], root.span);
  }
  const profile = profiles[name === undefined ? 0 : names.indexOf(name)];
  if (!profile && profiles.length > 0)
    failConfig(
      `${shown} has no profile named "${name}"`,
      [...didYouMean(name!, names), list],
      root.span,
    );
  return (profile?.children ?? [])
    .map(({ attributes: { id = '', value = '' }, span }) => ({ key: id, value, span }))
    .filter(({ key }) => PREFIX.test(key));
}
