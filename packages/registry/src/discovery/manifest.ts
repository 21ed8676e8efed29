import { RegistryError } from '../registry-error.ts';
import { fs, modules, path, process } from './host.ts';

type Dependencies = Record<string, string>;

export interface Manifest {
  name?: string;
  version?: string;
  exports?: object;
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

function readText(dir: string, name = 'package.json'): string | undefined {
  const file = path().join(dir, name);
  try {
    // Most folders asked about have no manifest, and a thrown error costs more than a look.
    return fs().existsSync(file) ? fs().readFileSync(file, 'utf8') : undefined;
  } catch (error) {
    const { code = '', name } = error as NodeJS.ErrnoException;
    // The second is Deno's, without `--allow-read`.
    if (ABSENT.has(code) || name === 'NotCapable') return undefined;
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

/** A project that has only Deno's config, which names its packages as `npm:` imports. */
function denoProject(dir: string): Package | undefined {
  const text = readText(dir, 'deno.json') ?? readText(dir, 'deno.jsonc');
  if (text === undefined) return undefined;
  const names = [...text.matchAll(/:\s*"npm:\/?((?:@[^"/]+\/)?[^@"/]+)/g)];
  const dependencies = Object.fromEntries(names.map(([, name]) => [name, '*']));
  return { dir: fs().realpathSync.native(dir), manifest: { dependencies } };
}

/** The package that a folder is in. Markers such as `{ "type": "module" }` are passed over. */
export function enclosingPackage(start: string): Package | undefined {
  for (const dir of ancestors(path().resolve(start))) {
    const text = readText(dir);
    if (text === undefined) {
      const project = process.versions.deno ? denoProject(dir) : undefined;
      if (project) return project;
      continue;
    }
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
  for (const dir of placesOf(name, from.dir)) {
    const text = readText(dir);
    if (text !== undefined) return text.includes('penweave') ? parse(dir, text) : undefined;
  }
  return undefined;
}

function* placesOf(name: string, importer: string): Generator<string> {
  const issuer = manifestPath(importer);
  // Yarn's Plug'n'Play has a table in place of folders.
  const table = process.versions.pnp ? modules().findPnpApi?.(issuer) : undefined;
  try {
    const dir = table?.resolveToUnqualified(name, issuer, { considerBuiltins: false });
    if (dir) yield dir;
  } catch {
    // It is optional, and not installed.
  }
  for (const ancestor of ancestors(importer)) yield path().join(ancestor, 'node_modules', name);
}

export function isPenweavePackage({ manifest: { name } }: Package): boolean {
  return typeof name === 'string' && (name === 'penweave' || name.startsWith('@penweave/'));
}
