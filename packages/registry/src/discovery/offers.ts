import type { Provider, Service } from '../provider.ts';
import { RegistryError } from '../registry-error.ts';
import { canRequireModules, foreignRequire, fs, modules, path } from './host.ts';
import { manifestPath } from './manifest.ts';
import type { Candidate } from './packages.ts';

/** The providers of one service that a package declares in its manifest. */
export function offeredProviders(owner: Candidate, service: Service): Provider[] {
  const services = owner.manifest.penweave?.services;
  if (services === undefined) return [];
  if (!isTable(services)) throw invalid(owner, 'services', `{ "${service}": "./dist/index.js" }`);
  const offer = services[service];
  if (offer === undefined) return [];

  const packageName = String(owner.manifest.name ?? path().basename(owner.dir));
  const named = isTable(offer) ? offer : { [shortName(packageName, service)]: offer };
  return Object.entries(named).map(([name, target]) => {
    if (typeof target !== 'string' || !staysInside(target)) {
      throw invalid(
        owner,
        `services.${service}`,
        'a path inside the package, like "./dist/index.js"',
      );
    }
    const file = path().join(owner.dir, target.replaceAll('\\', '/'));
    const { standing, manifest } = owner;
    const subject = `The ${service} "${name}" of ${packageName}`;
    const load = (): unknown => loadModule(file, commonJsForm(owner, target), subject);
    return { service, name, standing, packageName, version: manifest.version, file, load };
  });
}

/** `@penweave/ink-pino`, `penweave-ink-pino` and `@acme/ink-pino` are all `pino`. */
function shortName(packageName: string, service: Service): string {
  return packageName.replace(new RegExp(`^(@[^/]+/)?(penweave-)?(${service}-)?(?=.)`), '');
}

/** What the package's `exports` give to `require` in place of an ES module. */
function commonJsForm({ dir, manifest }: Candidate, target: string): string | undefined {
  const unwrap = (given: unknown): unknown => (isTable(given) ? given.default : given);
  const entries = [manifest.exports, ...Object.values(manifest.exports ?? {})].filter(isTable);
  const form = unwrap(entries.find((it) => unwrap(it.import ?? it.default) === target)?.require);
  return typeof form === 'string' && staysInside(form) ? path().join(dir, form) : undefined;
}

function staysInside(target: string): boolean {
  return target !== '' && !path().win32.isAbsolute(target) && !target.split(/[\\/]/).includes('..');
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function invalid(owner: Candidate, key: string, expected: string): RegistryError {
  const message = `${manifestPath(owner.dir)}: "penweave.${key}" must be ${expected}.`;
  return new RegistryError('invalid-manifest', message);
}

function requireEither(file: string, commonJs: string | undefined): ReturnType<NodeJS.Require> {
  const load = foreignRequire ?? modules().createRequire(file);
  if (commonJs === undefined) return load(file);
  if (!canRequireModules()) return load(commonJs);
  try {
    return load(file);
  } catch (error) {
    // Jest, where it runs ES modules, still lets nothing `require` one.
    if ((error as NodeJS.ErrnoException | null)?.code === 'ERR_REQUIRE_ESM') return load(commonJs);
    throw error;
  }
}

function loadModule(file: string, commonJs: string | undefined, subject: string): unknown {
  let exported: { default?: unknown; __esModule?: boolean; [Symbol.toStringTag]?: string };
  try {
    exported = requireEither(file, commonJs);
  } catch (cause) {
    const message = `${subject} could not be loaded from ${file}: ${explain(file, cause)}`;
    throw new RegistryError('provider-failed', message, { cause });
  }
  const isModule = exported?.[Symbol.toStringTag] === 'Module' || exported?.__esModule;
  const value = isModule ? exported.default : exported;
  if (value != null) return value;
  throw new RegistryError('provider-failed', `${subject} must be the default export of ${file}.`);
}

function explain(file: string, cause: unknown): string {
  if (!fs().existsSync(file)) return 'the file does not exist. Build or reinstall the package.';
  if ((cause as NodeJS.ErrnoException | null)?.code === 'ERR_REQUIRE_ASYNC_MODULE') {
    return 'providers load synchronously, so they cannot use top-level await.';
  }
  return cause instanceof Error ? cause.message : String(cause);
}
