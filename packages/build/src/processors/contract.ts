import type { Severity } from '@penweave/problems';
import type { Config } from '@penweave/project';
import type { Declaration } from './model/declaration.ts';

/** What a processor may know and do. */
export interface ProcessorContext {
  /** From 1. Each later round sees the files that the one before has generated. */
  round: number;
  /** From `-Akey=value`. A key alone has the value `true`. */
  options: Readonly<NonNullable<NonNullable<Config['processors']>['options']>>;
  /** The processor's own, for what it gathers from call to call. Each build starts it empty. */
  state: Record<string, unknown>;
  /** Adds a file to the build. Its path is from the folder of generated sources. */
  generate(path: string, text: string): void;
  /** The specifier by which the generated file at `path` imports the module of a declaration. */
  specifier(path: string, declaration: Declaration): string;
  /** Reads a file by its path from the project root. A change to it runs the processors again. */
  readFile(path: string): string | undefined;
  /** Reports a problem, by default at the declaration at hand. An error fails the build. */
  report(severity: Severity, message: string, at?: Declaration): void;
}

/**
 * The default export of a `processor` provider, or of a module that `-processor` names.
 *
 * @example
 * export default {
 *   annotations: ['describe'],
 *   process({ name, members }, { generate }) {
 *     generate(`${name}.keys.ts`, `export default ${JSON.stringify(members.map((m) => m.name))};`);
 *   },
 * } satisfies Processor;
 */
export interface Processor {
  /** The names of the decorators and tags that it wants, without `@`; `*` stands for any. */
  annotations: readonly string[];
  /** The keys of `-A` that it reads. */
  options?: readonly string[];
  /** Gets each declaration that has one of the annotations, in the order of paths and lines. */
  process(declaration: Declaration, context: ProcessorContext): void | Promise<void>;
  /** Is called once, when the rounds bring nothing new. What it generates is processed as well. */
  finish?(context: ProcessorContext): void | Promise<void>;
}

/** What the processors of a build are doing. Paths are absolute. */
export type ProcessingEvent =
  | {
      type: 'round';
      /** From 1. */
      round: number;
      /** The files that are new in this round. */
      files: string[];
      /** The wanted annotations that those files hold. */
      annotations: string[];
      /** Set on the empty round that ends the processing. */
      isLast: boolean;
    }
  | {
      type: 'process';
      /** The name of the processor that is called. */
      processor: string;
      /** Those of the declaration that it wants. */
      annotations: string[];
      /** The qualified name of the declaration. */
      declaration: string;
    };
