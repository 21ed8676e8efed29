import tsc from '@penweave/compiler-tsc';
import { loadProject } from '@penweave/project/internal';
import { onTestFinished } from 'vitest';

/** A session on a test's project, which closes when the test ends. */
export function openSession(project) {
  const { root, outDir, roots, compilerOptions, tsconfig } = loadProject({ cwd: project.dir });
  const settings = { root, outDir, roots, compilerOptions, tsconfig: tsconfig.path };
  const session = tsc.open({ ...settings, sourceMaps: true, args: [] });
  onTestFinished(() => session.close());
  return session;
}
