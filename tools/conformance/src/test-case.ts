import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parse } from 'yaml';

/** One way to run one file of test262. Most files have two: sloppy and strict. */
export interface TestCase {
  /** Below the checkout, with ` (strict)` added for that run. */
  id: string;
  path: string;
  source: string;
  includes: string[];
  isModule: boolean;
  isAsync: boolean;
  /** The error that must be thrown, if any. */
  negative?: { phase: string; type: string };
}

interface FrontMatter {
  flags?: string[];
  includes?: string[];
  negative?: TestCase['negative'];
}

export function listTestFiles(checkout: string, folder: string, filter: string): string[] {
  if (!existsSync(join(checkout, folder))) return [];
  return readdirSync(join(checkout, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll(sep, '/')}`)
    .filter((path) => path.endsWith('.js') && !path.includes('_FIXTURE') && path.includes(filter))
    .toSorted();
}

export function readTestCases(checkout: string, file: string): TestCase[] {
  const path = join(checkout, file);
  const source = readFileSync(path, 'utf8');
  const yaml = /\/\*---([^]*?)---\*\//.exec(source)?.[1]?.replaceAll(/\r\n?/g, '\n') ?? '';
  const { flags = [], includes = [], negative }: FrontMatter = parse(yaml) ?? {};
  const has = (flag: string): boolean => flags.includes(flag);
  // Such a test would wait for good, as this thread can block.
  if (has('CanBlockIsFalse')) return [];
  const harness = [
    'assert.js',
    'sta.js',
    ...(has('async') ? ['doneprintHandle.js'] : []),
    ...includes,
  ];
  const plain = {
    id: file,
    path,
    source,
    includes: has('raw') ? [] : harness,
    isModule: has('module'),
    isAsync: has('async'),
    negative,
  };
  const strict = { ...plain, id: `${file} (strict)`, source: `"use strict";${source}` };
  if (has('onlyStrict')) return [strict];
  return has('noStrict') || has('raw') || has('module') ? [plain] : [plain, strict];
}
