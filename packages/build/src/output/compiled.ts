import { basename, dirname } from 'node:path';
import type { CompileOutput } from '@penweave/project';
import { deepestHolder, outputFolders, route } from '@penweave/project/internal';
import type { Project } from '@penweave/project/internal';
import { asCommentUrl, chain, EditedText } from '@penweave/project/internal/source-maps';
import type { Mappings, TracedMap } from '@penweave/project/internal/source-maps';
import type { BuildContext } from '../context/build-context.ts';
import type { Services } from '../context/services.ts';
import { redirectAcrossRoots } from '../imports/across-roots.ts';
import { resolveAliases } from '../imports/aliases.ts';
import { declarationOutput } from '../plan/units.ts';
import { prepend } from '../text/prepend.ts';
import { augmentationsOutput } from './augmentations.ts';
import { ownMapOf, sourceName } from './own-map.ts';
import type { Woven } from './woven.ts';
import type { Outputs } from './write-output.ts';

/**
 * A compiler's JavaScript, with a map that leads back to the source.
 *
 * @param aborting The code to write in its place, for a module that must not build.
 */
export function javaScriptFiles(
  services: Services,
  { path, code = '', map }: CompileOutput,
  before: Woven,
  aborting: string | undefined,
): Outputs {
  const { build } = services;
  const { project, plan } = build;
  const { sourceMap, inlineSourceMap, inlineSources } = project.compilerOptions;
  const unit = plan.units.get(path)!;
  const { code: woven, edits, original = build.text(path)! } = before;
  const wanted = (sourceMap || inlineSourceMap) && aborting === undefined ? map : undefined;
  const retraced =
    wanted && edits ? new EditedText(original, woven, edits).retrace(wanted) : wanted;
  const own = retraced && ownMapOf(services, unit, original).map;
  return layOut(build.project, {
    source: path,
    output: unit.output!,
    ...resolveAliases(build, unit, unit.output!, {
      code: redirectAcrossRoots(build, unit, aborting ?? code),
      map: own ? chain(retraced, own) : retraced,
    }),
    isChained: own !== undefined,
    isInline: Boolean(inlineSourceMap),
    content: inlineSources ? build.text(path) : undefined,
  });
}

/** A compiler's declarations. They lead to the types of introduced members, if there are any. */
export function declarationFiles(
  build: BuildContext,
  { path, code, map }: CompileOutput & { code: string },
  hasIntroductions: boolean,
): Outputs {
  const { project, plan } = build;
  const unit = plan.units.get(path)!;
  const output = declarationOutput(project, unit);
  let { code: text, map: mappings } = resolveAliases(build, unit, output, {
    code: redirectAcrossRoots(build, unit, code),
    map: project.compilerOptions.declarationMap ? map : undefined,
  });
  if (hasIntroductions) {
    const reference = route(dirname(output), augmentationsOutput(project));
    text = prepend(text, `/// <reference path="${reference}" />`);
    mappings &&= { ...mappings, mappings: `;${mappings.mappings}` };
  }
  return layOut(project, { source: path, output, code: text, map: mappings });
}

interface Emitted {
  source: string;
  output: string;
  code: string;
  map?: Mappings & Partial<TracedMap>;
  /** Whether the map leads on through one that the source came with, to that one's sources. */
  isChained?: boolean;
  isInline?: boolean;
  content?: string;
}

/** Lays a file and its map out exactly as tsc does. */
function layOut(
  project: Project,
  { source, output, code, map, isChained, isInline, content }: Emitted,
): Outputs {
  const { roots, outDir, compilerOptions } = project;
  const { sourceRoot, mapRoot, emitBOM } = compilerOptions;
  const text = emitBOM ? `\uFEFF${code}` : code;
  if (!map) return new Map([[output, { text }]]);
  const hasRoot = !isChained && typeof sourceRoot === 'string' && sourceRoot !== '';
  const from = (hasRoot && deepestHolder(roots, source)) || dirname(output);
  const json = JSON.stringify({
    version: 3,
    file: basename(output),
    sourceRoot: hasRoot ? asFolder(sourceRoot) : undefined,
    sources: (isChained ? map.sources! : [source]).map((each) => sourceName(from, each)),
    names: map.names,
    mappings: map.mappings,
    sourcesContent: isChained ? map.sourcesContent : content === undefined ? undefined : [content],
    ignoreList: isChained ? map.ignoreList : undefined,
  });
  const place =
    typeof mapRoot === 'string' && mapRoot
      ? encodeURI(asFolder(mapRoot)).replace(/%25(?=[\dA-F]{2})/gi, '%') +
        asCommentUrl(route(deepestHolder(outputFolders(project), output) ?? outDir, output))
      : asCommentUrl(basename(output));
  const url = isInline
    ? `data:application/json;base64,${Buffer.from(json).toString('base64')}`
    : `${place}.map`;
  const lineEnd = code === '' || code.endsWith('\n') ? '' : '\n';
  const files: Outputs = new Map([
    [output, { text: `${text}${lineEnd}//# sourceMappingURL=${url}` }],
  ]);
  return isInline ? files : files.set(`${output}.map`, { text: json });
}

const asFolder = (url: string): string => (url.endsWith('/') ? url : `${url}/`);
