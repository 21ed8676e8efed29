import { expect, test } from 'vitest';
import { createProject } from '../../build/test/project.ts';
import { parseArguments } from '../src/arguments/parse.ts';
import { BUILD_FLAGS } from '../src/commands/build/flags.ts';

function parse(...args) {
  const settings = { config: {}, write: true };
  return { operands: parseArguments(args, BUILD_FLAGS, settings), ...settings };
}

test.each([
  [['-d', 'out'], { outDir: 'out' }],
  [['--out-dir=out'], { outDir: 'out' }],
  [['--outDir', 'a', '-d', 'b'], { outDir: 'b' }],
  [['-inpath', 'a;b', '--weave-directories', 'c'], { weaveDirectories: ['a', 'b', 'c'] }],
  [['-aspectpath', '@acme/aspects'], { aspectLibraries: ['@acme/aspects'] }],
  [['--weave-dependencies', 'qs,@a/b'], { weaveDependencies: ['qs', '@a/b'] }],
  [['-excludes', 'a/, **/*.{x,y}', '--exclude', 'b'], { excludes: ['a/', '**/*.{x,y}', 'b'] }],
  [['-sourcepath', ''], { sourcePath: [] }],
  [['-sourceroots', 'none'], { sources: [] }],
  [['-sourceroots', 'a;b[Cp1252]'], { sources: [{ dir: 'a' }, { dir: 'b', encoding: 'Cp1252' }] }],
  [['-encoding', 'UTF-8', '-encoding', 'UTF-16'], { encoding: 'UTF-16' }],
  [['-g:lines,source'], { sourceMaps: true }],
  [['-g', '-g:none'], { sourceMaps: false }],
  [['-Xset:overWeaving=true'], { weaver: { overWeaving: true } }],
  [['--proceed-on-error:fatal'], { proceedOnError: 'fatal' }],
  [
    ['-compilerarg', 'oxc:--define.A=1', '-compilerarg', '--strict'],
    { compilerArgs: { oxc: ['--define.A=1'], '*': ['--strict'] } },
  ],
  [['-fork', 'tsc'], { compiler: { executable: 'tsc' } }],
])('%j sets %j', (args, config) => {
  expect(parse(...args).config).toEqual(config);
});

test('what follows -- is never a flag', () => {
  expect(parse('a.ts', '--', '-d', '@b').operands).toEqual(['a.ts', '-d', '@b']);
});

test('a command can leave the arguments of a program alone', () => {
  const settings = { config: {} };
  const rest = parseArguments(['-q', 'app.js', '-d', '--', '@x'], BUILD_FLAGS, settings, {
    stopAfter: 1,
  });
  expect({ rest, settings }).toEqual({
    rest: ['app.js', '-d', '--', '@x'],
    settings: { config: {}, quiet: true },
  });
});

test.each([
  [['-inpth', 'x'], '"-inpth" is not a flag. Did you mean "-inpath"?'],
  [['-d'], '"-d" needs a value: -d DIR|none.'],
  [['-d', '-verbose'], '"-d" needs a value'],
  [['--watch=1'], '"--watch" takes no value'],
  [['-g:line'], '"line" is not a value of -g. Did you mean "lines"?'],
  [['-repeat', '0'], '-repeat takes a number above 0, not "0"'],
  [['-target', '1.8'], '"1.8" is a release of Java. -target takes an edition of ECMAScript'],
  [['@nowhere.lst'], 'The argument file "nowhere.lst" does not exist'],
])('%j is refused', (args, message) => {
  expect(() => parse(...args)).toThrow(message);
});

const ARGFILE = '# the output\n-d "my out" # quoted\n@more.lst\nmes sources/é.js\n';

test.each([
  ['UTF-8', Buffer.from(ARGFILE)],
  ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${ARGFILE.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\uFEFF${ARGFILE}`, 'utf16le')],
])(
  'an argfile in %s may hold comments, quotes, bare paths and other argfiles',
  async (_, content) => {
    const project = createProject({
      'args.lst': content,
      'more.lst': "'mes sources\\old.js[Cp1252]'",
      'mes sources/é.js': 'export const a = 1;\n',
      'mes sources/old.js': Buffer.from('export const b = "\x80";\n', 'latin1'),
    });
    expect(await project.penweave('@args.lst')).toMatchObject({ status: 0, stderr: '' });
    expect(project.output('my out')).toEqual({
      'é.js': 'export const a = 1;\n',
      'old.js': 'export const b = "€";\n',
    });
  },
);

test.each([
  ['-d out\n-verbos\n', '"-verbos" is not a flag\n  a.lst:2:1\n  2 │ -verbos\n'],
  ['-d "out\n', 'A quote is never closed\n  a.lst:1:4'],
  ['@a.lst', '"@a.lst" includes itself'],
])('a fault in the argfile %j is shown in place', async (content, report) => {
  const { status, stderr } = await createProject({ 'a.lst': content }).penweave('build', '@a.lst');
  expect(stderr).toContain(report);
  expect(status).toBe(2);
});

test('each command has help with examples, and a mistyped one gets a guess', async () => {
  const project = createProject({});
  const overview = await project.penweave('--help');
  const names = Array.from(
    /Commands:\n(.*?)\n\n/s.exec(overview.stdout)[1].matchAll(/^ {2}(\w+)/gm),
    ([, name]) => name,
  );
  expect(names).toEqual(expect.arrayContaining(['build', 'check', 'scan']));
  for (const name of names) {
    const { status, stdout } = await project.penweave('help', name);
    expect(stdout).toMatch(new RegExp(`^Usage: penweave ${name}[^]*Examples:[^]*penweave ${name}`));
    expect(status).toBe(0);
  }
  expect(await project.penweave('biuld')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "build"?'),
  });
  expect((await project.penweave('build', '-version')).stdout).toMatch(
    /^Penweave \d\S* \(Node .*\)\n$/,
  );
});

test.each([
  ['explain --html --out src/a.js', '--out would overwrite "src/a.js"'],
  ['explain --html --out src', '"src" cannot be written'],
  ['trace --out package.json src/a.js', '--out would overwrite "package.json"'],
  ['build -log tsconfig.build.json', '-log would overwrite "tsconfig.build.json"'],
  ['build -argfile', '"-argfile" needs a value'],
  ['run src/a.js/b.js', '"src/a.js/b.js" is not a file to run'],
])('"%s" is wrong usage', async (line, message) => {
  const project = createProject({ 'src/a.js': 'export {};' });
  expect(await project.penweave(...line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
