import { join } from 'node:path';
import penweave from '@penweave/unplugin/esbuild';
import * as esbuild from 'esbuild';
import { createFolder, linkPackages, runNode, workspaceRoot } from 'penweave-testing';
import { expect } from 'vitest';

const command = join(workspaceRoot, 'packages/penweave/bin/penweave.js');

export function createProject(files, compilerOptions = {}) {
  const dir = createFolder({
    'package.json': { name: 'app', type: 'module', dependencies: { penweave: '*' } },
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        module: 'nodenext',
        target: 'es2022',
        lib: ['es2022', 'dom'],
        rootDir: 'src',
        outDir: 'dist',
        types: [],
        experimentalDecorators: true,
        ...compilerOptions,
      },
      include: ['src'],
    },
    ...files,
  });
  linkPackages(dir, ['penweave']);
  return dir;
}

/** An aspect whose advice prints the key of its pointcut, and `what` of the join point. */
export function probe(pointcuts: Record<string, string>, what = 'jp.signature.name') {
  const members = Object.entries(pointcuts).map(
    ([key, text]) =>
      `  ${key}: before(${JSON.stringify(text)}, (jp) => console.log('${key}', ${what})),`,
  );
  return `import { aspect, before } from 'penweave/aspect';
export const Probe = aspect({
${members.join('\n')}
});`;
}

export async function succeed(cwd, ...args) {
  const { status, stdout, stderr } = await runNode(args, { cwd });
  expect(status, stderr).toBe(0);
  return { lines: stdout.split('\n').slice(0, -1), warnings: stderr };
}

export const cli = (dir, ...args) => succeed(dir, command, ...args);

/** Each weaves a project and runs its `src/main.ts`. It gives the output, and the warnings. */
export const fronts = {
  async build(dir) {
    const { warnings } = await cli(dir, 'build');
    return { ...(await succeed(dir, 'dist/main.js')), warnings };
  },

  loader: (dir) => succeed(dir, '--import', 'penweave/register', 'src/main.ts'),

  async 'plug-in'(dir) {
    const { warnings } = await esbuild.build({
      absWorkingDir: dir,
      entryPoints: ['src/main.ts'],
      outfile: 'out/main.mjs',
      bundle: true,
      minify: true,
      platform: 'node',
      format: 'esm',
      target: 'es2022',
      logLevel: 'silent',
      plugins: [penweave()],
    });
    const { lines } = await succeed(dir, 'out/main.mjs');
    return { lines, warnings: warnings.map(({ text }) => text).join('\n') };
  },
};
