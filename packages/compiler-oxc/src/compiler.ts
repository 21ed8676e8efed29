import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type { Problem, SourceText } from '@penweave/problems';
import type { CompileInput, CompileOutput, Compiler, CompilerSettings } from '@penweave/project';
import { isolatedDeclaration, transform } from 'oxc-transform';
import type { OxcError, TransformOptions } from 'oxc-transform';
import { transformOptions } from './options.ts';
import { unsupported } from './unsupported.ts';

/** Oxc: strips types file by file, on all cores, and checks nothing. */
export const oxc: Compiler = {
  open(settings) {
    const options = transformOptions(settings);
    const { isolatedDeclarations } = settings.compilerOptions;
    return {
      emit: (files) => Promise.all(files.map((file) => emit(file, options, settings))),
      emitEarly: (file) => emit(file, options, settings),
      // Without a checker, declarations can come only from types that are written out.
      declare: isolatedDeclarations
        ? (files) => Promise.all(files.map((file) => declare(file, settings)))
        : undefined,
    };
  },
};

async function emit(
  file: CompileInput,
  options: TransformOptions,
  settings: CompilerSettings,
): Promise<CompileOutput> {
  const { path, text, format } = file;
  const { code, map, errors, helpersUsed } = await transform(path, text, {
    ...options,
    sourceType: format === 'module' ? 'module' : 'unambiguous',
  });
  const problems = errors.map((error) => toProblem(file, error));
  if (problems.some(({ severity }) => severity === 'error')) return { path, problems };

  const [helper] = Object.values(helpersUsed);
  if (helper !== undefined && !canImport(settings.outDir, helper)) {
    problems.push({
      id: 'missing-helpers',
      severity: 'error',
      message: `"${basename(path)}" needs the package "@oxc-project/runtime" once compiled`,
      notes: [
        'Oxc imports its helpers from there. Add it to the dependencies, or use the tsc compiler.',
      ],
    });
  }
  problems.push(...unsupported(file, code, settings));
  // A file with nothing but types is an empty module, in either format.
  return {
    path,
    code: format === 'commonjs' ? code.replace(/^export \{\};\n$/m, '') : code,
    map,
    problems,
  };
}

async function declare(
  file: SourceText,
  { compilerOptions, declarationMaps }: CompilerSettings,
): Promise<CompileOutput> {
  const { path, text } = file;
  if (!/\.[cm]?tsx?$/.test(path)) return { path };
  const stripInternal = Boolean(compilerOptions.stripInternal);
  const { code, map, errors } = await isolatedDeclaration(path, text, {
    stripInternal,
    sourcemap: declarationMaps,
  });
  return { path, code, map, problems: errors.map((error) => toProblem(file, error)) };
}

function canImport(from: string, specifier: string): boolean {
  try {
    return Boolean(createRequire(join(from, 'index.js')).resolve(specifier));
  } catch {
    return false;
  }
}

function toProblem({ path, text }: SourceText, error: OxcError): Problem {
  const [, code, message = error.message] = /^TS\(?(\d+)\)?: (.*)/s.exec(error.message) ?? [];
  const [label] = error.labels;
  // The transformer counts in bytes.
  const offset = (bytes: number): number => Buffer.from(text).toString('utf8', 0, bytes).length;
  return {
    id: code ? `ts${code}` : 'syntax-error',
    severity: (error.severity as string) === 'Error' ? 'error' : 'warning',
    message,
    span: label && { path, start: offset(label.start), end: offset(label.end) },
    notes: error.helpMessage ? [error.helpMessage] : [],
  };
}
