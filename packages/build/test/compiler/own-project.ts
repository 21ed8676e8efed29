import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runNode } from 'penweave-testing';
import { expect } from 'vitest';
import { createProject } from '../project.ts';

const typescript5 = dirname(createRequire(import.meta.url).resolve('typescript-5/package.json'));

/** A CommonJS project with the real TypeScript 5 installed. A small library keeps checks short. */
export function createOwnProject(options, files, rest = {}) {
  const compilerOptions = { lib: ['es2015'], types: [], outDir: 'dist', ...options };
  const project = createProject(
    {
      'tsconfig.json': { compilerOptions, include: ['src'], ...rest },
      'src/host.d.ts': 'declare const console: { log(...values: unknown[]): void };\n',
      ...files,
    },
    { manifest: { type: undefined } },
  );
  mkdirSync(join(project.dir, 'node_modules'), { recursive: true });
  symlinkSync(typescript5, join(project.dir, 'node_modules/typescript'), 'junction');
  return {
    ...project,
    /** Has the project's own tsc build into `theirs`, and gives what it wrote. */
    async tsc() {
      const args = [join(typescript5, 'bin/tsc'), '--outDir', 'theirs', '--skipLibCheck'];
      const { stdout, status } = await runNode(args, { cwd: project.dir });
      expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
      return project.output('theirs');
    },
  };
}
