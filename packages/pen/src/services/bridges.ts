import { findProviders, registerProvider, watchProviders } from '@penweave/registry';
import { text, withMethod } from '../options/check.ts';
import { reportFailure } from '../records/failures.ts';
import { shared } from '../runtime/shared.ts';

/**
 * Routes another logging API into pen. A bridge's package names the module under
 * `penweave.services.bridge` in its manifest, and the module's default export is the bridge. The
 * module may import pen, but must not use it before `install`.
 */
export interface Bridge {
  /** A bridge given to `useBridge` replaces an installed one of this name. */
  readonly name: string;
  /**
   * Takes the other API over, and may return a function that gives it back. Pen calls this once, at
   * the first `getLogger` or template. While `isWriting()` is true, calls must not come into pen.
   */
  install(): void | (() => void);
}

interface Installed {
  /** The module's path, or the provider itself for one that was registered. */
  source: unknown;
  uninstall?: void | (() => void);
}

const state = shared('bridges', () => ({
  isStarted: false,
  installed: new Map<string, Installed>(),
}));

export function startBridges(): void {
  if (state.isStarted) return;
  state.isStarted = true;
  watchProviders('bridge', updateBridges);
  updateBridges();
}

/**
 * Installs a bridge by hand, as a bundle must, or to give it options. It replaces an installed
 * bridge of the same name. Returns a function that takes it away.
 */
export function useBridge(bridge: Bridge): () => void {
  withMethod('useBridge: the bridge', bridge, 'install');
  const withdraw = registerProvider(
    'bridge',
    text("useBridge: the bridge's name", bridge.name),
    bridge,
  );
  startBridges();
  return withdraw;
}

function updateBridges(): void {
  attempt('Bridges could not be looked for', () => {
    const providers = findProviders<Bridge>('bridge');
    for (const [name, { source, uninstall }] of state.installed) {
      if (providers.some((provider) => (provider.file ?? provider) === source)) continue;
      state.installed.delete(name);
      if (typeof uninstall === 'function')
        attempt(`The bridge "${name}" could not be removed`, uninstall);
    }
    for (const provider of providers) {
      if (state.installed.has(provider.name)) continue;
      const installed: Installed = { source: provider.file ?? provider };
      state.installed.set(provider.name, installed);
      attempt(`The bridge "${provider.name}" could not be installed`, () => {
        installed.uninstall = withMethod('A bridge', provider.load(), 'install').install();
      });
    }
  });
}

function attempt(message: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    reportFailure(undefined, undefined, error, message);
  }
}
