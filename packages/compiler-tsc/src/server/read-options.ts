import type { CompilerSettings } from '@penweave/project';
import { mergeOptions, ownConfig } from '../options.ts';
import type { ProgramSettings } from '../options.ts';
import type { Server } from './server.ts';

export async function readOptions(
  server: Server,
  settings: CompilerSettings,
): Promise<ProgramSettings> {
  const { tsconfig, args } = settings;
  const [file, own, extra] = await Promise.all([
    tsconfig ? server.request('parseConfigFile', { file: tsconfig }) : undefined,
    server.request('parseJsonConfigFileContent', ownConfig(settings)),
    server.request('parseCommandLine', { commandLine: args }),
  ]);
  return mergeOptions(settings, file, own, extra);
}
