import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { createProject, tracer, tsconfig } from '../../build/test/project.ts';

const TASKS = {
  'src/my café.js': "// TODO <a> & \"b\" \u0001\nimport 'node:os';\nimport './x/y.js';\n",
  'src/x/y.js': '',
};

test('flags apply from left to right, after the config, and decide the exit status', async () => {
  const project = createProject({
    ...TASKS,
    'penweave.json': { warnings: { tasks: 'error' } },
    'a.prefs': 'org.eclipse.jdt.core.compiler.problem.tasks=warning',
  });
  const outcome = async (...flags) => {
    const { status, stderr } = await project.penweave('check', '-Xemacs', ...flags);
    return [status, ...(stderr.match(/(?:error|warning)(?=: )/g) ?? [])];
  };
  expect(await outcome('-nowarn')).toEqual([1, 'error']);
  expect(await outcome('-err:-tasks', '-nowarn', '-deprecation')).toEqual([0]);
  expect(await outcome('-nowarn', '-properties', 'a.prefs', '-failOnWarning')).toEqual([
    1,
    'warning',
    'error',
  ]);
  expect(await outcome('-warn:+taks')).toEqual([2, 'error']);
});

test("access rules are taken from a flag, and from ecj's brackets", async () => {
  const project = createProject(TASKS);
  const ids = async (...flags) =>
    (await project.penweave('check', '-Xemacs', ...flags)).stderr.match(/(?<=\[)\w+(?=\])/g);
  expect(await ids('--access-rules', '~node:os;-x/*')).toEqual(['discouraged', 'forbidden']);
  expect(await ids('-cp', 'node_modules[+fs:-node:os]', '-sourcepath', 'src[~x/y]')).toEqual([
    'forbidden',
    'discouraged',
  ]);
});

test('-log writes text, XML, JSON and SARIF, also when there is nothing to build', async () => {
  const project = createProject(TASKS);
  const names = ['a.log', 'a.xml', 'a.json', 'a.sarif'].map((name) => `logs/${name}`);
  const args = [
    'build',
    '-warn:+tasks',
    '-excludes',
    'none',
    '-verbose',
    ...names.flatMap((name) => ['-log', name]),
  ];
  const { stdout, stderr } = await project.penweave(...args);
  expect(project.read('logs/a.log')).toBe(stderr + stdout);
  project.remove('logs');
  await project.penweave(...args);

  const message = 'TODO <a> & "b" \u0001';
  expect(JSON.parse(project.read('logs/a.json'))).toMatchObject({
    version: 1,
    errors: 0,
    warnings: 2,
    problems: [
      { id: 'pattern-matched-nothing' },
      { id: 'tasks', message, file: 'src/my café.js', line: 1, column: 4, endColumn: 20 },
    ],
  });
  const { version, runs } = JSON.parse(project.read('logs/a.sarif'));
  expect([version, runs[0].tool.driver.rules[1].id]).toEqual(['2.1.0', 'tasks']);
  expect(runs[0].results[1]).toMatchObject({ ruleId: 'tasks', ruleIndex: 1, level: 'warning' });
  expect(runs[0].results[1].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'src/my%20caf%C3%A9.js', uriBaseId: 'SRCROOT' },
    region: { startLine: 1, startColumn: 4, endLine: 1, endColumn: 20 },
  });

  const elements = {};
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => (elements[name] ??= attributes));
  parser.write(project.read('logs/a.xml')).close();
  expect(elements).toMatchObject({
    source: { path: 'src/my café.js' },
    problem: { id: 'tasks', severity: 'WARNING', line: '1', charStart: '3', charEnd: '18' },
    message: { value: 'TODO <a> & "b" \uFFFD\nPriority: normal.' },
    extra_problem: { id: 'pattern-matched-nothing' },
    problem_summary: { problems: '2', errors: '0', warnings: '2' },
  });
});

test('-log refuses a source, and a place that it cannot write', async () => {
  const project = createProject(TASKS);
  for (const [path, message] of [
    ['src/x/y.js', 'would overwrite'],
    ['src', 'cannot be written'],
  ]) {
    const { status, stderr } = await project.penweave('check', '-log', path);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  }
});

test('of warnings that nobody asked for, only a few of a kind are shown', async () => {
  const locals = Array.from({ length: 10 }, (_, i) => `const a${i} = 1;`);
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/a.ts': `${locals.join('\n')}\nexport {};`,
  });
  const unasked = await project.penweave('check');
  expect(unasked.stderr.match(/^warning/gm)).toHaveLength(3);
  expect(unasked.stderr).toContain('7 more of these\n  -warn:+unused-local shows them all');
  expect(unasked.stdout).toContain('10 warnings');
  const asked = await project.penweave('check', '-warn:+unused-local', '-maxProblems', '8');
  expect(asked.stderr.match(/^warning/gm)).toHaveLength(8);
});

test('the flags of processors find them, feed them and show their work', async () => {
  const project = createProject({
    'src/a.js': '/** @named */\nexport class A {}\n',
    'tools/shared.js': 'export const one = 1;',
    'tools/namer.js': `export default { annotations: ['named'], options: ['a.b', 'on'], process(d, c) {
      console.log('working');
      c.generate('a.json', JSON.stringify(c.options));
    } };`,
  });
  const flags = ['build', '-processorpath', 'tools', '-s', 'gen', '-Aa.b=x=y', '-Aon'];
  await project.penweave(...flags, '-proc:none');
  expect([project.has('dist/a.js'), project.has('gen')]).toEqual([true, false]);
  project.remove('dist');

  const { stdout, stderr } = await project.penweave(
    ...flags,
    '-processor',
    'namer',
    '-proc:only',
    '-XprintRounds',
    '-XprintProcessorInfo',
  );
  expect(stderr).toBe('');
  expect(stdout).toContain('Round 1:\n  input files: {src/a.js}\n  annotations: [@named]\n');
  expect(stdout).toContain('Processor namer gets a.A for @named\n');
  expect(stdout).toContain('working\n');
  expect([project.read('gen/a.json'), project.has('dist')]).toEqual([
    '{"a.b":"x=y","on":true}',
    false,
  ]);

  await project.penweave(...flags);
  await project.penweave(...flags);
  project.write({
    'tools/more.js':
      "export default { annotations: ['named'], process: (d, c) => c.generate('b.js', '') };",
  });
  expect((await project.penweave(...flags)).stderr).toBe('');
  expect(Object.keys(project.output())).toEqual(['a.js', 'a.json', 'b.js']);
});

test('a setting that the weaver refuses gives the status of a wrong config', async () => {
  const project = createProject({
    'penweave.json': { weaver: { include: ['(('] } },
    'src/a.aspect.js': tracer(),
  });
  expect(await project.penweave('check')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not a type pattern'),
  });
});
