import type { Severity, lintDefaults } from '@penweave/weaver';

export type Level = Severity | 'ignore';

/**
 * Who finds a kind of problem. `oxlint with types` builds a program of its own; the `project` kinds
 * are about aspects and settings, not about a source.
 */
export type Finder = 'TypeScript' | 'oxlint' | 'oxlint with types' | 'build' | 'project';

interface Kind {
  finder: Finder;
  /** Its severity unless the user sets one. Default: `ignore`. */
  level?: Level;
}

const typescript: Kind = { finder: 'TypeScript' };
/** The type check finds these on its way, so they cost a default build nothing. */
const free: Kind = { finder: 'TypeScript', level: 'warning' };
const oxlint: Kind = { finder: 'oxlint' };
const typed: Kind = { finder: 'oxlint with types' };
const project = { finder: 'project', level: 'warning' } as const;

/** Written out, since importing the weaver is too slow for a build with nothing to do. */
export const WEAVER_KINDS = {
  'advice-did-not-match': project,
  'unknown-type': project,
  'unknown-member': project,
  'unknown-annotation': project,
  'cannot-weave': project,
  'undecided-type': project,
  'already-woven': project,
  'aspect-switched-off': { finder: 'project', level: 'info' },
} as const satisfies {
  [Id in keyof typeof lintDefaults]: Kind & { level: (typeof lintDefaults)[Id] };
};

/** The problems whose severity users may set, by id. */
export const KINDS = {
  'unused-import': free,
  'unused-local': free,
  'unused-private': free,
  'unused-label': free,
  'dead-code': free,
  deprecation: free,
  'unused-param': typescript,
  'unused-type-parameter': typescript,
  'over-ann': typescript,
  'field-hiding': typescript,
  'special-param-hiding': typescript,
  'null-dereference': typescript,
  'null-annot': typescript,
  'deprecated-override': typescript,
  'invalid-javadoc-reference': typescript,
  resource: typescript,

  boxing: oxlint,
  'compare-identical': oxlint,
  'condition-assign': oxlint,
  'constructor-name': oxlint,
  'empty-block': oxlint,
  fallthrough: oxlint,
  finally: oxlint,
  'invalid-javadoc': oxlint,
  'local-hiding': oxlint,
  'missing-javadoc-comments': oxlint,
  'missing-javadoc-tags': oxlint,
  'no-effect-assign': oxlint,
  'null-unchecked-conversion': oxlint,
  'param-assign': oxlint,
  raw: oxlint,
  semicolon: oxlint,
  'static-method': oxlint,
  super: oxlint,
  'switch-default': oxlint,
  'type-hiding': oxlint,
  'unnecessary-else': oxlint,
  'unused-allocation': oxlint,
  'unused-exception-param': oxlint,

  'char-concat': typed,
  'constant-condition': typed,
  'enum-switch': typed,
  'null-annot-redundant': typed,
  'redundant-null-check': typed,
  unchecked: typed,
  'unused-type-args': typed,
  'useless-type-check': typed,

  forbidden: { finder: 'build', level: 'error' },
  discouraged: { finder: 'build', level: 'warning' },
  tasks: { finder: 'build' },
  'invalid-javadoc-tag-name': { finder: 'build' },
  'missing-javadoc-description': { finder: 'build' },
  'unknown-warning-token': { finder: 'build', level: 'warning' },
  'needless-warning-token': { finder: 'build', level: 'warning' },

  ...WEAVER_KINDS,
  'compiled-before-weaving': project,
  'component-not-memoised': project,
  'component-not-woven': project,
  'declarations-only': project,
  'declared-warning': project,
  'duplicate-resource': project,
  'import-outside-build': project,
  'layout-differs': project,
  'missing-import': project,
  'module-format-mismatch': project,
  'own-typescript': { finder: 'project', level: 'info' },
  'pattern-matched-nothing': project,
  'private-file-copied': project,
  'typescript-differs': project,
  'unusable-source-map': project,
  'unused-processor-option': project,
} satisfies Record<string, Kind>;

export type KindId = keyof typeof KINDS;

export function kindOf(id: string): Kind | undefined {
  return Object.hasOwn(KINDS, id) ? KINDS[id as KindId] : undefined;
}

export const defaultLevel = (id: string): Level => kindOf(id)?.level ?? 'ignore';
