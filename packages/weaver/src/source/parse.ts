import { type ParseResult, parseSync, type ParserOptions, rawTransferSupported } from 'oxc-parser';
import type { Problem } from '../problem.ts';

export type ModuleFormat = 'module' | 'commonjs';

export function isSource(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}

let hasRawTransfer = rawTransferSupported();

/**
 * How many more characters of each language go through JSON. Raw transfer is several times faster,
 * but first loads a large reader for that language, which a few small files do not repay.
 */
const jsonAllowance = { typeScript: 20_000, javaScript: 20_000 };

export interface ParseOptions {
  /** How the file will run, if that is known. */
  format?: ModuleFormat;
  /** The only way to read it. By default it is read as whichever kind it is valid as. */
  sourceType?: ModuleFormat | 'unambiguous';
  /** Whether JavaScript may hold JSX. Default: true. */
  jsx?: boolean;
  /** False where only errors, comments or imports are wanted, which is cheaper. Default: true. */
  needsTree?: boolean;
}

/** The one way by which Penweave parses. Check a user's file against the limits first. */
export function parse(path: string, text: string, options: ParseOptions = {}): ParseResult {
  const { format, jsx = true, needsTree = true } = options;
  const lang = languageOf(path, jsx);
  const attempt = (sourceType: ParserOptions['sourceType']): ParseResult =>
    (needsTree ? parseTree : parseSync)(path, text, { lang, sourceType, preserveParens: true });
  if (options.sourceType) return attempt(options.sourceType);
  const known = /\.m[jt]s$/.test(path) ? 'module' : isTypeScript(path) ? undefined : format;
  if (known === 'module') return attempt('module');
  // A file that compiles to CommonJS may still be written with `import`.
  const guessed = attempt('unambiguous');
  if (guessed.errors.length === 0 || guessed.module.hasModuleSyntax) return guessed;
  const commonJs = attempt('commonjs');
  return commonJs.errors.length < guessed.errors.length ? commonJs : guessed;
}

function languageOf(path: string, jsx: boolean): ParserOptions['lang'] {
  if (isDeclarationFile(path)) return 'dts';
  if (isTypeScript(path)) return path.endsWith('x') ? 'tsx' : 'ts';
  return jsx ? 'jsx' : 'js';
}

function parseTree(path: string, text: string, options: ParserOptions): ParseResult {
  const language = options.lang?.startsWith('js') ? 'javaScript' : 'typeScript';
  jsonAllowance[language] -= text.length;
  if (hasRawTransfer && jsonAllowance[language] < 0) {
    try {
      return parseSync(path, text, { ...options, rawTransfer: true });
    } catch (error) {
      // The fast way reserves gigabytes of address space, which a limited process is refused.
      if (error instanceof RangeError && /call stack/.test(error.message)) throw error;
      hasRawTransfer = false;
    }
  }
  return parseSync(path, text, options);
}

export function syntaxProblems(path: string, { errors }: ParseResult): Problem[] {
  return errors
    .filter((error) => (error.severity as string) === 'Error')
    .map(({ message, labels: [label], helpMessage }) => ({
      id: 'syntax-error',
      severity: 'error',
      message,
      span: { path, start: label?.start ?? 0, end: label?.end ?? 0 },
      notes: helpMessage ? [helpMessage] : [],
    }));
}
