import { join } from 'node:path';
import { formatProblem } from '@penweave/build';
import { locateProblems } from '@penweave/problems';
import { loadProject, openWeaver } from '@penweave/project/internal';
import { createFolder } from 'penweave-testing';
import { expect, test } from 'vitest';
import { tracer } from '../project.ts';

const xml = (body) => `<?xml version="1.0"?>
<!DOCTYPE aspectj PUBLIC "-//AspectJ//DTD//EN" "aspectj.dtd">
<aspectj>${body}</aspectj>`;

const aspects = (...names) =>
  names
    .map((name, index) => tracer('execution(* *(..))', name).replace(index ? /^import.*/ : '', ''))
    .join('');

const files = {
  'package.json': { name: 'app' },
  'src/own.aspect.js': aspects('Own', 'Spare'),
  'node_modules/lib/package.json': { name: 'lib', type: 'module' },
  'node_modules/lib/lib.aspect.js': aspects('First', 'Second'),
  'penweave.json': { aspectLibraries: ['lib'] },
};

function switchedOn(extra) {
  const weaver = openWeaver(loadProject({ cwd: createFolder({ ...files, ...extra }) }));
  return weaver.aspects.flatMap(({ name, active }) => (active ? name : [])).sort();
}

test.each([
  ['no file leaves all on', {}, ['First', 'Own', 'Second', 'Spare']],
  [
    'a file with no list leaves all on',
    { 'aop.xml': xml('<weaver/>') },
    ['First', 'Own', 'Second', 'Spare'],
  ],
  [
    "the project's list speaks for all",
    { 'src/META-INF/aop.xml': xml('<aspects><aspect name="own.aspect.Own"/></aspects>') },
    ['Own'],
  ],
  [
    "a library's list speaks for its own",
    { 'node_modules/lib/META-INF/aop.xml': xml('<aspects><aspect name="First"/></aspects>') },
    ['First', 'Own', 'Spare'],
  ],
  [
    'lists add up',
    {
      'aop.xml': xml('<aspects><aspect name="Own"/></aspects>'),
      'node_modules/lib/aop.xml': xml('<aspects><aspect name="First"/></aspects>'),
      'penweave.json': { aspectLibraries: ['lib'], aspects: [{ name: 'Second' }] },
    },
    ['First', 'Own', 'Second'],
  ],
  [
    'requires',
    {
      'aop.xml': xml(
        '<aspects><aspect name="Own" requires="lib"/><aspect name="Spare" requires="pg"/></aspects>',
      ),
    },
    ['Own'],
  ],
  [
    'patterns',
    {
      'aop.xml': xml(
        '<aspects><include within="lib..* OR Own"/><exclude within="Sec*"/></aspects>',
      ),
    },
    ['First', 'Own'],
  ],
])('chooses aspects: %s', (_, extra, expected) => {
  expect(switchedOn(extra)).toEqual(expected);
});

test('reads the encoding that the file declares', () => {
  const text =
    '<?xml version="1.0" encoding="ISO-8859-1"?><aspectj><weaver><include within="Caf\xe9"/></weaver></aspectj>';
  const cwd = createFolder({ ...files, 'aop.xml': Buffer.from(text, 'latin1') });
  expect(loadProject({ cwd }).config.weaver.include).toEqual(['Café']);
});

test('merges patterns and options, with the last word for penweave.json', () => {
  const cwd = createFolder({
    ...files,
    'penweave.json': {
      aspectLibraries: ['lib'],
      weaver: { include: ['a..*'], showWeaveInfo: false },
    },
    'aop.xml': xml(
      '<weaver options="-verbose -showWeaveInfo -Xlint:error"><include within="b..* AND NOT b.c..*"/></weaver>',
    ),
    'node_modules/lib/aop.xml': xml(
      '<weaver options="-nowarn -Xset:weaveJavaxPackages=true,overWeaving=true"><exclude within="*Test"/></weaver>',
    ),
  });
  expect(loadProject({ cwd }).config.weaver).toMatchObject({
    include: ['a..*', 'b..* && !b.c..*'],
    exclude: ['*Test'],
    showWeaveInfo: false,
    overWeaving: true,
    lint: { 'advice-did-not-match': 'error' },
  });
});

test.each([
  [
    '<weaver><inclde within="a"/></weaver>',
    /<inclde> does not belong[^]*aop.xml:3:18[^]*Did you mean "include"/,
  ],
  ['<aspects><aspect name="A" scop="a"/></aspects>', /no attribute "scop"[^]*Did you mean "scope"/],
  ['<aspects><aspect/></aspects>', /<aspect> needs "name"/],
  ['<aspects><concrete-aspect name="A"/></aspects>', /Write it as a \*.aspect.ts file/],
  ['<weaver options="-showWeaveInf"/>', /"-showWeaveInf" is not an option[^]*"-showWeaveInfo"/],
  ['<weaver><include within="a && b"/></weaver>', /not valid XML[^]*Write && as AND/],
  ['<weaver>', /not valid XML/],
])('names the place and the fix for %s', (body, expected) => {
  const cwd = createFolder({ ...files, 'aop.xml': xml(body) });
  const problems = [];
  try {
    loadProject({ cwd });
  } catch (error) {
    problems.push(...locateProblems(error.problems));
  }
  expect(problems).toMatchObject([{ id: 'invalid-config', span: { path: join(cwd, 'aop.xml') } }]);
  expect(formatProblem(problems[0], { cwd })).toMatch(expected);
});
