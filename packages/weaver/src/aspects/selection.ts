import { isBuiltin } from 'node:module';
import type { WeaverOptions } from '../contract.ts';
import type { TypePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { parsePackageRange } from '../pointcut/package-range.ts';
import { collecting, lint, type Problem } from '../problem.ts';
import { declaredIn } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { platformValue } from '../types/platform.ts';
import { outsideType } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import type { AspectDefinition } from './definition.ts';
import { parseSetting } from './settings.ts';
import { specifiersIn } from './specifiers.ts';

/** The aspects that `aop.xml` files leave on. Each of the others gets a note that says why not. */
export function selectAspects(
  aspects: readonly AspectDefinition[],
  { selection, aspects: settings = [], lint: severities }: WeaverOptions,
  matches: (pattern: TypePattern, aspect: AspectDefinition) => boolean,
  problems: Problem[],
): readonly AspectDefinition[] {
  if (!selection) return aspects;
  const [include = [], exclude = []] = (['include', 'exclude'] as const).map((kind) =>
    selection[kind].flatMap(
      (text) => collecting(problems, () => parseSetting(text, `the aspects' ${kind}`)) ?? [],
    ),
  );
  const objection = (aspect: AspectDefinition): string | undefined => {
    const isNamed = settings.some(({ name }) => [aspect.name, aspect.qualifiedName].includes(name));
    const isIn = (patterns: TypePattern[]): boolean => patterns.some((p) => matches(p, aspect));
    if (!isNamed && selection.onlyIfNamed.includes(aspect.module.path)) return 'does not name it';
    if (isIn(exclude)) return 'excludes it';
    return include.length > 0 && !isIn(include) ? 'does not include it' : undefined;
  };
  return aspects.filter((aspect) => {
    const reason = objection(aspect);
    if (reason === undefined) return true;
    const message = `${aspect.name} is switched off, because aop.xml ${reason}`;
    problems.push(...lint(severities, { id: 'aspect-switched-off', message, span: aspect.span }));
    return false;
  });
}

/** Whether all that the aspect requires is there. If not, it gets a note. */
export function meetsRequirements(
  aspect: AspectDefinition,
  types: TypeSystem,
  options: WeaverOptions,
  problems: Problem[],
): boolean {
  const missing = aspect.requires.find(({ text }) => !isAvailable(text, aspect, types));
  if (!missing) return true;
  const message = `${aspect.name} is switched off, because it requires "${missing.text}"`;
  const notes = ['No installed package, and no type, function or constant, goes by that name.'];
  problems.push(
    ...lint(options.lint, {
      id: 'aspect-switched-off',
      message,
      span: missing.span ?? aspect.span,
      notes,
    }),
  );
  return false;
}

/** Whether a `requires` names a package that is installed, or a type or decorator that exists. */
function isAvailable(requirement: string, aspect: AspectDefinition, types: TypeSystem): boolean {
  const { program, references } = types;
  const range = parsePackageRange(requirement);
  const version = range && program.host.packageVersion(range.name);
  if (version !== undefined) return range!.allows(version);
  if (isBuiltin(requirement)) return true;
  if (!/^[\p{ID_Continue}$.-]+$/u.test(requirement)) return false;

  const name = lastSegment(requirement);
  const isNamed = program
    .typesNamed(name)
    .some((type) => [name, type.name, type.localName].includes(requirement));
  if (isNamed || program.files.some((path) => program.identify(path).name === requirement))
    return true;
  if (isDeclaredValue(requirement, aspect, types)) return true;
  const path = requirement.split('.');
  if (platformValue(outsideType(undefined, path))) return true;
  // A type in a dependency: `pg.Client`, `pg.lib.client.Client`, or `a.b.Type` in `@a/b`.
  const directory = path.slice(0, -1).join('/');
  return [directory, `@${directory}`].some((specifier) => {
    const file = directory && program.host.resolve(specifier, aspect.module.path, 'types');
    const module = file && program.module(file);
    if (!module) return false;
    const exports = { kind: 'node', module, node: module.program } as const;
    return references.member(exports, name, 'type') ?? references.member(exports, name, 'value');
  });
}

/** Whether a file has such a function or constant at its top level, as a decorator is. */
function isDeclaredValue(
  requirement: string,
  aspect: AspectDefinition,
  { program, references }: TypeSystem,
): boolean {
  const name = lastSegment(requirement);
  // In `const redis = await import('redis')`, the constant does not make up for the package.
  const importsIt = ({ text }: SourceModule): boolean =>
    importedPackages(text).includes(requirement);
  if (importsIt(aspect.module)) return false;
  return program.filesWith(name).some((path) => {
    if (![name, `${program.identify(path).name}.${name}`].includes(requirement)) return false;
    const module = program.module(path);
    const declaration = module && declaredIn(module.program, name, 'value');
    if (!module || !declaration || importsIt(module)) return false;
    const statement = declaration.parent?.parent;
    if (statement?.type === 'VariableDeclaration') return statement.kind === 'const';
    return references.followPath(module, module.program, [name], 'value')?.kind === 'node';
  });
}

function importedPackages(text: string): string[] {
  return specifiersIn(text).map((specifier) => specifier.split('/')[0]!);
}
