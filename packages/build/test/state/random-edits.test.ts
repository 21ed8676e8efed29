import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Coordinator } from '../../dist/coordinator.js';
import { createProject, tracer, tsconfig } from '../project.ts';

const MODULES = ['a', 'b', 'lib/c', 'lib/d'];
const POINTCUTS = [
  'execution(* *(..))',
  'execution(* lib..*(..))',
  'execution(number *(..))',
  'execution(* Base+.*(..))',
  'call(* Base+.run(..))',
];

/** A module whose output depends on the one before it: by a const enum, a type and a superclass. */
function moduleText(index, present, { level, isText, body, extendsBase }) {
  const from = MODULES.slice(0, index).findLast((name) => present.has(name));
  const path = from && `${MODULES[index].includes('/') ? '../' : './'}${from}.js`;
  return [
    from ? `import { Level as Below, Thing as Other, value as below } from '${path}';` : '',
    `import { Base } from '${MODULES[index].includes('/') ? '..' : '.'}/base.js';`,
    `export const enum Level { Top = ${level} }`,
    `export class Thing ${extendsBase ? `extends ${from ? 'Other' : 'Base'}` : ''} { run() { return ${body}; } }`,
    `export function value() { return ${isText ? '"text"' : from ? 'below()' : body}; }`,
    from ? 'export const uses = () => [Below.Top, new Other().run()];' : '',
  ].join('\n');
}

const index = fc.nat(MODULES.length - 1);
const shape = fc.record({
  level: fc.nat(1),
  isText: fc.boolean(),
  body: fc.nat(3),
  extendsBase: fc.boolean(),
});
const edit = fc.oneof(
  { weight: 5, arbitrary: fc.record({ kind: fc.constant('write'), index, shape }) },
  fc.record({ kind: fc.constant('delete'), index }),
  fc.record({ kind: fc.constant('aspect'), pointcut: fc.option(fc.constantFrom(...POINTCUTS)) }),
  fc.record({ kind: fc.constant('resource'), text: fc.option(fc.string()) }),
  fc.record({ kind: fc.constant('damage'), pick: fc.nat(), isDeleted: fc.boolean() }),
  fc.record({
    kind: fc.constant('config'),
    options: fc.record({ sourceMap: fc.boolean(), declaration: fc.boolean() }),
  }),
);

function apply(project, present, change) {
  const put = (path, text) => {
    if (text !== null) project.write({ [path]: text });
    else if (project.has(path)) project.remove(path);
  };
  const name = MODULES[change.index];
  if (change.kind === 'write')
    put(`src/${name}.ts`, moduleText(change.index, present.add(name), change.shape));
  if (change.kind === 'delete' && present.delete(name)) put(`src/${name}.ts`, null);
  if (change.kind === 'aspect')
    put('src/trace.aspect.ts', change.pointcut && tracer(change.pointcut));
  if (change.kind === 'resource') put('src/lib/data.txt', change.text);
  if (change.kind === 'config') put('tsconfig.json', tsconfig(change.options));
  if (change.kind === 'damage') {
    // An edited output whose source then goes is kept as the user's, so this one's source stays.
    const outputs = Object.keys(project.output()).filter(
      (path) => change.isDeleted || path === 'base.js',
    );
    put(`dist/${outputs[change.pick % outputs.length]}`, change.isDeleted ? null : 'damaged');
  }
}

test.each([
  ['one build after another', 11, false],
  ['a builder that stays alive, as in a watch', 12, true],
])('after random edits, %s gives what a clean build gives', async (_, seed, staysAlive) => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/base.ts': 'export class Base { run(): number { return 0; } }\n',
    'src/trace.aspect.ts': tracer(POINTCUTS[staysAlive ? 4 : 3]),
  });
  const present = new Set();
  const start = { level: 0, isText: false, body: 0, extendsBase: true };
  for (const i of MODULES.keys())
    apply(project, present, { kind: 'write', index: i, shape: start });

  let builder = new Coordinator({ cwd: project.dir });
  await builder.attempt();
  let partial = 0;
  for (const change of fc.sample(edit, { seed, numRuns: 14 })) {
    apply(project, present, change);
    if (!staysAlive) {
      await builder.close();
      builder = new Coordinator({ cwd: project.dir });
    }
    const [{ result }, clean] = await Promise.all([
      builder.attempt(),
      // It lies as deep as dist does, so that relative paths in maps are the same.
      project.build({ outDir: 'clean' }, { incremental: false }),
    ]);
    expect(result.problems, JSON.stringify(change)).toEqual(clean.problems);

    if (!result.failed)
      expect(project.output(), JSON.stringify(change)).toEqual(project.output('clean'));
    if (!result.failed && result.rebuilt.length < clean.rebuilt.length) partial++;
    if (project.has('clean')) project.remove('clean');
  }
  await builder.close();
  expect(partial).toBeGreaterThan(3);
});
