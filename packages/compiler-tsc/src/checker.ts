// The checker alone, for the loader and the bundler plug-in. It is no API for others.
import { resolve } from 'node:path';
import type { CompilerSettings } from '@penweave/project';
import type { Checker } from '@penweave/project/internal';
import { isLibrary } from './library.ts';
import type { ProgramSettings } from './options.ts';
import { startOracle } from './oracle/start-oracle.ts';

export { apiOptions } from './server/api-options.ts';
export { checkTypeScript } from './typescript-version.ts';

export function startChecker(settings: CompilerSettings): Checker {
  const oracle = startOracle(settings.root);
  let options: ProgramSettings | undefined;
  let given: ReadonlyMap<string, string> = new Map();
  return {
    update(texts) {
      oracle.update((given = texts), (options ??= oracle.readOptions(settings)));
    },
    ask: (path, questions) => oracle.ask(path, questions),
    describe: (path, start, end) => oracle.describe(path, start, end),
    inputs: () =>
      oracle
        .fileNames()
        .filter((name) => !isLibrary(name))
        .map((name) => resolve(name))
        .filter((path) => !given.has(path)),
    close: () => oracle.close(),
  };
}
