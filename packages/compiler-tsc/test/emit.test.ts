import { join } from 'node:path';
import { runNode, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { PRINT, createProject, tracer, tsconfig } from '../../build/test/project.ts';
import { openSession } from './session.ts';

const SOURCES = {
  'src/kinds.ts':
    'export const enum Kind { Small = 1, Large }\nexport interface Shape { kind: Kind }\nexport enum Plain { A }\n',
  'src/view/a page.tsx': `import { h } from '../h.js';\nexport function page() {\n  return <p id="x">{h.length}</p>;\n}\n`,
  'src/h.ts': `export const h = (tag: string, ..._: unknown[]) => tag;
declare global { namespace JSX { interface IntrinsicElements { p: { id: string } } } }\n`,
  'src/legacy.cts': 'export = { legacy: true };\n',
  'src/modern.mts': 'export const modern = true;\n',
  'src/main.ts': `#!/usr/bin/env node
import { Kind, Shape } from './kinds.js';
import { page } from './view/a page.js';
${PRINT}
const marked = (..._: any[]): any => console.log('decorated');
export class Box implements Shape {
  kind = Kind.Large;
  @marked
  /** The size. */
  async size(by: number): Promise<number> {
    return (this.kind ?? 0) * by + Kind.Small;
  }
}
new Box().size(10).then((size) => console.log(size, page()));
`,
};

const BASE = { paths: { '@/*': ['./src/*'] }, jsx: 'react', jsxFactory: 'h', rootDir: 'src' };
const SETUPS = [
  ['ES modules and standard decorators', 'module', { declarationMap: true }],
  [
    'CommonJS and legacy decorators',
    'commonjs',
    {
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      target: 'es2017',
      removeComments: true,
    },
  ],
  [
    'inline maps and CRLF',
    'module',
    {
      sourceMap: false,
      inlineSourceMap: true,
      inlineSources: true,
      newLine: 'crlf',
      declaration: false,
    },
  ],
  [
    'a source root and a folder for types',
    'commonjs',
    {
      module: 'commonjs',
      moduleResolution: 'bundler',
      sourceRoot: 'https://example.com/src',
      mapRoot: 'https://example.com/maps',
      declarationDir: 'dist/types',
      emitBOM: true,
    },
  ],
];

function project(type, options, more = {}) {
  const files = {
    'base.json': tsconfig({ ...BASE, ...options }),
    'tsconfig.json': { extends: './base', compilerOptions: { outDir: 'dist' } },
  };
  return createProject({ ...SOURCES, ...files, ...more }, { manifest: { type } });
}

/** With no `const enum`, most files are compiled alone. */
const NO_CONSTANTS = { 'src/kinds.ts': SOURCES['src/kinds.ts'].replace('const enum', 'enum') };

test.each(
  SETUPS.flatMap(([name, ...setup]) => [
    [name, ...setup, {}],
    [`${name}, with no const enum`, ...setup, NO_CONSTANTS],
  ]),
)(
  'with no aspects, the output for %s is that of tsc, byte for byte',
  async (_, type, options, more) => {
    const [ours, theirs] = [project(type, options, more), project(type, options, more)];
    const tsc = join(workspaceRoot, 'node_modules/typescript/bin/tsc');
    const [, { stdout }] = await Promise.all([
      ours.buildWell(),
      runNode([tsc], { cwd: theirs.dir }),
    ]);
    expect(stdout).toBe('');
    expect(Object.keys(theirs.output())).toContain('main.js');
    expect(ours.output()).toEqual(theirs.output());
  },
);

test.each(SETUPS.slice(0, 2))(
  'woven code with %s runs, and has the declarations of the unwoven',
  async (_, type, options) => {
    const plain = project(type, options);
    const woven = project(type, options, {
      'src/trace.aspect.ts': tracer('execution(* size(..)) || execution(page())'),
    });
    await Promise.all([plain.buildWell(), woven.buildWell()]);
    expect(await woven.run()).toEqual(['decorated', 'Trace size', 'Trace page', '21 p']);
    expect(woven.read('dist/main.d.ts')).toBe(plain.read('dist/main.d.ts'));
  },
);

test('a tsconfig meant for a bundler, which emits nothing, builds all the same', async () => {
  const options = {
    noEmit: true,
    allowImportingTsExtensions: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    incremental: true,
  };
  const app = createProject({
    'tsconfig.json': tsconfig(options),
    'src/a.ts': 'export const a = 1;\n',
    'src/main.ts': `import { a } from './a.ts';\n${PRINT}console.log(a);\n`,
  });
  await app.buildWell();
  expect(await app.run()).toEqual(['1']);
});

test('arguments reach the checker, and wrong ones are faults of the config', async () => {
  const app = createProject({
    'tsconfig.json': tsconfig(),
    'src/a.ts': 'const unused = 1;\nexport {};\n',
  });
  const check = (...args) =>
    app.build({ compilerArgs: { tsc: args, oxc: ['--ignored'] } }, { write: false });
  expect((await check('--noUnusedLocals')).ids).toEqual(['ts6133']);
  const { report, ids } = await check('--nonsense', '--outDir', 'x');
  expect(report).toContain("Unknown compiler option '--nonsense'");
  expect(report).toContain('"--outDir" cannot be a compiler argument');
  expect(ids.filter((id) => id === 'invalid-config')).toHaveLength(2);
});

/** Most of these would come out wrong, or in the wrong format, if they were compiled alone. */
const ENTANGLED = {
  'src/values.ts': 'export interface Shape {}\nexport const one = 1;\nexport enum Base { A = 4 }\n',
  'src/again.ts': "export { Shape, one } from './values.js';\n",
  'src/through.ts':
    "import { Shape as S, /* it's; (one) */ one } from './values.js';\nexport {\n  /** {as} it was */ S as Shape,\n  one };\n",
  'src/fallback.ts': "import { Shape } from './values.js';\nexport default Shape;\n",
  'src/derived.ts':
    "import { Base, one } from './values.js';\nexport enum Next { B = Base.A + one, C }\n",
  'src/literal.ts': "export enum Mode {\n  /** Up. */\n  A = 'a', // first\n  B = -1, C,\n}\n",
  'src/later.ts':
    "import { Base } from './values.js';\nexport enum Late { A = 1, /* } */ B = Base.A, C }\n",
  'src/alias.ts': "import * as values from './values.js';\nexport import Form = values.Shape;\n",
  'src/alone.ts':
    "import { Shape, one } from './values.js';\nconst _a = <Shape>one;\nexport { _a as a };\nexport const b = () => import('./again.js');\n",
  'src/view.tsx': "import { h } from './h.js';\nexport const view = <p id='x' />;\n",
  'src/h.ts': SOURCES['src/h.ts'],
};
const ALONE = ['src/values.ts', 'src/literal.ts', 'src/alone.ts'];
const CONSTANTS = {
  'node_modules/flags/package.json': { name: 'flags' },
  'node_modules/flags/index.d.ts': 'export declare const enum Flag { On = 8 }',
  'src/inlined.ts': "import { Flag } from 'flags';\nexport const on = Flag.On;\n",
};

test.each([
  ['module', {}, {}, ALONE],
  ['commonjs', {}, {}, ALONE],
  ['module', { module: 'esnext', moduleResolution: 'bundler', target: 'es2017' }, {}, ALONE],
  ['commonjs', {}, CONSTANTS, []],
])(
  'a file compiles to what tsc gives, alone or in a second program: %s, %j',
  async (type, options, more, alone) => {
    const files = { ...ENTANGLED, ...more };
    const app = createProject(
      { ...files, 'tsconfig.json': tsconfig({ ...BASE, ...options, outDir: 'dist' }) },
      { manifest: { type } },
    );
    const session = openSession(app);
    const sources = Object.entries(files)
      .filter(([path]) => path.startsWith('src'))
      .map(([path, text]) => ({ path: join(app.dir, path), text }));
    await session.update(sources);
    expect(await session.check()).toEqual([]);
    const tsc = join(workspaceRoot, 'node_modules/typescript/bin/tsc');
    expect((await runNode([tsc], { cwd: app.dir })).stdout).toBe('');
    const inputs = sources.map((source) => ({ ...source, woven: true, format: type }));
    const early = (await Promise.all(inputs.map((file) => session.emitEarly(file)))).filter(
      Boolean,
    );
    expect(early.map(({ path }) => app.short(path))).toEqual(expect.arrayContaining(alone));
    for (const { path, code, map } of [...early, ...(await session.emit(inputs))]) {
      const output = app.short(path).replace(/^src(.*)\.tsx?$/, 'dist$1.js');
      expect(code, output).toBe(app.read(output).replace(/\/\/# sourceMappingURL=.*$/, ''));
      expect(map.mappings, output).toBe(JSON.parse(app.read(`${output}.map`)).mappings);
    }
  },
);
