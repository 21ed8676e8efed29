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
  const path = decodeURIComponent(id.slice(PREFIX.length, -'.pen'.length));
  const pen = slashed(resolve(weaver.project.root, path));
  return `export * from ${JSON.stringify(pen)};\n${registration(weaver, slashed, pen) ?? ''}`;
}

/**
 * The statements that register the installed ink and bridges, if there are any.
 *
 * @param specify Gives the specifier by which they import a file.
 * @param pen Pen's specifier. By default it is the one that the project can import.
 */
export function registration(
  weaver: OnDemandWeaver,
  specify: (file: string) => string,
  pen: string | undefined = ['penweave/pen', '@penweave/pen'].find((name) =>
    weaver.host.resolve(name, join(weaver.project.root, 'package.json'), 'code'),
  ),
): string | undefined {
  const { host, project } = weaver;
  const { ink, bridges } = discover(weaver);
  if (pen === undefined || (!ink && bridges.length === 0)) return undefined;
  const quote = (file: string): string => JSON.stringify(specify(file));
  const lines = [`import { useBridge, useInk } from ${JSON.stringify(pen)};`];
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
