import { writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Problem, SourceText } from '@penweave/problems';
import { SyntaxTree } from '@penweave/problems/internal/syntax';
import type { ProblemsRequest } from '@penweave/project';
import { isDeclaration } from '@penweave/project/internal';
import { Mirror } from './mirror.ts';
import type { Rule } from './rules.ts';
import { runOxlint } from './run-oxlint.ts';
import type { Diagnostic } from './run-oxlint.ts';

type Options = ProblemsRequest['project']['warnings']['options'];

/** Below the length of a command line on Windows. */
const MAX_ARGUMENTS_LENGTH = 24_000;

export async function lint(request: ProblemsRequest, rules: readonly Rule[]): Promise<Problem[]> {
  const { project } = request;
  const files = request.files.filter(({ path }) => !isDeclaration(path));
  if (files.length === 0) return [];
  const needsTypes = rules.some((rule) => rule.needsTypes);
  const { options } = project.warnings;
  const mirror = new Mirror();
  try {
    const copied = needsTypes ? request.allFiles() : files;
    for (const file of copied) mirror.add(file);
    if (needsTypes) mirror.addTypes(project, copied);
    writeFileSync(join(mirror.dir, 'config.json'), JSON.stringify(configOf(rules, options)));

    const paths = files.map(({ path }) => relative(mirror.dir, mirror.pathOf(path)));
    const diagnostics = await runOxlint(mirror.dir, [
      '--config=config.json',
      '--disable-nested-config',
      '--no-error-on-unmatched-pattern',
      ...(needsTypes ? ['--type-aware'] : []),
      ...(paths.join(' ').length < MAX_ARGUMENTS_LENGTH ? paths : ['files']),
    ]);
    const refusal = diagnostics.find(({ code }) => code?.includes('tsconfig-error'));
    if (refusal)
      throw new Error(`oxlint cannot use the tsconfig. ${refusal.help ?? refusal.message}`);

    const byCopy = new Map(files.map((file) => [mirror.pathOf(file.path), [] as Diagnostic[]]));
    for (const found of diagnostics) byCopy.get(resolve(mirror.dir, found.filename))?.push(found);
    return files.flatMap((file) =>
      problemsIn(file, byCopy.get(mirror.pathOf(file.path))!, rules, options),
    );
  } finally {
    mirror.remove();
  }
}

function configOf(rules: readonly Rule[], options: Options): object {
  const usesPlugin = rules.some(({ name }) => name.startsWith('penweave/'));
  return {
    plugins: ['typescript', 'unicorn', 'jsdoc'],
    jsPlugins: usesPlugin ? [fileURLToPath(new URL('plugin.js', import.meta.url))] : [],
    categories: { correctness: 'off' },
    ignorePatterns: ['**/node_modules'],
    rules: Object.fromEntries(
      rules.map(({ name, config }) => [name, config ? ['warn', config(options)] : 'warn']),
    ),
  };
}

function problemsIn(
  file: SourceText,
  diagnostics: readonly Diagnostic[],
  rules: readonly Rule[],
  options: Options,
): Problem[] {
  if (diagnostics.length === 0) return [];
  const bytes = Buffer.from(file.text);
  const offsetOf = (byte: number): number =>
    bytes.length === file.text.length ? byte : bytes.toString('utf8', 0, byte).length;
  let tree: SyntaxTree | undefined;

  return diagnostics.flatMap(({ code = '', message, help, labels }): Problem[] => {
    const name = code.replace(/^(.*)\((.*)\)$/, '$1/$2').replace(/^eslint\//, '');
    const rule = rules.find((each) => each.name === name);
    // Syntax errors are the compiler's to report.
    if (!rule || !labels[0]) return [];
    const { offset, length } = labels[0].span;
    const span = { path: file.path, start: offsetOf(offset), end: offsetOf(offset + length) };
    const holders = () =>
      (tree ??= new SyntaxTree(file)).nodesAt(span.start).filter(({ end }) => end >= span.end);
    const id = rule.sort
      ? rule.sort({ text: `${message} ${help}`, nodes: holders(), options })
      : rule.ids[0];
    if (id === undefined) return [];
    const notes = help ? [help] : [];
    return [{ id, severity: 'warning', message: message.replace(/\.$/, ''), span, notes }];
  });
}
