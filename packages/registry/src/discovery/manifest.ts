import { RegistryError } from '../registry-error.ts';
import { fs, path } from './host.ts';

type Dependencies = Record<string, string>;

export interface Manifest {
  name?: string;
  version?: string;
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  optionalDependencies?: Dependencies;
  /** `standsInFor` is the folder of the real `penweave` package, in an install from Git. */
  penweave?: { services?: unknown; standsInFor?: string };
}

export interface Package {
  dir: string;
  manifest: Manifest;
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'EACCES', 'EPERM', 'ERR_ACCESS_DENIED']);

export function manifestPath(dir: string): string {
  return path().join(dir, 'package.json');
}

function readText(dir: string): string | undefined {
  const file = manifestPath(dir);
  try {
    // Most folders asked about have no manifest, and a thrown error costs more than a look.
    return fs().existsSync(file) ? fs().readFileSync(file, 'utf8') : undefined;
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

function parse(dir: string, text: string): Package {
  try {
    const manifest: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    if (typeof manifest !== 'object' || manifest === null) throw new Error('expected an object');
    return { dir: fs().realpathSync.native(dir), manifest };
  } catch (cause) {
    const fault = `${manifestPath(dir)} is not a valid manifest (${(cause as Error).message}).`;
    throw new RegistryError('invalid-manifest', `${fault} Mend or reinstall it.`, { cause });
  }
}

function* ancestors(dir: string): Generator<string> {
  for (let current = dir, last = ''; current !== last; current = path().dirname(current)) {
    yield (last = current);
  }
}

/** The package that a folder is in. Markers such as `{ "type": "module" }` are passed over. */
export function enclosingPackage(start: string): Package | undefined {
  for (const dir of ancestors(path().resolve(start))) {
    const text = readText(dir);
    if (text === undefined) continue;
    const found = parse(dir, text);
    const { name, dependencies, devDependencies, optionalDependencies, penweave } = found.manifest;
    if (name ?? dependencies ?? devDependencies ?? optionalDependencies ?? penweave) return found;
  }
  return undefined;
}

/**
 * Finds a dependency as Node would, but without `exports`, which often hides the manifest. Gives
 * nothing if it is not installed or has nothing to do with Penweave.
 */
export function relatedDependency(from: Package, name: string): Package | undefined {
  for (const ancestor of ancestors(from.dir)) {
    const dir = path().join(ancestor, 'node_modules', name);
    const text = readText(dir);
    if (text !== undefined) return text.includes('penweave') ? parse(dir, text) : undefined;
  }
  return undefined;
}

export function isPenweavePackage({ manifest: { name } }: Package): boolean {
  return typeof name === 'string' && (name === 'penweave' || name.startsWith('@penweave/'));
}
