import { isCode, isJavaScript } from '../files/kinds.ts';
import type { Project } from './project.ts';

/** Whether a source goes through the compiler, and so is known to its checker. */
export function isCompiled({ compilerOptions, tsconfig, config }: Project, path: string): boolean {
  const compilesJs = Boolean(compilerOptions.allowJs ?? compilerOptions.checkJs);
  if (isJavaScript(path)) return compilesJs && Boolean(tsconfig ?? config.target);
  return isCode(path) && (compilesJs || !path.endsWith('.jsx'));
}
