import { join } from 'node:path';
import type { CompileOutput } from '@penweave/project';
import {
  compiledName,
  isCode,
  isRelative,
  Manifests,
  readTsconfig,
  relativeSpecifier,
} from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { inOriginal } from '@penweave/project/internal/source-maps';
import { SessionKeeper } from '../compiler/session.ts';
import type { BuildContext } from '../context/build-context.ts';
import type { Services } from '../context/services.ts';
import type { Woven } from '../output/woven.ts';
import type { Outputs } from '../output/write-output.ts';
import type { SourcePackage, Unit } from '../plan/unit.ts';
import { replaceSpecifiers } from '../text/specifiers.ts';

/** The options by which a package's own tsconfig decides what its code means. */
const MEANING = [
  'experimentalDecorators',
  'emitDecoratorMetadata',
  'jsx',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'strict',
  'strictNullChecks',
  'useDefineForClassFields',
  'verbatimModuleSyntax',
];

/** Compiles the woven TypeScript of dependencies. Checking it is the business of their own builds. */
export async function* compilePackages(
  { build, findings }: Services,
  woven: ReadonlyMap<string, Woven>,
): AsyncGenerator<CompileOutput> {
  const { files, compiler, settingsKey, store } = build.request;
  const units = build.units.filter(({ role, sourcePackage }) => role === 'script' && sourcePackage);
  const packages = new Map(units.map(({ sourcePackage }) => [sourcePackage!.dir, sourcePackage!]));
  for (const [dir, sourcePackage] of store ? packages : []) {
    // So that the next build notices a change to one.
    for (const path of sourcePackage.settingsFiles) files.hash(path);
    const paths = units.filter((unit) => unit.sourcePackage!.dir === dir).map(({ path }) => path);
    const readable = paths.map((path) => ({ path, text: build.textForDisplay(path) ?? '' }));
    const inputs = readable.flatMap(({ path, text }) => {
      if (!woven.has(path)) return [];
      const { changed, code } = woven.get(path)!;
      const format = build.host.format(path) ?? 'module';
      return { path, text: changed ? code : text, woven: changed, format };
    });
    if (inputs.length === 0) continue;

    const sessions = new SessionKeeper();
    try {
      const project = asProject(build.project, sourcePackage);
      const session = await sessions.open(compiler, project, settingsKey, files);
      await session.update?.(readable);
      for (const output of await session.emit(inputs)) {
        const { path, code, problems = [] } = output;
        const text = build.textForDisplay(path)!;
        const found = problems.map((each) => inOriginal(each, path, woven.get(path)!, text));
        findings.report('emit', [path], found);
        yield { ...output, code: code && respelled(build, build.plan.units.get(path)!, code) };
      }
    } finally {
      await sessions.close();
    }
  }
}

/** A package with no tsconfig is read as the project's own code is. */
function asProject(project: Project, { dir, settingsFiles }: SourcePackage): Project {
  const tsconfig = settingsFiles.length > 0 ? readTsconfig(join(dir, 'tsconfig.json')) : undefined;
  const own = (tsconfig ?? project).compilerOptions;
  const { target, sourceMap, inlineSourceMap } = project.compilerOptions;
  const isCommonJs = new Manifests().at(dir)?.type === 'commonjs';
  const compilerOptions = {
    useDefineForClassFields: !/^es(?:[356]|201\d|202[01])$/.test(own.target ?? ''),
    ...Object.fromEntries(Object.entries(own).filter(([key]) => MEANING.includes(key))),
    // Node must be able to run it.
    ...((own.jsx ?? 'preserve') === 'preserve' && { jsx: 'react-jsx' }),
    module: isCommonJs ? 'commonjs' : 'preserve',
    allowJs: true,
    types: [],
    target,
    sourceMap: sourceMap || inlineSourceMap,
  };
  const config = { ...project.config, compilerArgs: undefined };
  return { ...project, root: dir, roots: [dir], tsconfig: undefined, config, compilerOptions };
}

/** Such a package is written for a bundler or for Node's stripping: `./cart` or `./cart.ts`. */
function respelled({ host, plan }: BuildContext, unit: Unit, code: string): string {
  return replaceSpecifiers(code, (specifier) => {
    const path = isRelative(specifier) && host.resolve(specifier, unit.path, 'code');
    const target = path ? plan.units.get(path) : undefined;
    const isCopied = target?.origin === 'dependency';
    return isCopied ? relativeSpecifier(unit.output!, target.output!) : specifier;
  });
}

/** The manifest of a compiled package, whose entry points lead to JavaScript. */
export function compiledManifest({ path, output, sourcePackage }: Unit): Outputs {
  const retarget = (target: unknown): unknown => {
    if (typeof target === 'string') return isCode(target) ? compiledName(target) : target;
    if (typeof target !== 'object' || target === null) return target;
    if (Array.isArray(target)) return target.map(retarget);
    return Object.fromEntries(Object.entries(target).map(([key, inner]) => [key, retarget(inner)]));
  };
  const manifest: Record<string, unknown> = { ...new Manifests().at(sourcePackage!.dir) };
  for (const key of ['main', 'exports', 'imports']) manifest[key] = retarget(manifest[key]);
  return new Map([[output!, { text: `${JSON.stringify(manifest, null, 2)}\n`, from: path }]]);
}
