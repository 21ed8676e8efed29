import { expect } from 'vitest';
import { aspectWith, runFiles, weaveProject } from './project.ts';

const everything = `execution(* *(..)) || execution(anonymous * *(..)) || execution(new(..))
  || call(* *(..)) || call(anonymous * *(..)) || call(new(..)) || get(* *) || set(* *)
  || handler(*) || staticinitialization(*)`;
const prelude = `const p = \`${everything}\`; let runs = 0; const go = (jp) => jp.proceed();
  process.on('exit', () => console.log(runs > 0 ? 'advised' : 'not advised'));`;
/** One for each way in which a function can call its advice. */
export const aspects = [
  aspectWith('it: around(p, (jp) => (runs++, jp.proceed()))', prelude),
  aspectWith('it: around(p, (jp) => (runs++, go(jp)))', prelude),
  aspectWith('it: before(p, (jp) => (runs += 1 + jp.args.length))', prelude),
  aspectWith('enter: before(p, () => runs++), leave: after(p, (jp) => jp.args)', prelude),
];

/** The program prints `expected`, unwoven and under each kind of pass-through advice. */
export async function expectUnchanged(files, expected: string[], options = {}) {
  expect(await runFiles(files, options)).toEqual(expected);
  for (const aspect of aspects) {
    const { output, problems } = weaveProject({ ...files, 'a.aspect.js': aspect });
    expect(problems.filter(({ id }) => id !== 'cannot-weave')).toEqual([]);
    expect(await runFiles(output, options), aspect).toEqual([...expected, 'advised']);
  }
}
