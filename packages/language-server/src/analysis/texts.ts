import { readFileSync } from 'node:fs';
import type { Problem } from '@penweave/problems';
import { problemsOf } from '@penweave/problems/internal';
import { parse, syntaxProblems } from '@penweave/problems/internal/syntax';
import {
  checkLimits,
  decode,
  encodingOf,
  isCode,
  isDeclaration,
  isFile,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import type { Documents } from '../documents/documents.ts';

const isSource = (path: string): boolean => isCode(path) || isDeclaration(path);

/** Whether a file may write a pattern. */
export const usesAspectApi = (text: string): boolean => /penweave\/aspect['"]/.test(text);

function parses(path: string, text: string): boolean {
  return syntaxProblems(path, parse(path, text, { needsTree: false })).length === 0;
}

/**
 * The text of each file as the analysis sees it: the editor's or the disk's, when it last parsed.
 * Half-typed code declares nothing, and would leave every pointcut that names it dead.
 */
export class Texts {
  /** Of the files read so far, those that may write a pattern. */
  readonly withPatterns: Set<string> = new Set();
  readonly #project: Project;
  readonly #documents: Documents;
  readonly #texts = new Map<string, string | undefined>();
  readonly #faults = new Map<string, readonly Problem[]>();

  constructor(project: Project, documents: Documents) {
    this.#project = project;
    this.#documents = documents;
  }

  /** Every file that has been asked for, found or not. */
  get paths(): Iterable<string> {
    return this.#texts.keys();
  }

  has(path: string): boolean {
    return this.#texts.has(path);
  }

  read(path: string): string | undefined {
    if (!this.#texts.has(path)) {
      const open = this.#documents.at(path)?.getText();
      const text = this.#load(path, open);
      const isHalfTyped = open !== undefined && text !== undefined && !this.#isWhole(path, text);
      this.#keep(path, isHalfTyped ? (this.#load(path, undefined) ?? text) : text);
    }
    return this.#texts.get(path);
  }

  /** Looks at a file again, and says whether its text is now another. */
  refresh(path: string): boolean {
    if (!this.#texts.has(path)) return false;
    const old = this.#texts.get(path);
    const text = this.#load(path, this.#documents.at(path)?.getText());
    if (text === old) return false;
    if (old !== undefined && text !== undefined && !this.#isWhole(path, text)) return false;
    this.#keep(path, text);
    return true;
  }

  /** Why a file that exists has no text. */
  faultsOf(path: string): readonly Problem[] {
    return this.#faults.get(path) ?? [];
  }

  #keep(path: string, text: string | undefined): void {
    this.#texts.set(path, text);
    if (isCode(path) && usesAspectApi(text ?? '')) this.withPatterns.add(path);
    else this.withPatterns.delete(path);
  }

  #isWhole(path: string, text: string): boolean {
    return !isSource(path) || parses(path, text);
  }

  #load(path: string, open: string | undefined): string | undefined {
    this.#faults.delete(path);
    try {
      if (open === undefined && !isFile(path)) return undefined;
      const text = open ?? decode(readFileSync(path), path, encodingOf(this.#project, path));
      if (isSource(path)) checkLimits(path, text);
      return text;
    } catch (error) {
      const span = { path, start: 0, end: 0 };
      const faults = problemsOf(error).map((problem) => ({ ...problem, span }));
      this.#faults.set(path, faults);
      return undefined;
    }
  }
}
