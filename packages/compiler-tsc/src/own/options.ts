import type { CompilerSettings } from '@penweave/project';
import { failConfig } from '@penweave/problems/internal';
import type ts from 'typescript-5';
import type { Diagnostic, RawCompilerOptions } from 'typescript/proto';
import { forTheBuild, settingsErrors } from '../options.ts';
import type { Api } from './api.ts';
import { toDiagnostic } from './diagnostics.ts';

export interface OwnSettings {
  options: ts.CompilerOptions;
  projectReferences?: readonly ts.ProjectReference[];
  errors: Diagnostic[];
}

/** Has the project's TypeScript read the tsconfig, so that its own defaults apply. */
export function readOwnOptions(api: Api, settings: CompilerSettings): OwnSettings {
  const { root, tsconfig, compilerOptions, args } = settings;
  const unreadable: ts.Diagnostic[] = [];
  const file = api.getParsedCommandLineOfConfigFile(
    tsconfig!,
    {},
    {
      ...api.sys,
      readDirectory: () => [],
      onUnRecoverableConfigFileDiagnostic: (found) => unreadable.push(found),
    },
  );
  // The build names outputs and weaves by these two, which the config may have changed.
  const { target, module, useDefineForClassFields } = compilerOptions;
  const own = api.convertCompilerOptionsFromJson({ target, module }, root);
  const extra = api.parseCommandLine(args);
  const merged = {
    ...file?.options,
    ...(target && { target: own.options.target }),
    ...(module && { module: own.options.module }),
    ...(useDefineForClassFields === false && { useDefineForClassFields }),
    ...extra.options,
  };
  if (merged.outFile || merged.out) {
    failConfig('"outFile" joins the sources into one file, which the build cannot do', [
      'Replace it with "outDir", and have a bundler join the output.',
    ]);
  }
  const found = [...unreadable, ...(file?.errors ?? own.errors), ...extra.errors];
  if (found.length === 0) found.push(...own.errors);
  const errors = found.map((each) => toDiagnostic(api, each));
  // The two releases agree on the names and the values of the options that are touched.
  const options = forTheBuild(merged as RawCompilerOptions, settings) as ts.CompilerOptions;
  return {
    options,
    projectReferences: file?.projectReferences,
    errors: settingsErrors(errors, extra),
  };
}
