import { isBuiltin } from 'node:module';
import type { Problem, SourceText } from '@penweave/problems';
import { failConfig } from '@penweave/problems/internal';
import type { SyntaxTree } from '@penweave/problems/internal/syntax';
import {
  candidatePaths,
  deepestHolder,
  isRelative,
  patternList,
  route,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { createMatcher } from '@penweave/scanner';
import type { WeaverHost } from '@penweave/weaver';
import { findMentions } from '../text/specifiers.ts';

type Test = (names: readonly string[]) => boolean;

interface Rule {
  text: string;
  matches: Test;
  binds: Test;
  reason?: string;
}

const IDS: Record<string, string> = { '-': 'forbidden', '~': 'discouraged' };

/** Gives the function that finds the imports of a file that the access rules object to. */
export function accessFinder(
  project: Project,
  resolve: WeaverHost['resolve'],
): (file: SourceText, parse: () => SyntaxTree) => Problem[] {
  const judgeIn = accessJudge(project, resolve);
  return ({ path, text }, parse) => {
    const judge = judgeIn(path);
    if (!judge) return [];
    return findMentions(text).flatMap(({ specifier, start }): Problem[] => {
      const { id, rule } = judge(specifier) ?? {};
      if (!rule || !id || !isImport(parse(), start)) return [];
      return [
        {
          id,
          severity: 'warning',
          message: `The import of "${specifier}" is ${id}`,
          span: { path, start, end: start + specifier.length },
          notes: [...(rule.reason ? [rule.reason] : []), `The access rule is "${rule.text}".`],
        },
      ];
    });
  };
}

/** Says whether an import is `forbidden` or `discouraged`, and by which rule. */
type Judge = (specifier: string) => { id: string; rule: Rule } | undefined;

/** Gives, for an importing file that any rule binds, the function that judges its imports. */
export function accessJudge(
  project: Project,
  resolve: WeaverHost['resolve'],
): (importer: string) => Judge | undefined {
  const rules = readRules(project);
  if (rules.length === 0) return () => undefined;
  return (importer) => {
    const ownNames = fileNames(project, importer);
    const binding = rules.filter((rule) => rule.binds(ownNames));
    if (binding.length === 0) return undefined;
    return (specifier) => {
      const names = importNames(project, specifier, importer, resolve);
      const rule = binding.find(({ matches }) => matches(names));
      const id = IDS[rule?.text[0] ?? '+'];
      return rule && id ? { id, rule } : undefined;
    };
  };
}

function readRules({ config, root, locate }: Project): Rule[] {
  const test = (patterns: string[]): Test => {
    // A pattern for a package or a folder covers all that is in it.
    const includes = patterns.flatMap((pattern) =>
      pattern.endsWith('*') ? pattern : [pattern, `${pattern.replace(/[\\/]$/, '')}/**`],
    );
    const matcher = createMatcher({ dir: root, includes, defaultExcludes: false });
    return (names) => names.some((name) => matcher.matches(name));
  };
  return (config.accessRules ?? []).flatMap((entry) => {
    const { from, rules, reason } = typeof entry === 'string' ? { rules: [entry] } : entry;
    const binds = from === undefined ? () => true : test(patternList(from));
    return rules.map((given) => {
      const text = given.trim();
      if (!/^[+~-]\s*\S/.test(text)) {
        failConfig(
          `"${given}" is not an access rule`,
          ['Write + (allowed), ~ (discouraged) or - (forbidden), then a pattern: "-lodash".'],
          locate('accessRules', given),
        );
      }
      const pattern = text.slice(1).trim();
      const spelled = isBuiltin(pattern) ? withScheme(pattern) : pattern;
      return { text, reason, binds, matches: test([...new Set([pattern, spelled].map(asPath))]) };
    });
  });
}

const withScheme = (name: string): string => name.replace(/^(?:node:)?/, 'node:');

/** On Windows, a colon in a path would name a stream or a drive. */
const asPath = (name: string): string => name.replace(/^node:/, 'node;');

/** A package goes by its specifier; a file of the project also by its path, however spelled. */
function importNames(
  project: Project,
  specifier: string,
  importer: string,
  resolve: WeaverHost['resolve'],
): string[] {
  if (isBuiltin(specifier)) return [asPath(withScheme(specifier))];
  const candidates = candidatePaths(project, specifier, importer);
  const mayBeOwn = candidates.length > 0 || specifier.startsWith('#');
  const file = mayBeOwn ? (resolve(specifier, importer, 'types') ?? candidates[0]) : undefined;
  return [
    ...(isRelative(specifier) ? [] : withAndWithoutExtension(specifier)),
    ...(file === undefined ? [] : fileNames(project, file)),
  ];
}

function fileNames({ root, roots }: Project, path: string): string[] {
  const bases = [root, deepestHolder(roots, path) ?? root];
  return bases.flatMap((base) => withAndWithoutExtension(route(base, path)));
}

function withAndWithoutExtension(name: string): string[] {
  return [name, name.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '')];
}

const IMPORTERS = new Set([
  'ImportDeclaration',
  'ImportExpression',
  'ExportAllDeclaration',
  'ExportNamedDeclaration',
  'TSExternalModuleReference',
  'TSImportType',
]);

/** Whether a mention is an import, and not part of a comment or a string. */
function isImport(tree: SyntaxTree, offset: number): boolean {
  const [literal, parent] = tree
    .nodesAt(offset - 1)
    .filter(({ type }) => type !== 'TemplateElement');
  if (literal?.start !== offset - 1 || !parent) return false;
  if (parent.type !== 'CallExpression') return IMPORTERS.has(parent.type);
  return parent.callee.type === 'Identifier' && parent.callee.name === 'require';
}
