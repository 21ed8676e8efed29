import { dirname, join } from 'node:path';
import type { Problem } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import { ancestors, deepestHolder, isWithin, outputFolders } from '@penweave/project/internal';
import type { BuildContext } from '../context/build-context.ts';
import type { Unit } from '../plan/unit.ts';

type Format = 'module' | 'commonjs';

/** How a unit's JavaScript will run, or `undefined` where only a script's syntax can tell. */
export function formatOf(build: BuildContext, { path, role }: Unit): Format | undefined {
  const byNode = build.host.format(path);
  if (role !== 'compile' || /\.[cm][jt]s$/.test(path)) return byNode;
  const { module = 'esnext' } = build.project.compilerOptions;
  if (module.startsWith('node')) return byNode ?? 'commonjs';
  return module === 'commonjs' ? 'commonjs' : 'module';
}

/**
 * A weave directory may bring a package.json that changes how Node reads the files that land
 * beside it, or may leave behind the one that it relied on.
 */
export function formatMismatches(build: BuildContext): Problem[] {
  const { plan, project } = build;
  const folders = outputFolders(project);
  if (project.weaveDirectories.length === 0 && folders.length === 1) return [];
  const formatAt = (output: string): Format | undefined => {
    const outDir = deepestHolder(folders, output) ?? project.outDir;
    for (const dir of ancestors(dirname(output))) {
      if (!isWithin(outDir, dir)) break;
      const manifest = plan.writerOf(join(dir, 'package.json'));
      if (manifest) return build.host.format(manifest.path);
    }
    return build.host.format(join(outDir, 'index.js'));
  };
  const unit = build.units.find((each) => {
    if (!each.output?.endsWith('.js') || each.role === 'resource' || each.origin === 'dependency')
      return false;
    const [made, read] = [formatOf(build, each), formatAt(each.output)];
    return made !== undefined && read !== undefined && made !== read;
  });
  if (!unit) return [];
  const names = { module: 'an ES module', commonjs: 'CommonJS' };
  const [made, read] = [names[formatOf(build, unit)!], names[formatAt(unit.output!)!]];
  const [input, output] = [unit.path, unit.output!].map((path) => displayPath(path, project.root));
  return [
    {
      id: 'module-format-mismatch',
      severity: 'warning',
      message: `"${input}" is ${made}, but Node will read "${output}" as ${read}`,
      notes: ['The nearest package.json in or above the output folder has another "type".'],
    },
  ];
}
