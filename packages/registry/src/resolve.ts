import { environment } from './discovery/host.ts';
import { findProviders } from './find.ts';
import type { DiscoveryOptions, Provider, Service } from './provider.ts';
import { registeredProviders } from './registration.ts';
import { RegistryError } from './registry-error.ts';

/** Which provider to take. */
export interface ResolveOptions extends DiscoveryOptions {
  /** A provider's name or package name. By default the variable `PENWEAVE_<SERVICE>` gives it. */
  name?: string;
  /** Another way to choose, which errors mention: `"compiler" in penweave.json`. */
  setting?: string;
}

/**
 * Chooses one provider of a service, without loading it: the one named, else the strongest. Gives
 * `undefined` if there is none and none was asked for.
 *
 * @throws RegistryError if the named one is missing, or if the strongest are of equal standing.
 * @example
 * const compiler = resolveProvider<Compiler>('compiler', { root, name: 'tsc' })?.load();
 */
export function resolveProvider<T = unknown>(
  service: Service,
  options: ResolveOptions = {},
): Provider<T> | undefined {
  const variable = `PENWEAVE_${service.toUpperCase()}`;
  const name = options.name ?? environment(variable);
  const registered = registeredProviders(service) as Provider<T>[];
  // Nothing on disk can beat a registered provider, so a bundle need not look there.
  const all =
    name === undefined && registered.length > 0 ? registered : findProviders<T>(service, options);
  const matching = all.filter(
    (p) => name === undefined || p.name === name || p.packageName === name,
  );

  if (name !== undefined && matching.length === 0) {
    const source = options.name === undefined ? variable : options.setting;
    const choices = all.length > 0 ? `, or choose one of: ${all.map(label).join(', ')}` : '';
    throw new RegistryError(
      'unknown-provider',
      `No ${service} is named "${name}"${source ? ` (from ${source})` : ''}. ` +
        `Add its package to the application's dependencies${choices}.`,
    );
  }
  const strongest = matching.filter((provider) => provider.standing === matching[0]?.standing);
  const [first, second] = strongest;
  if (!first || !second) return first;

  const example = first.name === second.name ? first.packageName : first.name;
  throw new RegistryError(
    'ambiguous-provider',
    `More than one ${service} could be used: ${strongest.map(label).join(', ')}. Keep only one, ` +
      `or choose with ${options.setting ? `${options.setting} or ` : ''}${variable}=${example}.`,
  );
}

function label({ name, packageName }: Provider): string {
  return `${name} (${packageName ?? 'registered'})`;
}
