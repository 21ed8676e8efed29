import { join } from 'node:path';
import { startChecker } from '@penweave/compiler-tsc/internal/checker';
import { OnDemandWeaver } from '@penweave/project';
import { CheckerProcess } from '@penweave/project/internal';
import { writeFiles } from 'penweave-testing';
import { expect, onTestFinished, test } from 'vitest';
import { cli, createProject, fronts, probe } from './fronts.ts';
import { generate } from './programs.ts';

const seeds = (process.env.SEEDS ?? '1,2').split(',').map(Number);

test.each(seeds)('the three fronts run the same advice in program %i', async (seed) => {
  const { files, pointcuts } = generate(seed, 50);
  const aspect = probe(pointcuts, '`${jp.kind} ${jp.location}`');
  const dir = createProject({ ...files, 'src/probe.aspect.ts': aspect });
  const { lines, warnings } = await fronts.build(dir);
  expect(warnings).not.toContain('undecided-type');
  expect(lines.length).toBeGreaterThan(200);
  expect((await fronts.loader(dir)).lines).toEqual(lines);
  expect((await fronts['plug-in'](dir)).lines).toEqual(lines);
});

// Together, one pointcut that needs the checker would bring its answers to all the others.
test.each(seeds)('alone, each pointcut of program %i is right or undecided', async (seed) => {
  const { files, pointcuts } = generate(seed, 50);
  const dir = createProject({ ...files, 'src/probe.aspect.ts': probe(pointcuts) });
  const { aspects } = JSON.parse((await cli(dir, 'explain', '--json')).lines.join('\n'));
  const checker = new CheckerProcess(startChecker);
  onTestFinished(() => checker.close());
  const placeOf = ({ line, column, joinPoint }) => `${line}:${column} ${joinPoint.split('(')[0]}`;
  const counts = { bySyntax: 0, undecided: 0 };

  for (const { key, matches } of aspects[0].members) {
    writeFiles(dir, { 'src/probe.aspect.ts': probe({ [key]: pointcuts[key] }) });
    const weavers = [{ checker }, { config: { weaver: { checker: false } } }].map(
      (options) => new OnDemandWeaver({ cwd: dir, ...options }),
    );
    for (const [file, text] of Object.entries<string>(files)) {
      const expected = matches.filter((match) => match.file === file).map(placeOf);
      const [checked, unchecked] = weavers.map((weaver) =>
        weaver.weave(join(dir, file), text, () => ({ importSpecifier: String })),
      );
      const context = `${pointcuts[key]} in\n${text}\n`;
      expect(checked.problems, context).toEqual([]);
      expect(checked.matches.map(placeOf), context).toEqual(expected);
      if (unchecked.problems.some(({ id }) => id === 'undecided-type')) {
        counts.undecided++;
        const isGuess = unchecked.problems.some(({ notes }) => /goes by the values/.test(notes[0]));
        if (!isGuess)
          expect(expected, context).toEqual(expect.arrayContaining(unchecked.matches.map(placeOf)));
      } else {
        counts.bySyntax += expected.length;
        expect(unchecked.matches.map(placeOf), context).toEqual(expected);
      }
    }
  }
  expect(counts.bySyntax).toBeGreaterThan(50);
  expect(counts.undecided).toBeGreaterThan(50);
});
