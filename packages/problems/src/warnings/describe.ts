import { JAVA_TOKENS } from './java-tokens.ts';
import { KINDS, defaultLevel, kindOf } from './kinds.ts';
import { DEFAULT_OPTIONS, TOKENS } from './tokens.ts';
import type { Token } from './tokens.ts';

/** Every word that `-warn:` knows, for help and documentation. */
export interface TokenGuide {
  /** `+` if all that a token stands for is on by default, `-` if none of it is. */
  tokens: { name: string; about: string; mark: '+' | '-' | '+/-'; finders: string[] }[];
  /** The ids of problems with aspects and settings. */
  projectIds: string[];
  /** The reasons why ecj's other tokens have no counterpart. */
  javaOnly: Record<string, string>;
}

/** Lists the warning tokens. */
export function describeTokens(): TokenGuide {
  return {
    tokens: Object.entries(TOKENS).map(([name, token]) => ({
      name,
      about: token.about,
      mark: markOf(token),
      finders: [...new Set(token.ids.map((id) => kindOf(id)!.finder))],
    })),
    projectIds: Object.keys(KINDS).filter((id) => kindOf(id)!.finder === 'project'),
    javaOnly: JAVA_TOKENS,
  };
}

function markOf({ ids, option }: Token): '+' | '-' | '+/-' {
  const parts = ids.map((id) => defaultLevel(id) !== 'ignore');
  if (option) parts.push(DEFAULT_OPTIONS[option] === true);
  return parts.every(Boolean) ? '+' : parts.some(Boolean) ? '+/-' : '-';
}
