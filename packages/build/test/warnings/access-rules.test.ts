import { expect, test } from 'vitest';
import { createProject, tsconfig } from '../project.ts';

async function objections(project, accessRules) {
  const { problems } = await project.build({ accessRules }, { write: false });
  return problems.map(({ id, message }) => `${id} ${/"(.*)"/.exec(message)?.[1]}`);
}

test('the first rule that matches decides, for every way to import', async () => {
  const project = createProject({
    'src/a.js': `import 'lodash/get.js';
      import 'lodash/set';
      export * from 'lodash';
      export { a } from '@acme/internal';
      import 'lodash-es';
      await import(\`fs\`);
      require('node:fs/promises');
      // import 'lodash';
      const text = "import 'lodash'", list = Array.from('lodash');`,
  });
  expect(await objections(project, ['+lodash/get', '-lodash', '~fs', '-@acme/*'])).toEqual([
    'forbidden lodash/set',
    'forbidden lodash',
    'forbidden @acme/internal',
    'discouraged fs',
    'discouraged node:fs/promises',
  ]);
  expect(await objections(project, ['+**', '-lodash'])).toEqual([]);
  expect(await objections(project, ['+lodash*', '+@acme/**', '-node:*/**'])).toHaveLength(2);
});

test('a group binds some files, and a file is known by its path in any spelling', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig({ paths: { '@db': ['./src/infra/db.ts'] } }),
    'src/infra/db.ts': 'export type Row = {};',
    'src/infra/pool.ts': "export type { Row } from './db.js';",
    'src/domain/cart.ts': `export type { Row } from '../infra/db.js';
      export type Aliased = import('@db').Row;`,
  });
  const group = { from: 'src/domain', rules: ['-infra'], reason: 'The domain knows no database.' };
  expect(await objections(project, [group])).toEqual(['forbidden ../infra/db.js', 'forbidden @db']);
  const { report, failed } = await project.build({ accessRules: [group] });
  expect(report).toContain('The domain knows no database.\n  The access rule is "-infra".');
  expect(failed).toBe(true);
});

test('a rule with no sign is refused at its place', async () => {
  const project = createProject({ 'src/a.js': '', 'penweave.json': { accessRules: ['lodash'] } });
  expect((await project.build()).report).toMatch(
    /"lodash" is not an access rule\n {2}penweave.json:3:5/,
  );
});
