import { loadProject } from '@penweave/project/internal';
import { createFolder } from 'penweave-testing';
import { expect, test } from 'vitest';

const PREFIX = 'org.eclipse.jdt.core.compiler';
const IDS = ['unused-local', 'deprecation', 'fallthrough', 'forbidden', 'advice-did-not-match'];

function settings(config, files = {}) {
  return loadProject({ cwd: createFolder({ 'src/a.ts': '', ...files }), config }).warnings;
}

/** The initials of the severities of `IDS`, with a dot for one that is ignored. */
function levels(flags, config = {}, files = {}) {
  const warningRules = flags
    .split(' ')
    .filter(Boolean)
    .map((flag) => Object.fromEntries([flag.split(':')]));
  const { severities } = settings({ ...config, warningRules }, files);
  return IDS.map((id) => (severities[id] === 'ignore' ? '.' : severities[id][0])).join('');
}

test.each([
  ['', 'ww.ew'],
  ['warn:none', '...e.'],
  ['warn:unusedLocal,fallthrough', 'w.we.'],
  ['warn:-unusedLocal,deprecation,+fallthrough', '..wew'],
  ['warn:+fallthrough warn:deprecation', '.w.e.'],
  ['warn:none warn:+unused', 'w..e.'],
  ['warn:-unused-local,ADVICEDIDNOTMATCH', '.w.e.'],
  ['warn:-forbidden', 'ww..w'],
  ['warn:+forbidden', 'ww.ww'],
  ['warn:-serial', 'ww.ew'],
  ['err:fallthrough', 'wweew'],
  ['err:unusedLocal err:deprecation', 'we.ew'],
  ['err:unusedLocal err:+adviceDidNotMatch', 'ew.ee'],
  ['err:unusedLocal,deprecation err:-deprecation,fallthrough', 'ew.ew'],
  ['err:unusedLocal err:none', 'ww.ew'],
  ['err:unusedLocal warn:none', 'e..e.'],
  ['err:unusedLocal warn:-unusedLocal', 'ew.ew'],
  ['err:unusedLocal warn:+unusedLocal', 'ww.ew'],
])('"%s" gives %s', (flags, expected) => {
  expect(levels(flags)).toBe(expected);
});

test("rules apply after the config's severities, and those after the weaver's", () => {
  const config = {
    weaver: { lint: { 'advice-did-not-match': 'error' } },
    warnings: { unused: 'error', deprecation: 'info' },
  };
  expect(levels('', config)).toBe('ei.ee');
  expect(levels('err:-unusedLocal', config)).toBe('wi.ee');
  expect(levels('', { ...config, warnings: { all: 'ignore', fallthrough: 'error' } })).toBe(
    '..e..',
  );
});

test.each([
  ['unusedLocl', '"unusedLocl" is not a warning token. Did you mean "unusedLocal"?'],
  ['+serial', '"serial" is for Java only: JavaScript classes have no serialVersionUID'],
  ['missingJavadocTagsVisibility(all)', 'needs a visibility'],
  ['fallthrough(x)', 'takes nothing in brackets'],
  [',', '-warn: needs a token'],
])('-warn:%s is refused', (warn, message) => {
  expect(() => settings({ warningRules: [{ warn }] })).toThrow(message);
});

const PREFS = [
  '# Préférences',
  'eclipse.preferences.version=1',
  `${PREFIX}.problem.missingSerialVersion=warning`,
  `  ${PREFIX}.problem.unusedLocal = error `,
  `/instance/org.eclipse.jdt.core/${PREFIX}.problem.fallthroughCase:warning`,
  `${PREFIX}.problem.deprecation ignore`,
  `! ${PREFIX}.problem.forbiddenReference=ignore`,
  `${PREFIX}.problem.nullReference=error`,
  `${PREFIX}.problem.potentialNullReference=ignore`,
  `${PREFIX}.annotation.nullanalysis=disabled`,
  `${PREFIX}.problem.nullSpecViolation=error`,
  `${PREFIX}.maxProblemPerUnit=7`,
  `${PREFIX}.taskTags=HACK,\\`,
  '    \\u00C0FAIRE',
  `${PREFIX}.taskPriorities=HIGH,LOW`,
  `${PREFIX}.taskCaseSensitive=disabled`,
];

test.each([
  ['UTF-8', Buffer.from(PREFS.join('\n'))],
  ['Latin-1 with CRLF', Buffer.from(PREFS.join('\r\n'), 'latin1')],
  ['UTF-16', Buffer.from(`\uFEFF${PREFS.join('\r\n')}`, 'utf16le')],
])('an Eclipse prefs file in %s is read', (_, bytes) => {
  const files = { 'a.prefs': bytes };
  expect(levels('properties:a.prefs', {}, files)).toBe('e.wew');
  expect(settings({ warningRules: [{ properties: 'a.prefs' }] }, files)).toMatchObject({
    severities: { 'null-dereference': 'error', 'null-annot': 'ignore', tasks: 'info' },
    maxProblems: 7,
    taskTags: { HACK: 'high', ÀFAIRE: 'low' },
    tasksAreCaseSensitive: false,
  });
});

test('between a prefs file and a flag, the later wins', () => {
  const files = { 'a.prefs': PREFS.join('\n') };
  expect(levels('properties:a.prefs warn:-fallthrough', {}, files)).toBe('e..ew');
  expect(levels('warn:none properties:a.prefs', {}, files)).toBe('e.we.');
});

test.each([
  [undefined, 'does not exist'],
  ['a=b', "has no settings of Eclipse's compiler"],
  [`${PREFIX}.problem.unusedLocal=on`, '"unusedLocal" must be one of error, warning, info, ignore'],
  [`${PREFIX}.maxProblemPerUnit=0`, 'must be a number above 0'],
])('the prefs %s are refused', (text, message) => {
  expect(() => levels('properties:a.prefs', {}, text && { 'a.prefs': text })).toThrow(message);
});
