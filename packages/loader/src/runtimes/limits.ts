import { Module } from 'node:module';
import type { LocatedProblem } from '@penweave/problems';
import { followed } from '../links.ts';
import { RUNTIME } from '../runtime.ts';

/** Test runners that read and run the program's files themselves, and what weaves in each. */
const RUNNERS: [script: RegExp, name: string, remedy: string][] = [
  [/[\\/]jest(?:-cli)?[\\/]bin[\\/]jest\.js$/, 'Jest', '"preset": "@penweave/jest"'],
  [/[\\/]vitest[\\/]vitest\.mjs$/, 'Vitest', 'the plug-in of @penweave/unplugin/vite'],
];

/** What keeps the loader from weaving in this process, though it has been asked to. */
export function limitsHere(): LocatedProblem[] {
  if (RUNTIME === 'deno' && !('registerHooks' in Module)) {
    const message = `Deno ${process.versions.deno} has no hooks through which to weave`;
    const notes = ['Upgrade Deno, or weave ahead of time with "penweave build".'];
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
