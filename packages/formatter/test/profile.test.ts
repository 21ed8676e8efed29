import { join } from 'node:path';
import { createFolder } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { findSettings, readProfile } from '../src/index.ts';
import { PREFIX } from './fixture.ts';

const profile = (name, width, prefix = PREFIX) =>
  `<profile kind="CodeFormatterProfile" name="${name}" version="13"><setting id="${prefix}lineSplit" value="${width}"/></profile>`;
const xml = (...profiles) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<profiles version="13">${profiles.join('\n')}</profiles>`;
const read = (content, name) =>
  readProfile(join(createFolder({ 'p.txt': content }), 'p.txt'), name);
const PREFS = '.settings/org.eclipse.jdt.core.prefs';
const TWO = xml(profile('Narrow', 60), profile('Wide', 160));

describe('a profile', () => {
  test.each([
    ['an export', xml(profile('A', 90))],
    ["JSDT's export", xml(profile('A', 90, 'org.eclipse.wst.jsdt.core.formatter.'))],
    ['an export in UTF-16', Buffer.from(`\uFEFF${xml(profile('A', 90))}`, 'utf16le')],
    [
      'prefs',
      `eclipse.preferences.version=1\r\norg.eclipse.jdt.core.compiler.source=17\r\n${PREFIX}lineSplit=90\r\n`,
    ],
    ['prefs in Latin-1', Buffer.from(`# \xE9\n${PREFIX}lineSplit = 90`, 'latin1')],
    ['exported preferences', `/instance/org.eclipse.jdt.core/${PREFIX}lineSplit=90`],
  ])('is read from %s', (_, content) => expect(read(content)).toEqual({ lineSplit: 90 }));

  test('has its escapes undone', () => {
    expect(read(`${PREFIX}disabling_tag=@fmt\\:off`)).toEqual({ disabling_tag: '@fmt:off' });
  });

  test('is chosen by name among several', () => {
    expect(read(TWO, 'Wide')).toEqual({ lineSplit: 160 });
    expect(() => read(TWO)).toThrow('has 2 profiles. Its profiles are "Narrow", "Wide".');
    expect(() => read(TWO, 'Wid')).toThrow('Did you mean "Wide"');
  });

  test.each([
    ['<profiles><profile', 'p.txt is not valid XML'],
    ['<profiles><profile kind="CleanUpProfile"/></profiles>', 'has no formatter options'],
    ['{ "useTabs": true }', 'has no formatter options'],
    [xml(profile('A', '')), '"lineSplit" cannot be ""'],
  ])('%j is refused', (content, message) => expect(() => read(content)).toThrow(message));
});

describe("a project's settings", () => {
  test('come from .settings, in its folder or one above it in the repository', () => {
    const dir = createFolder({
      [PREFS]: `${PREFIX}lineSplit=90`,
      'web/package.json': {},
      'other/package.json': {},
      'other/.git/HEAD': '',
    });
    expect(findSettings(join(dir, 'web'))).toEqual({ lineSplit: 90 });
    expect(findSettings(join(dir, 'other'))).toEqual({});
  });

  test('come from the profile that penweave.json names, with its own on top', () => {
    const dir = createFolder({
      [PREFS]: `${PREFIX}lineSplit=90`,
      'team.xml': TWO,
      'penweave.json': {
        format: { profile: 'team.xml', profileName: 'Wide', settings: { 'tabulation.size': 2 } },
      },
      'lib/a.ts': '',
    });
    expect(findSettings(join(dir, 'lib'))).toEqual({ lineSplit: 160, 'tabulation.size': 2 });
  });

  test('are refused if that profile is missing', () => {
    const dir = createFolder({ 'penweave.json': { format: { profile: 'team.xml' } } });
    expect(() => findSettings(dir)).toThrow(/team\.xml" does not exist/);
  });
});
