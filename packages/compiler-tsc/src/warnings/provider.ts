import type { Problem } from '@penweave/problems';
import { SyntaxTree } from '@penweave/problems/internal/syntax';
import type { ProblemsProvider, ProblemsRequest } from '@penweave/project';
import { isDeclaration } from '@penweave/project/internal';
import { classify } from './classify.ts';
import { typedWarnings } from './typed-warnings.ts';

/** The warnings that are among TypeScript's suggestions. */
const SUGGESTED = [
  'dead-code',
  'deprecation',
  'unused-import',
  'unused-label',
  'unused-local',
  'unused-param',
  'unused-private',
  'unused-type-parameter',
];

/** The warnings that TypeScript finds only under a stricter option, as errors. */
const STRICTER = {
  noImplicitOverride: ['over-ann', 'field-hiding', 'special-param-hiding'],
  strictNullChecks: ['null-dereference', 'null-annot'],
};

const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/**
 * Takes what it can from the build's own type check. Only a warning that the user has asked for,
 * and that this check cannot give, is worth a second program.
 */
async function find(request: ProblemsRequest): Promise<Problem[]> {
  const { project, compiler } = request;
  const { severities, chosen, options } = project.warnings;
  const isOn = (id: string): boolean => severities[id] !== 'ignore';
  const isAsked = (id: string): boolean => isOn(id) && chosen.includes(id);
  const { noImplicitOverride, strict, strictNullChecks = strict ?? true } = project.compilerOptions;
  const inForce: Record<string, unknown> = { noImplicitOverride, strictNullChecks };
  const stricter = Object.entries(STRICTER).filter(([, ids]) => ids.some(isOn));

  const files = request.files.filter(({ path }) => !isDeclaration(path));
  const isChecked = (path: string): boolean => Boolean(compiler?.suggest) && isTypeScript(path);
  const isLeftToFind = (path: string, id: string): boolean =>
    isAsked(id) &&
    (!isChecked(path) || stricter.some(([name, ids]) => !inForce[name] && ids.includes(id)));
  const ids = [...SUGGESTED, ...Object.values(STRICTER).flat()];
  const paths = files.map(({ path }) => path);
  const unfinished = paths.filter((path) => ids.some((id) => isLeftToFind(path, id)));

  const flags = Object.fromEntries(stricter.map(([name]) => [name, true]));
  const [suggested = [], extra = [], typed] = await Promise.all([
    SUGGESTED.some(isOn) ? compiler?.suggest?.(paths.filter(isChecked)) : [],
    unfinished.length > 0
      ? import('./second-check.ts').then((m) => m.secondCheck(request, unfinished, flags))
      : [],
    typedWarnings(request),
  ]);

  const sources = new Map(files.map((file) => [file.path, file]));
  const trees = new Map<string, SyntaxTree>();
  const asWarnings = (found: Problem): Problem[] => {
    const file = sources.get(found.span?.path ?? '');
    if (!file) return [];
    const parse = (): SyntaxTree =>
      trees.get(file.path) ?? trees.set(file.path, new SyntaxTree(file)).get(file.path)!;
    const id = classify(found, { text: file.text, parse, options });
    return id && isOn(id) ? [{ ...found, id, severity: 'warning' }] : [];
  };
  return [
    ...suggested.flatMap(asWarnings),
    ...extra.flatMap(asWarnings).filter(({ id, span }) => isLeftToFind(span!.path, id)),
    ...typed,
  ];
}

const provider: ProblemsProvider = { find };
export default provider;
