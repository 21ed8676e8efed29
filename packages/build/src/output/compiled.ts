import { basename, dirname } from 'node:path';
import type { CompileOutput } from '../compiler/contract.ts';
import { deepestHolder, route } from '../files/paths.ts';
import { redirectAcrossRoots } from '../imports/across-roots.ts';
import type { Run } from '../phases/run.ts';
import { declarationOutput } from '../plan/unit.ts';
import { augmentationsOutput } from './augmentations.ts';
import { abortOnErrors, prepend } from './broken.ts';
import { EditedText } from './edited-text.ts';
import type { Mappings } from './source-map.ts';

/** Adds a compiler's JavaScript to the output, with a map that leads back to the source. */
export function addJavaScript(run: Run, { path, code = '', map }: CompileOutput): void {
  const { project, plan } = run.start;
  const { sourceMap, inlineSourceMap, inlineSources } = project.compilerOptions;
  const unit = plan.units.get(path)!;
  const { code: woven, edits, original = run.text(path)! } = run.woven.get(path)!;
  const aborting = abortOnErrors(run, path, code);
  const wanted = (sourceMap || inlineSourceMap) && aborting === undefined ? map : undefined;
  run.records.get(path)!.code = add(run, {
    source: path,
    output: unit.output!,
    code: redirectAcrossRoots(project, unit, aborting ?? code),
    map: wanted && edits ? new EditedText(original, woven, edits).retrace(wanted) : wanted,
    isInline: Boolean(inlineSourceMap),
    content: inlineSources ? run.text(path) : undefined,
  });
}

/** Adds a compiler's declarations to the output. Each leads to the types of introduced members. */
export function addDeclarations(run: Run, { path, code, map }: CompileOutput): void {
  const { project, plan, store } = run.start;
  if (code === undefined || !store) return;
  const unit = plan.units.get(path)!;
  const output = declarationOutput(project, unit);
  let text = redirectAcrossRoots(project, unit, code);
  let mappings = project.compilerOptions.declarationMap ? map : undefined;
  if (run.augmentations) {
    const reference = route(dirname(output), augmentationsOutput(project));
    text = prepend(text, `/// <reference path="${reference}" />`);
    mappings &&= { ...mappings, mappings: `;${mappings.mappings}` };
  }
  run.records.get(path)!.types = add(run, { source: path, output, code: text, map: mappings });
}

interface Emitted {
  source: string;
  output: string;
  code: string;
  map: Mappings | undefined;
  isInline?: boolean;
  content?: string;
}

/** Lays a file and its map out exactly as tsc does. */
function add(run: Run, { source, output, code, map, isInline, content }: Emitted): string[] {
  const { roots, outDir, compilerOptions } = run.start.project;
  const { sourceRoot, mapRoot, emitBOM } = compilerOptions;
  const text = emitBOM ? `\uFEFF${code}` : code;
  if (!map) {
    run.outputs.set(output, { text });
    return [output];
  }
  const hasRoot = typeof sourceRoot === 'string' && sourceRoot !== '';
  const json = JSON.stringify({
    version: 3,
    file: basename(output),
    sourceRoot: hasRoot ? asFolder(sourceRoot) : undefined,
    sources: [route(hasRoot ? deepestHolder(roots, source)! : dirname(output), source)],
    names: map.names,
    mappings: map.mappings,
    sourcesContent: content === undefined ? undefined : [content],
  });
  const place =
    typeof mapRoot === 'string' && mapRoot
      ? asFolder(mapRoot) + route(outDir, output)
      : basename(output);
  const url = isInline
    ? `data:application/json;base64,${Buffer.from(json).toString('base64')}`
    : encodeURI(`${place}.map`);
  const lineEnd = code === '' || code.endsWith('\n') ? '' : '\n';
  run.outputs.set(output, { text: `${text}${lineEnd}//# sourceMappingURL=${url}` });
  if (isInline) return [output];
  run.outputs.set(`${output}.map`, { text: json });
  return [output, `${output}.map`];
}

const asFolder = (url: string): string => (url.endsWith('/') ? url : `${url}/`);
