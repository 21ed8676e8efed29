import { basename } from 'node:path';
import type { Problem } from '@penweave/problems';
import { parse } from '@penweave/problems/internal/syntax';
import type { CompileInput, CompilerSettings } from '@penweave/project';
import { Visitor } from 'oxc-parser';

/** What Oxc passes through although the output could not run with it. */
export function unsupported(
  { path, format }: CompileInput,
  code: string,
  { compilerOptions }: CompilerSettings,
): Problem[] {
  const mayBeModule = format === 'commonjs' && /^(?:import|export)\b(?! \{\};)/m.test(code);
  const mayDecorate =
    compilerOptions.target !== 'esnext' && /^[\t ]*(?:export (?:default )?)?@|= @/m.test(code);
  if (!mayBeModule && !mayDecorate) return [];

  const parsed = parse('output.jsx', code);
  const refuse = (what: string, fix: string): Problem[] => [
    {
      id: 'unsupported-by-compiler',
      severity: 'error',
      message: `oxc cannot compile ${what} in "${basename(path)}"`,
      span: { path, start: 0, end: 0 },
      notes: [`${fix}, or use the tsc compiler.`],
    },
  ];
  if (mayBeModule && parsed.module.hasModuleSyntax) {
    return refuse(
      'import and export to CommonJS',
      'Set "type": "module" in package.json and an ES "module" in tsconfig.json',
    );
  }
  let isDecorated = false;
  if (mayDecorate)
    new Visitor({ Decorator: () => void (isDecorated = true) }).visit(parsed.program);
  return isDecorated
    ? refuse(
        'standard decorators',
        'Use "experimentalDecorators", or the target esnext for a bundler',
      )
    : [];
}
