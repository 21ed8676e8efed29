import { dirname } from 'node:path';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import {
  candidatePaths,
  compiledName,
  declaredName,
  findPackage,
  isDeclaration,
  isFile,
  isRelative,
  relativeSpecifier,
} from '@penweave/project/internal';
import type { Mappings } from '@penweave/project/internal/source-maps';
import type { BuildContext } from '../context/build-context.ts';
import { outputPathOf, referenceHolding } from '../plan/output-path.ts';
import type { Unit } from '../plan/unit.ts';
import { findImports } from '../text/find-imports.ts';
import { findMentions } from '../text/specifiers.ts';
import { spellings, splitPackage } from './spellings.ts';

interface Mapped {
  code: string;
  map?: Mappings | undefined;
}

/**
 * Node knows nothing of `paths` and `baseUrl`, so an import through them becomes a relative one.
 *
 * @param output The name of what the unit has become: JavaScript or declarations.
 */
export function resolveAliases(
  build: BuildContext,
  unit: Unit,
  output: string,
  { code, map }: Mapped,
): Mapped {
  if (!build.project.compilerOptions.paths || unit.origin !== 'source') return { code, map };
  const targetOf = (specifier: string): string | undefined =>
    aliasTarget(build, unit.path, specifier, isDeclaration(output));
  // The compiler may have respelled a call of `require`, so the source is asked too.
  const mentions = [code, build.text(unit.path) ?? ''].flatMap((text) => findMentions(text));
  if (!mentions.some(({ specifier }) => targetOf(specifier))) return { code, map };

  const lines = map && decode(map.mappings);
  let text = code;
  for (const { specifier, start, end } of findImports(output, code).toReversed()) {
    const target = targetOf(specifier);
    if (target === undefined) continue;
    const spelled = relativeSpecifier(unit.output!, target).replace(/['"`\\]|\$(?=\{)/g, '\\$&');
    text = text.slice(0, start) + spelled + text.slice(end);
    if (!lines) continue;
    const above = code.slice(0, start).split(/\r\n?|[\n\u2028\u2029]/);
    for (const segment of lines[above.length - 1] ?? []) {
      if (segment[0] > above.at(-1)!.length) segment[0] += spelled.length - (end - start);
    }
  }
  return { code: text, map: map && { ...map, mappings: encode(lines!) } };
}

/** The file of the output that an alias stands for. */
function aliasTarget(
  build: BuildContext,
  importer: string,
  specifier: string,
  isForTypes: boolean,
): string | undefined {
  if (isRelative(specifier)) return undefined;
  const { project, plan } = build;
  const keepsJsx = project.compilerOptions.jsx === 'preserve';
  for (const path of candidatePaths(project, specifier, importer).flatMap(spellings)) {
    const unit = plan.units.get(path);
    const isBuilt = unit ? unit.output : referenceHolding(project, path) && isFile(path);
    if (!isBuilt || (isDeclaration(path) && !isForTypes)) continue;
    if (isLeftToNode(build, importer, specifier)) return undefined;
    if (unit && !isDeclaration(path)) return unit.output;
    const output = outputPathOf(project, path);
    return output && compiledName(declaredName(output), keepsJsx);
  }
  return undefined;
}

/** Where the manifest gives the specifier a meaning, the alias only supplies its types. */
function isLeftToNode(build: BuildContext, importer: string, specifier: string): boolean {
  const { manifest = {} } = build.manifests.nearest(dirname(importer)) ?? {};
  if (specifier.startsWith('#')) return hasEntry(manifest.imports, specifier);
  const { name } = splitPackage(specifier);
  const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest;
  const lists = [dependencies, devDependencies, optionalDependencies, peerDependencies];
  return lists.some((list) => list?.[name]) && findPackage(name, dirname(importer)) !== undefined;
}

/** Whether a manifest's `imports` or `exports` has a key for a specifier. */
export function hasEntry(entries: unknown, wanted: string): boolean {
  return Object.keys(Object(entries)).some((key) => {
    const [before = '', after] = key.split('*');
    if (after !== undefined) return wanted.startsWith(before) && wanted.endsWith(after);
    return key === wanted;
  });
}
