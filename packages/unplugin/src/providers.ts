// A bundle cannot discover packages as it runs. So an import of pen leads to a module that exports
// all of pen, and registers the ink and the bridges that were discovered as the bundle was built.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { OnDemandWeaver } from '@penweave/project';
import { isWithin, route } from '@penweave/project/internal';
import { findProviders, resolveProvider } from '@penweave/registry';
import type { Provider } from '@penweave/registry';
import { slashed, withoutQuery } from './module-ids.ts';

export const PEN_SPECIFIER: RegExp = /^@?penweave\/pen$/;
export const PROVIDERS_ID: RegExp = /penweave-providers/;
const PREFIX = '\0penweave-providers:';

const quote = (path: string): string => JSON.stringify(slashed(path));

function discover({ project: { root } }: OnDemandWeaver): { ink?: Provider; bridges: Provider[] } {
  const ink = resolveProvider('ink', { root });
  const bridges = findProviders('bridge', { root }).filter(({ file }) => file);
  return { ink: ink?.file ? ink : undefined, bridges };
}

/** The id of the module that stands in for pen, unless this importer is to get pen itself. */
export function providersId(
  weaver: OnDemandWeaver,
  specifier: string,
  importer: string,
): string | undefined {
  const { host, project } = weaver;
  const path = withoutQuery(importer);
  if (!isAbsolute(path) || PROVIDERS_ID.test(path)) return undefined;
  const { ink, bridges } = discover(weaver);
  const providers = [...(ink ? [ink] : []), ...bridges];
  // A provider must find pen loaded, and not be waiting for itself.
  const owner = host.identify(resolve(path)).package?.name;
  const isProvider = ({ packageName, file }: Provider): boolean =>
    owner === packageName && isWithin(dirname(file!), resolve(path));
  if (providers.length === 0 || owner === 'penweave' || providers.some(isProvider))
    return undefined;
  const pen = host.resolve(specifier, resolve(path), 'code');
  // The id may show in the bundle, so it holds no absolute path. Nor does it end like a script's.
  return pen && `${PREFIX}${encodeURIComponent(route(project.root, pen))}.pen`;
}

export function providersModule(weaver: OnDemandWeaver, id: string): string | undefined {
  if (!id.startsWith(PREFIX)) return undefined;
  const { host, project } = weaver;
  const pen = quote(
    resolve(project.root, decodeURIComponent(id.slice(PREFIX.length, -'.pen'.length))),
  );
  const { ink, bridges } = discover(weaver);
  const lines = [`export * from ${pen};`, `import { useBridge, useInk } from ${pen};`];
  if (ink) lines.push(`import ink from ${quote(ink.file!)};`, 'useInk(ink);');
  for (const [index, { file, packageName }] of bridges.entries()) {
    // This bridge watches what Node loads, and so cannot see the copy in a bundle.
    const debug =
      packageName === '@penweave/bridge-debug' &&
      host.resolve('debug', join(project.root, 'package.json'), 'code');
    if (debug) {
      lines.push(
        `import { createDebugBridge } from ${quote(file!)};`,
        `import debug from ${quote(debug)};`,
      );
      lines.push('useBridge(createDebugBridge({ debug }));');
    } else {
      lines.push(`import bridge${index} from ${quote(file!)};`, `useBridge(bridge${index});`);
    }
  }
  return lines.join('\n');
}
