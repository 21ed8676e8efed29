import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, formatProblem } from '@penweave/build';
import {
  createFolder,
  linkPackages,
  readFolder,
  runNode,
  workspaceRoot,
  writeFiles,
} from 'penweave-testing';
import { expect } from 'vitest';

export const command = join(workspaceRoot, 'packages/penweave/bin/penweave.js');

/** A small library keeps each type check short. */
export function tsconfig(options = {}, rest = {}) {
  const base = {
    module: 'nodenext',
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    skipLibCheck: true,
  };
  return {
    compilerOptions: { ...base, declaration: true, sourceMap: true, ...options },
    include: ['src'],
    ...rest,
  };
}

/** An aspect, good as TypeScript and as JavaScript, that prints the name of what it advises. */
export function tracer(pointcut = 'execution(* *(..))', name = 'Trace') {
  return `import { aspect, before } from 'penweave/aspect';
export const ${name} = aspect({
  log: before('${pointcut}', (jp) => {
    Reflect.get(globalThis, 'console').log('${name} ' + jp.signature.name);
  }),
});
`;
}

/** An ES module project in a temporary folder, with Penweave installed. */
export function createProject(files, { manifest = {}, folder = '' } = {}) {
  const dir = join(createFolder(), folder);
  const dependencies = { penweave: '*', ...manifest.dependencies };
  writeFiles(dir, {
    'package.json': { name: 'app', type: 'module', ...manifest, dependencies },
    ...files,
  });
  linkPackages(dir, ['penweave']);
  const short = (path) => relative(dir, path).replaceAll('\\', '/');
  const describe = (problems) =>
    problems.map((problem) => formatProblem(problem, { cwd: dir })).join('\n\n');

  const project = {
    dir,
    short,
    write: (more) => writeFiles(dir, more),
    remove: (path) => rmSync(join(dir, path), { recursive: true }),
    read: (path) => readFileSync(join(dir, path), 'utf8'),
    has: (path) => existsSync(join(dir, path)),
    output: (path = 'dist') => (project.has(path) ? readFolder(join(dir, path)) : {}),
    /** Builds, and gives the result with short paths and the problems as they are shown. */
    async build(config = {}, options = {}) {
      const result = await build({ cwd: dir, config, ...options });
      const [rebuilt, written, removed] = [result.rebuilt, result.written, result.removed].map(
        (paths) => paths.map(short).sort(),
      );
      const ids = result.problems.map(({ id }) => id);
      return { ...result, rebuilt, written, removed, ids, report: describe(result.problems) };
    },
    /** Builds, and expects no problem at all. */
    async buildWell(config = {}, options = {}) {
      const result = await project.build(config, options);
      expect(result.report).toBe('');
      return result;
    },
    penweave: (...args) => runNode([command, ...args], { cwd: dir }),
    /** Runs a file, and gives the lines that it prints. */
    async run(path = 'dist/main.js', ...flags) {
      const { stdout, stderr, status } = await runNode([...flags, path], { cwd: dir });
      expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
      return stdout.trimEnd().split('\n');
    },
  };
  return project;
}

export const PRINT = `declare const console: { log(...values: unknown[]): void };\n`;

/** Two sources and an aspect. It prints `Trace add`, then `3`. */
export const CALCULATOR = {
  'tsconfig.json': tsconfig(),
  'src/math.ts': 'export function add(a: number, b: number): number {\n  return a + b;\n}\n',
  'src/main.ts': `import { add } from './math.js';\n${PRINT}console.log(add(1, 2));\n`,
  'src/trace.aspect.ts': tracer(),
};
