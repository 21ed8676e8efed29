import { expect, test } from 'vitest';
import { createProject } from '../../build/test/project.ts';

const GENERATED = 'target/generated-sources/annotations';
const FILES = {
  'penweave.json': {
    sources: [{ dir: 'src', includes: ['**/*.ts'] }, GENERATED],
    excludes: [`**/${GENERATED}/**`],
  },
  'src/a.ts': '',
  'src/notes.md': '',
  [`${GENERATED}/b.ts`]: '',
  'other/c.ts': '',
};

test('lists the files of a build, also as JSON, and writes nothing', async () => {
  const project = createProject(FILES);
  expect(await project.penweave('scan')).toMatchObject({
    status: 0,
    stdout: 'src/a.ts\n',
    stderr: '',
  });
  expect(JSON.parse((await project.penweave('scan', '--json')).stdout)).toEqual({
    formatVersion: 1,
    files: [{ path: 'src/a.ts', role: 'compile', origin: 'source', output: 'dist/a.js' }],
  });
  expect(project.has('.penweave')).toBe(false);
});

test('--why names the pattern that decided', async () => {
  const files = [
    'src/a.ts',
    `${GENERATED}/b.ts`,
    'src/notes.md',
    'other/c.ts',
    'src/gone.ts',
    'src',
  ];
  const { stdout } = await createProject(FILES).penweave(
    'scan',
    ...files.flatMap((file) => ['--why', file]),
  );
  expect(stdout).toBe(`src/a.ts is in the build.
  In "src": "a.ts" is included by "**/*.ts".
${GENERATED}/b.ts is left out.
  In "${GENERATED}": "b.ts" is excluded by "**/${GENERATED}/**".
src/notes.md is left out.
  In "src": "notes.md" matches no include: "**/*.ts".
  It is on the source path, so it is built if a source imports it.
other/c.ts is left out.
  It lies in no source root or weave directory ("src", "${GENERATED}").
src/gone.ts is left out.
  There is no such file.
src is left out.
  It is a folder. Ask about a file in it.
`);
});

test('a path in place of a command gets the command to put before it', async () => {
  expect(await createProject(FILES).penweave('src/a.ts')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('as in "penweave build src/a.ts"'),
  });
});
