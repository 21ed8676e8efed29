// Woven CommonJS requires its aspects. On Node 20, what a required ES module imports passes no hook
// at all, so aspects are sent through the hooks before the program starts.
import { Module } from 'node:module';
import { pathToFileURL } from 'node:url';
import { hasFix } from './node-release.ts';

/** Earlier releases may take a module that is linked and has not run for one in a cycle. */
const REQUIRES_LINKED_SINCE = { 20: '20.20', 22: '22.18', 23: '24' };

/** Why a module could not be linked. Node would meet a `require` of it with a failed assertion. */
export const linkFailures: Map<string, Error> = new Map();

const canRequireLinked = (): boolean => hasFix(REQUIRES_LINKED_SINCE);

export const moduleUrl = (code: string): string =>
  `data:text/javascript,${encodeURIComponent(code)}`;

/** The text of a module that has these linked, and runs none of them: its first import throws. */
function linkingModule(specifiers: readonly string[]): string {
  const all = [moduleUrl('throw { linked: true }'), ...specifiers];
  return all.map((specifier) => `import ${JSON.stringify(specifier)};`).join('');
}

/** Sends modules and all that they import through the hooks. */
export async function linkAhead(paths: readonly string[]): Promise<void> {
  const link = (path: string): Promise<unknown> => {
    const url = pathToFileURL(path).href;
    return import(canRequireLinked() ? moduleUrl(linkingModule([url])) : url);
  };
  // A module's own fault shows again when the program imports it.
  await Promise.all(
    paths.map((path) =>
      link(path).catch((error: unknown) => error instanceof Error && linkFailures.set(path, error)),
    ),
  );
}

/** Keeps the entry point waiting for `link`, since Node waits for nothing that `--require` does. */
export function linkBeforeMain(link: () => Promise<void>): void {
  const { runMain } = Module;
  // Outside the promise, what the program throws is an uncaught exception as usual.
  Module.runMain = (...args) => void link().then(() => setImmediate(runMain, ...args));
}
