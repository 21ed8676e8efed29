import type { SyntaxTree } from '@penweave/problems/internal/syntax';
import type { ProblemsRequest } from '@penweave/project';

type Settings = ProblemsRequest['project']['warnings'];
type Options = Settings['options'];
type Node = ReturnType<SyntaxTree['nodesAt']>[number];

/** What oxlint has reported, for a rule to sort. */
export interface Finding {
  /** The message and the help. */
  text: string;
  /** The nodes that hold the span, innermost first. */
  nodes: Node[];
  options: Options;
}

/** One of oxlint's rules, and the warnings that it finds. */
export interface Rule {
  name: string;
  ids: string[];
  needsTypes?: boolean;
  config?(options: Options): unknown;
  /** Which of the warnings a finding is, if any. Default: the first. */
  sort?(finding: Finding): string | undefined;
}

const plain = (id: string, ...names: string[]): Rule[] =>
  names.map((name) => ({ name, ids: [id] }));
const typed = (id: string, ...names: string[]): Rule[] =>
  names.map((name) => ({ name: `typescript/${name}`, ids: [id], needsTypes: true }));

const RANKS = ['public', 'protected', 'default', 'private'];

/** Keeps the findings in declarations that are visible enough, and that override only if asked. */
function documented(id: string, prefix: 'missingJavadocComments' | 'missingJavadocTags') {
  return ({ nodes, options }: Finding): string | undefined => {
    const member = nodes.find(({ type }) => type.endsWith('Definition'));
    if (member && 'override' in member && member.override && !options[`${prefix}Overriding`]) {
      return undefined;
    }
    const isExported = nodes.some(({ type }) => type.startsWith('Export'));
    const isHidden = member && 'key' in member && member.key.type === 'PrivateIdentifier';
    const stated = member && 'accessibility' in member ? member.accessibility : undefined;
    const rank = Math.max(
      RANKS.indexOf(isHidden ? 'private' : (stated ?? 'public')),
      isExported ? 0 : 2,
    );
    return rank <= RANKS.indexOf(options[`${prefix}Visibility`]) ? id : undefined;
  };
}

const RULES: Rule[] = [
  ...plain('boxing', 'no-new-wrappers', 'typescript/no-wrapper-object-types'),
  ...plain('compare-identical', 'no-self-compare'),
  ...plain('condition-assign', 'no-cond-assign'),
  ...plain('constructor-name', 'typescript/no-misused-new'),
  ...plain('empty-block', 'no-empty', 'no-empty-function', 'no-empty-static-block'),
  ...plain('finally', 'no-unsafe-finally'),
  ...plain('no-effect-assign', 'no-self-assign'),
  ...plain('null-unchecked-conversion', 'typescript/no-non-null-assertion'),
  ...plain('param-assign', 'no-param-reassign'),
  ...plain('raw', 'typescript/no-explicit-any', 'typescript/no-unsafe-function-type'),
  ...plain('semicolon', 'penweave/empty-statement'),
  ...plain('super', 'penweave/override-without-super'),
  ...plain('switch-default', 'default-case'),
  ...plain('unnecessary-else', 'no-else-return'),
  ...plain('unused-allocation', 'no-new'),
  ...plain('unused-exception-param', 'unicorn/prefer-optional-catch-binding'),
  // Not `check-tag-names`: a tag of the user's own is an annotation.
  ...plain(
    'invalid-javadoc',
    'jsdoc/check-access',
    'jsdoc/check-property-names',
    'jsdoc/empty-tags',
    'jsdoc/no-bad-blocks',
    'jsdoc/require-param-name',
    'jsdoc/require-property-name',
  ),
  ...['param', 'returns', 'yields'].map((tag) => ({
    name: `jsdoc/require-${tag}`,
    ids: ['missing-javadoc-tags'],
    sort: documented('missing-javadoc-tags', 'missingJavadocTags'),
  })),
  {
    name: 'penweave/undocumented',
    ids: ['missing-javadoc-comments'],
    sort: documented('missing-javadoc-comments', 'missingJavadocComments'),
  },
  {
    name: 'no-fallthrough',
    ids: ['fallthrough'],
    // This takes in Eclipse's `//$FALL-THROUGH$`.
    config: () => ({ commentPattern: '(?i)falls?[ -]?through' }),
  },
  {
    name: 'class-methods-use-this',
    ids: ['static-method'],
    config: ({ allStaticMethod }) =>
      allStaticMethod
        ? {}
        : { ignoreOverrideMethods: true, ignoreClassesWithImplements: 'public-fields' },
  },
  {
    name: 'no-shadow',
    ids: ['local-hiding', 'type-hiding'],
    config: () => ({ hoist: 'all', ignoreTypeValueShadow: false }),
    sort({ nodes: [, owner] }) {
      const type = owner?.type ?? '';
      if (type === 'TSEnumMember') return undefined;
      return /^TS(?:Type|Interface|Enum)|^Class/.test(type) ? 'type-hiding' : 'local-hiding';
    },
  },

  ...typed('char-concat', 'no-base-to-string'),
  ...typed('unused-type-args', 'no-unnecessary-type-arguments'),
  ...typed(
    'unchecked',
    'no-unsafe-argument',
    'no-unsafe-assignment',
    'no-unsafe-call',
    'no-unsafe-member-access',
    'no-unsafe-return',
  ),
  {
    name: 'typescript/switch-exhaustiveness-check',
    ids: ['enum-switch'],
    needsTypes: true,
    config: (options) => ({ considerDefaultExhaustiveForUnions: !options.enumSwitchPedantic }),
  },
  {
    name: 'typescript/no-unnecessary-type-assertion',
    ids: ['useless-type-check', 'null-annot-redundant'],
    needsTypes: true,
    sort: ({ nodes: [node] }) =>
      node?.type === 'TSNonNullExpression' ? 'null-annot-redundant' : 'useless-type-check',
  },
  {
    name: 'typescript/no-unnecessary-condition',
    ids: ['constant-condition', 'redundant-null-check', 'useless-type-check'],
    needsTypes: true,
    config: () => ({ allowConstantLoopConditions: 'always', checkTypePredicates: true }),
    sort({ text }) {
      if (/type guard|assertion function/i.test(text)) return 'useless-type-check';
      return /\bnull|`undefined`/.test(text) ? 'redundant-null-check' : 'constant-condition';
    },
  },
];

export function rulesFor({ severities }: Settings): Rule[] {
  return RULES.filter(({ ids }) => ids.some((id) => severities[id] !== 'ignore'));
}
