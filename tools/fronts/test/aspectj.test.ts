import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFolder } from 'penweave-testing';
import { expect, test } from 'vitest';
import { cli, createProject, probe } from './fronts.ts';

const folder = join(import.meta.dirname, 'fixtures/aspectj');
const answers = Object.entries(JSON.parse(readFileSync(join(folder, 'answers.json'), 'utf8')));

const executions = (...lines) => lines.map((line) => `${line} method-execution`);
const INHERITED_STATIC = { more: ['65 method-call'] };

/** What Penweave selects beside ajc's answer, or leaves out. docs/from-aspectj.md says why. */
const DIFFERENCES = {
  'call(* Book.*(..))': INHERITED_STATIC,
  'call(* Book+.*(..))': INHERITED_STATIC,
  'call(* Renewable+.*(..))': INHERITED_STATIC,
  'execution(!@Logged * Book.*(..))': { more: executions(23, 24, 25) },
  'execution(* (@Stored *)+.*(..))': { more: executions(23, 24, 25) },
  'execution(* *able.*(..))': { fewer: executions(11, 19, 24, 25, 46) },
};

/** Each gives the matches in main.ts, as [key, line, join point]. */
const fronts = {
  async build(dir) {
    const { lines } = await cli(dir, 'explain', '--json');
    return JSON.parse(lines.join('\n')).aspects[0].members.flatMap(({ key, matches }) =>
      matches
        .filter(({ file }) => file === 'src/main.ts')
        .map(({ line, joinPoint }) => [key, line, joinPoint]),
    );
  },
  async loader(dir) {
    const { warnings } = await cli(dir, 'run', '-showWeaveInfo', 'src/main.ts');
    const found = warnings.matchAll(/^src\/main\.ts:(\d+):.*?Probe\.(p\d+) applies to (.*)/gm);
    return Array.from(found, ([, line, key, joinPoint]) => [key, line, joinPoint]);
  },
};

test.each(Object.keys(fronts))(
  'the %s selects what ajc does, with few differences',
  async (name) => {
    const sources = Object.entries(readFolder(join(folder, 'src')));
    const dir = createProject({
      ...Object.fromEntries(sources.map(([name, text]) => [`src/${name}`, text])),
      'src/probe.aspect.ts': probe(Object.fromEntries(answers.map(([text], i) => [`p${i}`, text]))),
    });
    const selected = answers.map(() => new Set());
    for (const [key, line, joinPoint] of await fronts[name](dir))
      selected[key.slice(1)].add(`${line} ${joinPoint.split('(')[0]}`);

    const differences = answers.flatMap(([pointcut, expected], index) => {
      const more = [...selected[index]].filter((place) => !expected.includes(place));
      const fewer = expected.filter((place) => !selected[index].has(place));
      if (more.length + fewer.length === 0) return [];
      return [[pointcut, { ...(more.length > 0 && { more }), ...(fewer.length > 0 && { fewer }) }]];
    });
    expect(Object.fromEntries(differences)).toEqual(DIFFERENCES);
  },
);
