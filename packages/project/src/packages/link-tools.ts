import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isPenweavePackage, readManifest } from './manifests.ts';
import { plugAndPlayPackage } from './plug-and-play.ts';

const moduleUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

/**
 * Lets Penweave's tools `require` their ES modules under Plug'n'Play. Before Node 24, the imports
 * of such a module pass Yarn's hooks by, so all are sent through them now, and none is run.
 *
 * @param from The URL of a module of the tool that is starting.
 * @param root A folder of the project, whose providers the tool may load.
 */
export async function linkTools(from: string, root: string): Promise<void> {
  const tool = plugAndPlayPackage(dirname(fileURLToPath(from)));
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (!tool || major >= 24) return;
  // Earlier releases take a module that is linked and has not run for one in a cycle.
  if (major === 20 ? minor < 20 : major !== 22 || minor < 18) {
    const message =
      `Under Yarn's Plug'n'Play, Penweave's tools cannot run on Node ${process.versions.node}. ` +
      'Use the latest release of Node 20 or 22, or Node 24 or later.';
    throw Object.assign(new Error(message), { stack: message });
  }
  const installed = [...(plugAndPlayPackage(root)?.dependencies.values() ?? [])];
  const offersProviders = (dir: string): boolean => 'penweave' in (readManifest(dir) ?? {});
  const folders = new Set([tool.dir, ...installed.filter(offersProviders)]);
  const files = new Set<string>();
  for (const dir of folders) {
    for (const file of modulesIn(dir)) files.add(file);
    for (const [name, other] of plugAndPlayPackage(dir)!.dependencies) {
      if (isPenweavePackage(name)) folders.add(other);
      else if (readManifest(other)?.type === 'module') files.add(mainOf(name, dir));
    }
  }
  files.delete('');
  // The first import throws before the second can run. A fault shows again at the `require`.
  const stop = JSON.stringify(moduleUrl('throw 0'));
  const link = (file: string): Promise<unknown> =>
    import(moduleUrl(`import ${stop}; import ${JSON.stringify(pathToFileURL(file))};`));
  await Promise.allSettled([...files].map(link));
}

function modulesIn(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const path = join(dir, entry.name);
    if (entry.isDirectory()) return /^(?:node_modules$|\.)/.test(entry.name) ? [] : modulesIn(path);
    return /\.m?js$/.test(path) ? path : [];
  });
}

function mainOf(name: string, importer: string): string {
  try {
    return createRequire(join(importer, 'package.json')).resolve(name);
  } catch {
    // It has only subpaths, or is only for `import`.
    return '';
  }
}
