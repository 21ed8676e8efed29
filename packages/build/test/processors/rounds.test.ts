import { EventEmitter, on } from 'node:events';
import { watch } from '@penweave/build';
import { expect, onTestFinished, test } from 'vitest';
import { PRINT, createProject, tracer, tsconfig } from '../project.ts';

const processor = (body, rest = '') =>
  `export default { annotations: ['named'], ${rest} process(d, c) { ${body} } };`;
const NAMER = processor(
  "c.generate(`${d.name}.name.js`, `export const name = () => '${c.options.prefix ?? ''}${d.name}';`);",
  "options: ['prefix'],",
);
const SOURCES = {
  'src/user.js': '/** @named */\nexport class User {}\n',
  'src/main.js': "import { name } from './User.name.js';\nconsole.log(name());\n",
  'namer.js': NAMER,
};
const using = (more = {}) => ({ processors: { names: ['./namer.js'], ...more } });

test('generated TypeScript is checked, woven and compiled; a check writes nothing', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/shop/user.ts': '/** @named */\nexport class User { id = 7; }\n',
    'src/main.ts': `import { make } from './made/User.js';\n${PRINT}console.log(make().id);\n`,
    'src/trace.aspect.ts': tracer('execution(* made.User.make(..))'),
    'namer.js': processor(`const path = 'made/User.ts';
      c.generate(path, \`import { User } from '\${c.specifier(path, d)}';
        const unused = 1;
        export const make = (): User => new User();\`);`),
  });
  await project.buildWell(using(), { write: false });
  expect([project.has('.penweave'), project.has('dist')]).toEqual([false, false]);
  await project.buildWell(using());
  expect(await project.run()).toEqual(['Trace make', '7']);
});

test('each round sees what the last one made, and finish comes after them', async () => {
  const project = createProject({
    'src/a.js': '/** @named 2 */\nexport const a = 1;\n',
    'namer.js': processor(
      `const left = Number(d.annotations[0].text);
      (c.state.seen ??= []).push(c.round + d.name);
      if (left > 0) c.generate(d.name + 'a.js', \`/** @named \${left - 1} */ export let \${d.name}a;\`);`,
      "finish(c) { c.generate('seen.json', JSON.stringify(c.state.seen)); },",
    ),
  });
  const rounds = [];
  const onEvent = (event) =>
    event.type === 'round' && rounds.push([event.files.map(project.short), event.isLast]);
  await project.buildWell(using({ generatedDir: 'gen' }), { onEvent });
  expect(project.read('dist/seen.json')).toBe('["1a","2aa","3aaa"]');
  expect(rounds).toEqual([
    [['src/a.js'], false],
    [['gen/aa.js'], false],
    [['gen/aaa.js'], false],
    [[], true],
  ]);
});

test.each(['.penweave/generated', 'gen', 'src/gen'])(
  '%s follows every change',
  async (generatedDir) => {
    const main = SOURCES['src/main.js'].replace('./', generatedDir === 'src/gen' ? './gen/' : './');
    const project = createProject({ ...SOURCES, 'src/main.js': main });
    const made = `${generatedDir}/User.name.js`;
    const build = async () => {
      let ran = false;
      const onEvent = ({ type }) => (ran ||= type === 'round');
      return { ...(await project.buildWell(using({ generatedDir }), { onEvent })), ran };
    };
    expect((await build()).written).toContain(made);
    expect(await build()).toMatchObject({ ran: false, updated: false });

    project.write({ 'src/main.js': `${main}// Edited.\n` });
    expect(await build()).toMatchObject({ ran: false, rebuilt: ['src/main.js'] });
    project.remove(made);
    expect(await build()).toMatchObject({ ran: false, written: [made], rebuilt: [] });

    project.write({
      'src/main.js': `${main}/** @named */\nlet extra;\n`,
      [`${generatedDir}/mine.txt`]: 'mine',
    });
    expect((await build()).written).toContain(`${generatedDir}/extra.name.js`);
    project.write({ 'src/main.js': main });
    expect((await build()).removed).toHaveLength(2);
    expect(project.read(`${generatedDir}/mine.txt`)).toBe('mine');

    const output = project.output();
    for (const path of ['.penweave', 'dist']) project.remove(path);
    await build();
    expect(project.output()).toEqual(output);
    expect(await project.run()).toEqual(['User']);
  },
);

