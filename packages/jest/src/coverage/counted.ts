import { runInNewContext } from 'node:vm';
import type { SourceMapInput } from '@jridgewell/trace-mapping';

/** Lines count from 1, and columns from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** What Istanbul writes into a file: the places that have counters, by their numbers. */
export interface CoverageTable {
  statementMap: Record<string, Range>;
  fnMap: Record<string, { decl: Range }>;
  branchMap: Record<string, { type: string; loc: Range; locations: Range[] }>;
  /** Present if the places are in compiled code, and not in what the transformer was given. */
  inputSourceMap?: SourceMapInput;
  hash: string;
}

/** Code with Istanbul's counters. */
export interface Counted {
  table: CoverageTable;
  /** The table as the code has it. */
  literal: string;
  /** The function through which the code reaches its counters. */
  name: string;
}

const TABLE = /\bfunction (cov_\w+)\(\) ?\{[^]*?\bvar coverageData ?= ?([^]*?);\s*var coverage ?=/;

/** Gives nothing if the code has no counters, as after `istanbul ignore file`. */
export function readCounted(code: string): Counted | undefined {
  const [, name, literal] = TABLE.exec(code) ?? [];
  if (name === undefined || literal === undefined) return undefined;
  return { name, literal, table: runInNewContext(`(${literal})`) };
}
