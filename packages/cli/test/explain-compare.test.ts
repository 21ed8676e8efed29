import { expect, test } from 'vitest';
import { createProject, tracer } from '../../build/test/project.ts';
import { changesBetween } from '../src/commands/explain/compare/changes.ts';

test('lists what places have gained and lost, and not what has only moved or changed its types', async () => {
  const project = createProject({
    'src/cart.js': `export class Cart {
  add(item) {}
  /** @admin */
  purge() {}
  gone() {}
}`,
    'src/trace.aspect.js': tracer(),
    'src/guard.aspect.js': tracer('execution(@admin * *(..))', 'Guard'),
  });
  const save = async (name, encode = (text) => text) =>
    project.write({ [name]: encode((await project.penweave('explain', '--json')).stdout) });
  // As PowerShell redirects.
  await save('old.json', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'));
  project.remove('src/trace.aspect.js');
  project.write({
    'src/aspects/trace.aspect.js': tracer(),
    'src/cart.js': `\n\nexport class Cart {
  /** @admin */
  add(item, count) {}
  purge() {}
}`,
  });
  const report = `src/cart.js:5:3: method-execution(any cart.Cart.add(any, any))
  + before Guard.log
src/cart.js:5:3: method-execution(any cart.Cart.gone())
  - before Trace.log
src/cart.js:6:3: method-execution(any cart.Cart.purge())
  - before Guard.log
1 gained and 2 lost, at 3 places.
`;
  const live = await project.penweave('explain', '--compare', 'old.json');
  expect(live).toMatchObject({ stdout: report, status: 0 });

  await save('new.json');
  project.write({ 'src/cart.js': 'class {' });
  const saved = await project.penweave('explain', '--compare', 'old.json', 'new.json', '--json');
  expect(JSON.parse(saved.stdout).changes[0]).toEqual({
    file: 'src/cart.js',
    line: 5,
    column: 3,
    joinPoint: 'method-execution(any cart.Cart.add(any, any))',
    gained: [{ aspect: 'guard.aspect.Guard', member: 'log', kind: 'before', conditional: false }],
    lost: [],
  });
  const broken = await project.penweave('explain', '--compare', 'old.json');
  expect(broken).toMatchObject({ stdout: '', status: 1 });
});

const call = (line, more = {}) => ({
  file: 'a.ts',
  line,
  column: 1,
  joinPoint: 'method-call(() => void a.Db.save((a: string) => void))',
  aspect: 'x.Audit',
  member: 'log',
  kind: 'before',
  conditional: false,
  ...more,
});

test.each([
  ['one call more', [call(1), call(5)], [call(1), call(3, { column: 7 }), call(6)], ['3 +1 -0']],
  ['other types', [call(1)], [call(2, { joinPoint: 'method-call(any a.Db.save())' })], []],
  [
    'another name',
    [call(1)],
    [call(2, { joinPoint: 'method-call(any a.Db.drop())' })],
    ['1 +0 -1', '2 +1 -0'],
  ],
  [
    'a field of another type',
    [call(1, { joinPoint: 'field-get(() => void a.B.c)' })],
    [call(1, { joinPoint: 'field-get(any a.B.c)' })],
    [],
  ],
  ['advice that is no longer woven', [call(1)], [call(2, { skipped: 'why' })], ['2 +1 -1']],
  ['a test at run time', [call(1)], [call(1, { conditional: true })], ['1 +1 -1']],
  [
    'a namesake aspect',
    [call(1), call(1, { file: 'b.ts', aspect: 'y.Audit' })],
    [call(1, { aspect: 'y.Audit' }), call(1, { file: 'b.ts', aspect: 'y.Audit' })],
    ['1 +1 -1'],
  ],
])('%s', (_, before, after, expected) => {
  const changes = changesBetween(before, after);
  expect(
    changes.map(({ line, gained, lost }) => `${line} +${gained.length} -${lost.length}`),
  ).toEqual(expected);
});

test.each([
  [undefined, '"old.json" does not exist'],
  ['', '"old.json" is empty'],
  ['{ "aspects": [', '"old.json" is not JSON'],
  [{ name: 'app' }, '"old.json" is not an answer of "penweave explain --json"'],
  [{ aspects: [{ members: [{ matches: [{}] }] }] }, '"old.json" is not an answer'],
  [{ formatVersion: 2, aspects: [] }, '"old.json" has the format 2'],
  [{ pointcut: '', matches: [] }, 'about a pointcut cannot be compared with one about aspects'],
])('the saved answer %j is refused', async (content, message) => {
  const files = {
    'new.json': { aspects: [] },
    ...(content !== undefined && { 'old.json': content }),
  };
  expect(
    await createProject(files).penweave('explain', '--compare', 'old.json', 'new.json'),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
