import type { LintSettings } from '@penweave/weaver';
import { KINDS, WEAVER_KINDS, defaultLevel } from './kinds.ts';
import type { Level } from './kinds.ts';
import { DEFAULT_OPTIONS } from './tokens.ts';
import type { WarningOptions } from './tokens.ts';

export type TaskPriority = 'high' | 'normal' | 'low';

/** One step in setting severities: the text after `-warn:` or `-err:`, or an Eclipse prefs file. */
export interface WarningRule {
  /** What follows `-warn:`, such as `+fallthrough,-deprecation`. */
  warn?: string;
  /** What follows `-err:`. */
  err?: string;
  /** The path of an Eclipse prefs file. */
  properties?: string;
}

/** Access rules that bind only some of the sources. */
export interface AccessRuleGroup {
  /** Patterns of the importing files. Default: all. */
  from?: string | string[];
  /** Such as `+lodash/get` and `-lodash`. The first that matches an import decides. */
  rules: string[];
  /** Shown with each import that these rules discourage or forbid. */
  reason?: string;
}

/** The keys of the config that control problems. */
export interface WarningsConfig {
  /** Severities by token or id, applied in order. */
  warnings?: Record<string, Level>;
  /** Applied in order after `warnings`, by ecj's rules. */
  warningRules?: WarningRule[];
  /** How many problems are reported for one file. Default: 100. */
  maxProblems?: number;
  /** Whether any warning fails the build. */
  failOnWarning?: boolean;
  /** What `tasks` looks for in comments. */
  tasks?: { tags?: Record<string, TaskPriority>; caseSensitive?: boolean };
  /** The project's own JSDoc tags, without the `@`. */
  docTags?: string[];
  /** `+pattern` allows an import, `~pattern` discourages it, `-pattern` forbids it. */
  accessRules?: (string | AccessRuleGroup)[];
}

/** What the config and the flags come to. */
export interface WarningSettings {
  /** By id. A provider need not look for a problem that is `ignore` here. */
  severities: Record<string, Level>;
  /** The ids whose severity the user has set. */
  chosen: string[];
  /** What becomes of a warning whose id is not in `severities`. */
  others: Level;
  options: WarningOptions;
  maxProblems: number;
  taskTags: Record<string, TaskPriority>;
  tasksAreCaseSensitive: boolean;
}

export interface WarningPolicy extends WarningSettings, Pick<WarningsConfig, 'failOnWarning'> {}

export function defaultSettings(): WarningSettings {
  return {
    severities: Object.fromEntries(Object.keys(KINDS).map((id) => [id, defaultLevel(id)])),
    chosen: [],
    others: 'warning',
    options: { ...DEFAULT_OPTIONS },
    maxProblems: 100,
    taskTags: { TODO: 'normal', FIXME: 'high', XXX: 'normal' },
    tasksAreCaseSensitive: true,
  };
}

export function choose(settings: WarningSettings, id: string, level: Level): void {
  settings.severities[id] = level;
  if (!settings.chosen.includes(id)) settings.chosen.push(id);
}

export function weaverLint({ severities }: WarningSettings): LintSettings {
  return Object.fromEntries(Object.keys(WEAVER_KINDS).map((id) => [id, severities[id]]));
}
