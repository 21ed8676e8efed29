import type { LocatedProblem } from '@penweave/problems';
import { followed } from '../links.ts';
import { RUNTIME } from '../runtime.ts';

/** Test runners that read and run the program's files themselves, and what weaves in each. */
const RUNNERS: [script: RegExp, name: string, remedy: string][] = [
  [/[\\/]jest(?:-cli)?[\\/]bin[\\/]jest\.js$/, 'Jest', '"preset": "@penweave/jest"'],
  [/[\\/]vitest[\\/]vitest\.mjs$/, 'Vitest', 'the plug-in of @penweave/unplugin/vite'],
];

/** An earlier Bun runs no CommonJS that a plug-in has loaded, and an earlier Deno hangs. */
const OLDEST = { bun: ['Bun', '1.5'], deno: ['Deno', '2.9'] } as const;

/** The release to upgrade to, if this one is too old. */
function neededRelease(): string | undefined {
  if (RUNTIME === 'node') return undefined;
  const [name, oldest] = OLDEST[RUNTIME];
  const isOlder = process.versions[RUNTIME]!.localeCompare(oldest, 'en', { numeric: true }) < 0;
  return isOlder ? `${name} ${oldest} or later` : undefined;
}

/** What keeps the loader from weaving in this process, though it has been asked to. */
export function limitsHere(): LocatedProblem[] {
  const needed = neededRelease();
  if (needed !== undefined) {
    const message = `Penweave's loader needs ${needed}, and this is ${process.versions[RUNTIME]}`;
    const notes = ['Upgrade it, or weave ahead of time with "penweave build".'];
    return [{ id: 'cannot-load', severity: 'error', message, notes }];
  }
  const script = followed(process.argv[1] ?? '');
  return RUNNERS.filter(([pattern]) => pattern.test(script)).map(([, name, remedy]) => ({
    id: 'loader-bypassed',
    severity: 'warning',
    message: `${name} loads the code under test itself, so Penweave's loader does not weave it`,
    notes: [`Put ${remedy} in ${name}'s config instead.`],
  }));
}
