import type { DiscoveryOptions, Standing } from '../provider.ts';
import { environment, fs, modules, path, process, url } from './host.ts';
import { enclosingPackage, isPenweavePackage, relatedDependency } from './manifest.ts';
import type { Package } from './manifest.ts';

export interface Candidate extends Package {
  standing: Standing;
}

/** The packages that may offer providers, strongest first. */
export function candidatePackages(options: DiscoveryOptions): Candidate[] {
  const entry = entryPackage();
  const root = options.root ?? environment('PENWEAVE_ROOT');
  const application = root === undefined ? runningApplication(entry) : enclosingPackage(root);
  const candidates = new Map<string, Candidate>();
  const add = (found: Package, standing: Standing): void => {
    if (!candidates.has(found.dir)) candidates.set(found.dir, { ...found, standing });
  };

  const direct = application ? [application, ...dependenciesOf(application, true)] : [];
  for (const found of direct) add(found, 'application');

  const bringers = direct.filter(isPenweavePackage);
  // A `penweave` command that is installed globally, or run by npx, brings its defaults too.
  if (entry && isPenweavePackage(entry)) bringers.push(entry);
  const caller = options.defaults === undefined ? undefined : packageOfFile(options.defaults);
  if (caller) bringers.push(caller);

  const visited = new Set<string>();
  for (const bringer of bringers) {
    if (visited.has(bringer.dir)) continue;
    visited.add(bringer.dir);
    add(bringer, 'default');
    const inner = bringer.manifest.penweave?.standsInFor;
    const real = inner && enclosingPackage(path().join(bringer.dir, inner));
    if (real) bringers.push(real);
    for (const found of dependenciesOf(bringer, false)) {
      add(found, 'default');
      if (isPenweavePackage(found)) bringers.push(found);
    }
  }
  return [...candidates.values()];
}

function dependenciesOf(owner: Package, withDevelopment: boolean): Package[] {
  const { dependencies, optionalDependencies, devDependencies } = owner.manifest;
  const all = { ...dependencies, ...optionalDependencies, ...(withDevelopment && devDependencies) };
  return Object.keys(all).flatMap((name) => relatedDependency(owner, name) ?? []);
}

/** A test runner or launcher is not the application: it works on the folder that it is run in. */
function runningApplication(entry: Package | undefined): Package | undefined {
  const isInstalled = entry?.dir.split(path().sep).includes('node_modules');
  if (entry && !isInstalled && !isPenweavePackage(entry)) return entry;
  return enclosingPackage(process.cwd()) ?? entry;
}

function entryPackage(): Package | undefined {
  const script = process.argv[1];
  if (!script || !path().isAbsolute(script)) return undefined;
  let file: string;
  try {
    // `node app` and `node .` leave the script unresolved in argv.
    const isFile = fs().statSync(script, { throwIfNoEntry: false })?.isFile();
    file = isFile
      ? fs().realpathSync.native(script)
      : modules().createRequire(script).resolve(script);
  } catch {
    return undefined;
  }
  return enclosingPackage(path().dirname(file));
}

function packageOfFile(file: string): Package | undefined {
  return enclosingPackage(
    path().dirname(file.startsWith('file:') ? url().fileURLToPath(file) : file),
  );
}
