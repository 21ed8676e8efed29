import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type { Span } from '@penweave/problems';
import { failConfig } from '@penweave/problems/internal';
import type * as Jsonc from 'jsonc-parser';
import { readSettingsFile } from './decode.ts';

export type KeyPath = readonly (string | number)[];

/** A JSON file, in which comments and trailing commas are allowed. */
export interface JsonFile {
  path: string;
  value: Record<string, unknown>;
  /** Where a value, or its key, is written. */
  spanOf(keys: KeyPath, part?: 'key'): Span | undefined;
  /** Where a string is written, anywhere below a top-level key. */
  find(key: string, text: string): Span | undefined;
}

// Most files are plain JSON and have no faults, and then this parser is never loaded.
const jsonc = (): typeof Jsonc => createRequire(import.meta.url)('jsonc-parser');
const PARSE_OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

export function readJsonFile(path: string, text: string = readSettingsFile(path)): JsonFile {
  refuseDeep(text, path);
  const value = parse(text, path) ?? {};
  if (typeof value !== 'object' || Array.isArray(value)) {
    failConfig(`${basename(path)} must hold an object`, [], { path, start: 0, end: 1 });
  }
  const nodeAt = (keys: KeyPath): Jsonc.Node | undefined => {
    const tree = jsonc().parseTree(text, [], PARSE_OPTIONS);
    return tree && jsonc().findNodeAtLocation(tree, [...keys]);
  };
  const span = (node?: Jsonc.Node): Span | undefined =>
    node && { path, start: node.offset, end: node.offset + node.length };
  return {
    path,
    value: value as JsonFile['value'],
    spanOf: (keys, part) => span(part ? nodeAt(keys)?.parent?.children?.[0] : nodeAt(keys)),
    find: (key, wanted) => span(findString(nodeAt([key]), wanted)),
  };
}

/** All that reads a value does so by recursion. */
const MAX_DEPTH = 200;

function refuseDeep(text: string, path: string): void {
  if (text.split(/[[{]/, MAX_DEPTH + 1).length <= MAX_DEPTH) return;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|[[\]{}]/g)) {
    if (token.length === 1) depth += '[{'.includes(token) ? 1 : -1;
    if (depth <= MAX_DEPTH) continue;
    const message = `${basename(path)} is nested more than ${MAX_DEPTH} levels deep`;
    failConfig(message, [], { path, start: index, end: index + 1 });
  }
}

function parse(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: Jsonc.ParseError[] = [];
    const value: unknown = jsonc().parse(text, errors, PARSE_OPTIONS);
    const [first] = errors;
    if (!first) return value;
    const words = jsonc()
      .printParseErrorCode(first.error)
      .replace(/\B(?=[A-Z])/g, ' ');
    const span = { path, start: first.offset, end: first.offset + first.length };
    return failConfig(`${basename(path)} is not valid JSON: ${words.toLowerCase()}`, [], span);
  }
}

function findString(node: Jsonc.Node | undefined, text: string): Jsonc.Node | undefined {
  if (node?.type === 'string') return node.value === text ? node : undefined;
  const children = node?.type === 'property' ? node.children?.toReversed() : node?.children;
  return children?.map((child) => findString(child, text)).find(Boolean);
}