test('a watch sees edits to the processor, its imports and the files that it reads', async () => {
  const project = createProject({
    ...SOURCES,
    'tools/word.js': "export default 'one';",
    'data/word.txt': 'two',
    'namer.js': `import word from './tools/word.js';\n${processor(
      "c.generate('User.name.js', `export const name = () => '${word} ${c.readFile('data/word.txt')}';`);",
    )}`,
  });
  const emitter = new EventEmitter();
  const results = on(emitter, 'result');
  const stop = new AbortController();
  const onResult = (result) => emitter.emit('result', result);
  const done = watch({ cwd: project.dir, config: using(), signal: stop.signal, onResult });
  onTestFinished(() => (stop.abort(), done));
  const until = async (isDone) => {
    while (!isDone((await results.next()).value[0]));
  };
  const says =
    (text) =>
    ({ failed }) =>
      !failed && project.read('dist/User.name.js').includes(text);

  await until(says("'one two'"));
  project.write({ 'tools/word.js': "export default 'three';" });
  await until(says("'three two'"));
  project.write({ 'data/word.txt': 'four' });
  await until(says("'three four'"));
  project.write({ 'namer.js': processor('throw new Error("no")') });
  await until(({ problems }) => problems[0]?.message.includes('on user.User'));
  project.write({ 'namer.js': NAMER });
  await until(says("'User'"));
});

test.each([
  ['throw new Error("boom")', 'failed on user.User', 'boom'],
  ['throw null', 'failed on user.User', 'null'],
  ['const f = () => 1 + f(); f();', 'overflowed the stack on user.User', 'recursive type'],
  ['return new Promise(() => {});', 'never settled on user.User', 'cannot happen'],
  ['return new Promise(() => setTimeout(() => d.a.b));', 'failed on user.User', "reading 'b'"],
  ['process.exit(0);', 'called process.exit on user.User', 'src/user.js:2:14'],
  ["c.generate('../../src/user.js', '');", 'failed on user.User', 'not a path within'],
  [
    "c.generate('a.js', ''); c.generate('A.js', '');",
    'failed on user.User',
    'already been generated',
  ],
  ["c.generate(`r${c.round}.js`, '/** @named */ let a;');", 'never settled on r100.a', 'round 101'],
])('a processor that does %s gives one problem, and loses nothing', async (body, fault, note) => {
  const project = createProject(SOURCES);
  await project.buildWell(using());
  project.write({ 'namer.js': processor(body) });
  const { problems, report, updated } = await project.build({ ...using(), proceedOnError: true });
  expect(problems.map(({ message }) => message)).toEqual([`The processor "namer" ${fault}`]);
  expect(report).toContain(note);
  expect([updated, project.has('.penweave/generated/User.name.js')]).toEqual([false, true]);
});

test('an endless loop is stopped', async () => {
  const project = createProject({ ...SOURCES, 'namer.js': processor('for (;;);') });
  const { report } = await project.build(using({ timeout: 100 }));
  expect(report).toMatch(
    /^error\[processor-failed\]: The processor "namer" never settled on user.User\n.*src\/user.js:2:14/,
  );
});

test('a limit that no timer can hold is no limit', async () => {
  const wait = 'return new Promise((done) => setTimeout(done, 20));';
  const project = createProject({ ...SOURCES, 'src/main.js': '', 'namer.js': processor(wait) });
  expect((await project.build(using({ timeout: 2 ** 31 }))).ids).toEqual([]);
});

test('reports and options reach the user, also from a build that reuses them', async () => {
  const project = createProject({
    ...SOURCES,
    'src/main.js': '',
    'namer.js': processor("c.report('warning', 'Odd name');", "options: ['prefix'],"),
  });
  const config = using({ options: { prefx: 1 } });
  const first = await project.build(config);
  expect(first.ids).toEqual(['unused-processor-option', 'processor-warning']);
  expect(first.report).toContain('Did you mean "prefix"?');
  project.write({ 'src/main.js': '// Edited.' });
  expect((await project.build(config)).report).toBe(first.report);
});

test('a syntax error in an annotated file deletes nothing', async () => {
  const project = createProject(SOURCES);
  await project.buildWell(using());
  project.write({ 'src/user.js': '/** @named */\nexport class User {' });
  expect(await project.build(using())).toMatchObject({ ids: ['syntax-error'], removed: [] });
});

test("a user's file is never overwritten, and bad settings are refused", async () => {
  const project = createProject({
    ...SOURCES,
    'gen/User.name.js': 'mine',
    'other.js': 'export default 1;',
  });
  const report = async (more) => (await project.build(using(more))).report;
  expect(await report({ generatedDir: 'gen' })).toContain('would overwrite "gen/User.name.js"');
  expect(project.read('gen/User.name.js')).toBe('mine');
  expect(await report({ generatedDir: 'dist/gen' })).toContain('overlaps "dist"');
  expect(await report({ generatedDir: '.' })).toContain('overlaps');
  expect(await report({ names: ['./other.js'] })).toContain('"other" is not a processor');
  expect(await report({ names: ['./none.js'] })).toContain('"none.js" does not exist');
  expect(await report({ names: ['namr'], path: ['.'] })).toContain('Did you mean "namer"?');
});
