import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const readFixture = (name) => readFileSync(fixture(name), 'utf8');

export const PREFIX = 'org.eclipse.jdt.core.formatter.';
export const ECLIPSE = JSON.parse(readFixture('eclipse-formatter.json'));

/** JDT's defaults, by key less the prefix. */
export const DEFAULTS = Object.fromEntries(
  Object.entries(ECLIPSE.defaults).map(([key, value]) => [key.replace(PREFIX, ''), value]),
);
