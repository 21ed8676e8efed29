import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeTokens } from '@penweave/problems/internal';
import { loadProject } from '@penweave/project/internal';
import { createFolder, workspaceRoot, writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject } from '../../build/test/project.ts';
import { parseArguments } from '../src/arguments/parse.ts';
import { BUILD_FLAGS } from '../src/commands/build/flags.ts';
import { HelpWanted } from '../src/flags/help.ts';

const read = (path) => readFileSync(join(workspaceRoot, path), 'utf8');
/** The names that the manuals of ecj, JDT and Ant define. */
const JAVA = JSON.parse(read('packages/cli/test/fixtures/java-names.json'));
const SCHEMA = JSON.parse(read('packages/build/schema.json'));
const PAGE = read('docs/java-options.md');
const guide = describeTokens();

const quoted = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, text]) => text);

/** The rows of the table under a heading, one for each name in a first cell. */
function table(heading) {
  const section = PAGE.split(/^## /m).find((part) => part.startsWith(heading));
  return section
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replace(/\\(.)/g, '$1')),
    )
    .flatMap(([names, ...cells]) => quoted(names).map((name) => [name, ...cells]));
}

const namesIn = (heading, prefix = '') => table(heading).map(([name]) => prefix + name);
const VALUES = { '-warn:': 'null', '-err:': 'null', '-proc:': 'none', '-A': 'a', '-J': '-Xmx1g' };

/** The message with which a flag is refused, if it is. */
function refusal(flag) {
  const value = /^-(?:source|target)$/.test(flag) ? 'es2022' : '1';
  try {
    parseArguments([flag + (VALUES[flag] ?? ''), value], BUILD_FLAGS, { config: {} });
    return undefined;
  } catch (error) {
    return error instanceof HelpWanted ? undefined : error.problems[0].message;
  }
}

test('the page lists all that the manuals define, each once', () => {
  const options = [...namesIn("JDT's compiler", 'COMPILER_'), ...namesIn("JDT's builder", 'CORE_')];
  expect(namesIn('Flags').sort()).toEqual(JAVA.flags.toSorted());
  expect(namesIn("Ant's").sort()).toEqual(JAVA.attributes.toSorted());
  expect(options.sort()).toEqual(JAVA.options.toSorted());
  const tokens = [...namesIn('Warning tokens'), ...namesIn('Tokens for Java')];
  expect(JAVA.tokens.filter((token) => !tokens.includes(token))).toEqual([]);
});

test('each flag works, or is refused for the reason on the page', () => {
  for (const [flag, here] of table('Flags').filter(([name]) => name !== '@')) {
    const reason = /^None: (.*?)\.(?: |$)/.exec(here)?.[1];
    expect.soft(refusal(flag), flag).toBe(reason && `${flag} is for Java only: ${reason}`);
  }
});

test('the tokens are described as the product describes them', () => {
  const marks = { on: '+', off: '-', partly: '+/-' };
  const finders = (names) =>
    names
      .filter((name) => name !== 'project')
      .join(', ')
      .replace('build', 'the build');
  expect(table('Warning tokens').map(([name, on, ...rest]) => [name, marks[on], ...rest])).toEqual(
    guide.tokens.map((token) => [token.name, token.mark, token.about, finders(token.finders)]),
  );
  expect(Object.fromEntries(table('Tokens for Java'))).toEqual(guide.javaOnly);
});

test('every counterpart that the page names exists', () => {
  const cwd = createFolder();
  const counterparts = ['Flags', "Ant's", "JDT's compiler", "JDT's builder"]
    .flatMap(table)
    .flatMap((row) => quoted(row.at(-1)))
    .filter(
      (name) => !['failed', 'updated', ':Fatal', 'builder.duplicateResourceTask'].includes(name),
    );
  for (const name of new Set(counterparts)) {
    if (name.startsWith('-')) expect.soft(refusal(name), name).toBeUndefined();
    else if (name.startsWith('"')) {
      const keys = name.slice(1, -1).split('.');
      expect
        .soft(
          keys.reduce((schema, key) => schema?.properties[key], SCHEMA),
          name,
        )
        .toBeDefined();
    } else {
      const config = { warnings: { [name]: 'ignore' } };
      expect.soft(() => loadProject({ cwd, config }), name).not.toThrow();
    }
  }
});

test('each key of a prefs file sets what the page says', () => {
  const cwd = createFolder();
  const withPref = (key, value) => {
    writeFiles(cwd, { 'a.prefs': `org.eclipse.jdt.core.compiler.${key}=${value}` });
    return loadProject({ cwd, config: { warningRules: [{ properties: 'a.prefs' }] } }).warnings;
  };
  const { severities } = loadProject({ cwd }).warnings;
  for (const [, cell, here] of table("JDT's compiler").filter(([, key]) => key)) {
    const [[key], [id]] = [quoted(cell), quoted(here)];
    if (id in severities) expect.soft(withPref(key, 'info').severities[id], key).toBe('info');
    else if (key === 'taskTags') expect(withPref(key, 'A').taskTags).toEqual({ A: 'normal' });
    else expect.soft(() => withPref(key, 'nonsense'), key).toThrow('not "nonsense"');
  }
});

test('the command lists the tokens, and gives a reason with the status 2', async () => {
  const project = createProject({});
  const { stdout } = await project.penweave('-help:warn');
  const names = [...JAVA.tokens, ...guide.projectIds];
  expect(names.filter((name) => !stdout.split(/[\s,]+/).includes(name))).toEqual([]);
  expect(await project.penweave('build', '-inlineJSR')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('-inlineJSR is for Java only: there is no bytecode'),
  });
});

test("ajc's flags work, or are refused with a reason", () => {
  for (const flag of ['-Xlint', '-Xlint:error', '-XhasMember', '-Xreweavable'])
    expect.soft(refusal(flag), flag).toBeUndefined();
  for (const flag of [
    '-injars',
    '-outjar',
    '-outxml',
    '-incremental',
    '-Xjoinpoints:synchronization',
  ])
    expect.soft(refusal(flag), flag).toContain('is for Java only: ');
  const argfile = join(createFolder({ 'a.lst': 'a.ts\nb.ts\n' }), 'a.lst');
  expect(parseArguments(['-argfile', argfile], BUILD_FLAGS, { config: {} })).toEqual([
    'a.ts',
    'b.ts',
  ]);
});
