import { join } from 'node:path';
import { displayPath, failConfig } from '@penweave/problems/internal';
import { isFile } from '../files/paths.ts';
import type { CodeAssistConfig } from './code-assist-config.ts';
import { choiceOf, PREFIX, readText } from './prefs.ts';
import { readProperties } from './properties-file.ts';

/** Every option of code assist. */
export type CodeAssist = Required<Omit<CodeAssistConfig, 'properties'>>;

export const DEFAULT_CODE_ASSIST: CodeAssist = {
  camelCaseMatch: true,
  substringMatch: true,
  visibilityCheck: true,
  deprecationCheck: false,
  forbiddenReferenceCheck: true,
  discouragedReferenceCheck: false,
  forceImplicitQualification: true,
  suggestStaticImports: true,
  fieldPrefixes: [],
  fieldSuffixes: [],
  staticFieldPrefixes: [],
  staticFieldSuffixes: [],
  localPrefixes: [],
  localSuffixes: [],
  argumentPrefixes: [],
  argumentSuffixes: [],
};

/** The prefs file that is read for them, if it exists. */
export function codeAssistFile(root: string, config?: CodeAssistConfig): string {
  return config?.properties ?? join(root, '.settings', `${PREFIX}prefs`);
}

/**
 * Lays the config's options over those of the prefs file. A build never calls this, so a fault in
 * that file concerns only the editor.
 *
 * @throws BuildError if the file is wrong, or was named and is missing.
 */
export function readCodeAssist(root: string, config: CodeAssistConfig = {}): CodeAssist {
  const properties = codeAssistFile(root, config);
  const exists = isFile(properties);
  if (!exists && config.properties !== undefined) {
    const name = displayPath(properties, root);
    failConfig(`The properties file "${name}" does not exist`, ['Check the path.']);
  }
  const stored: Record<string, boolean | string[]> = {};
  for (const property of exists ? readProperties(properties, readText(properties)) : []) {
    const [, key = ''] = property.key.split(`${PREFIX}codeComplete.`);
    if (!Object.hasOwn(DEFAULT_CODE_ASSIST, key)) continue;
    stored[key] = key.endsWith('fixes')
      ? property.value.split(/\s*,\s*/).filter(Boolean)
      : choiceOf(property, property.value, ['enabled', 'disabled']) === 'enabled';
  }
  return { ...DEFAULT_CODE_ASSIST, ...stored, ...config };
}
