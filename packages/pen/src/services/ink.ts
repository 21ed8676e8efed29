import { registerProvider, resolveProvider, watchProviders } from '@penweave/registry';
import type { Provider } from '@penweave/registry';
import type { AbstractAppender } from '../appenders/abstract-appender.ts';
import type { Appender } from '../appenders/appender.ts';
import { guarded } from '../appenders/guarded.ts';
import { printToConsole } from '../appenders/platform-console.ts';
import { PrettyFormatter } from '../formatters/pretty-formatter.ts';
import { text, withMethod } from '../options/check.ts';
import { reportFailure } from '../records/failures.ts';
import { shared } from '../runtime/shared.ts';

/**
 * An endpoint for the records of loggers that have no appenders. An ink's package names the module
 * under `penweave.services.ink` in its manifest, and the module's default export is the ink.
 */
export interface Ink {
  /** For an ink given to `useInk`: what `PENWEAVE_INK` and failures call it. */
  readonly name: string;
  /**
   * Makes the endpoint, when the first record needs it. Pen has applied levels, filters and
   * redaction by then, so the endpoint should output every record that it gets.
   */
  createEndpoint(): Appender;
}

const state = shared('ink', () => ({
  isWatched: false,
  choice: undefined as { provider: Provider<Ink> | undefined } | undefined,
  endpoint: undefined as AbstractAppender | undefined,
  withdraw: undefined as (() => void) | undefined,
}));

/**
 * Settles which ink is to be used, without loading it.
 *
 * @throws RegistryError if two are of equal standing, or `PENWEAVE_INK` names none.
 */
export function chooseInk(): Provider<Ink> | undefined {
  if (!state.isWatched) {
    state.isWatched = true;
    watchProviders('ink', forgetInk);
  }
  return (state.choice ??= { provider: resolveProvider<Ink>('ink') }).provider;
}

function forgetInk(): void {
  void state.endpoint?.close();
  state.choice = state.endpoint = undefined;
}

/**
 * Chooses the ink by hand, as a bundle must, or to give it options. It wins over installed inks,
 * unless `PENWEAVE_INK` names one, and replaces an earlier call's.
 * Returns a function that takes the choice back.
 */
export function useInk(ink: Ink): () => void {
  withMethod('useInk: the ink', ink, 'createEndpoint');
  const name = text("useInk: the ink's name", ink.name);
  state.withdraw?.();
  return (state.withdraw = registerProvider('ink', name, ink));
}

function openEndpoint(): AbstractAppender {
  // An ink that logs as it loads gets the console meanwhile; one that fails leaves it in place.
  state.endpoint = guarded(consoleEndpoint());
  try {
    const provider = chooseInk();
    if (provider) {
      const ink = withMethod(`The ink "${provider.name}"`, provider.load(), 'createEndpoint');
      state.endpoint = guarded(
        withMethod(`The endpoint of "${provider.name}"`, ink.createEndpoint(), 'publish'),
      );
    }
  } catch (error) {
    reportFailure(
      undefined,
      undefined,
      error,
      'The ink could not start, so records go to the console',
    );
  }
  return state.endpoint;
}

function consoleEndpoint(): Appender {
  const formatter = new PrettyFormatter({ colors: false });
  return { publish: (record) => printToConsole(record.level, formatter.format(record)) };
}

/** The endpoint, if a record has needed it. */
export function openedEndpoint(): AbstractAppender | undefined {
  return state.endpoint;
}

export function inkEndpoint(): AbstractAppender {
  return state.endpoint ?? openEndpoint();
}
